package tally.engine.pool.process;

import java.io.File;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tally.protocol.util.OwnCode;
import tally.protocol.wire.WorkerEntry;

/**
 * The command line of a worker's JVM.
 *
 * @param sharedClasses a class-data archive for this class path, if there is one
 * @param classList a file in which to list the classes that it loads, for such an archive
 */
public record JavaCommand(
    Path home,
    List<Path> classPath,
    @Nullable Path sharedClasses,
    @Nullable Path classList,
    String mainClass,
    int heapMegabytes) {
  /** The system property that names this JVM's archive, for workers to use too. */
  static final String SHARED_CLASSES = "tally.sharedClasses";

  /** The system property that names a file for the first worker's list of classes. */
  static final String CLASS_LIST = "tally.classList";

  /** A system property with more flags for workers, one a line: for profiling. */
  private static final String EXTRA_FLAGS = "tally.workerFlags";

  /** A smaller heap is collected in the middle of nearly every job. */
  private static final int FIRST_HEAP_MEGABYTES = 192;

  private static final List<String> FLAGS =
      List.of(
          "-XX:+IgnoreUnrecognizedVMOptions",
          "-XX:+UseSerialGC",
          "-XX:+UseTransparentHugePages",
          "-XX:ActiveProcessorCount=1",
          // Otherwise a hot exception loses its message and frames, whenever the JIT gets to it.
          "-XX:-OmitStackTraceInFastThrow",
          // Otherwise an overflow searches the whole stack, at twice the stack's size in memory.
          "-XX:StackReservedPages=0",
          "-XX:-UsePerfData",
          "-XX:+DisableAttachMechanism",
          "-XX:-CreateCoredumpOnCrash",
          "-XX:+DisplayVMOutputToStderr",
          "-Xlog:disable",
          "-Duser.language=en",
          "-Duser.country=US",
          "-Duser.variant=",
          "-Duser.script=",
          "-Duser.timezone=UTC",
          "-Dfile.encoding=UTF-8",
          "-Dstdout.encoding=UTF-8",
          "-Dstderr.encoding=UTF-8",
          "-Dline.separator=\n",
          "-Djava.awt.headless=true");

  /** The worker of this build, on the JDK that runs us. */
  public static JavaCommand current(int heapMegabytes) {
    List<Path> classPath = new ArrayList<>();
    for (String entry : System.getProperty("java.class.path").split(File.pathSeparator)) {
      if (!entry.isEmpty()) {
        classPath.add(Path.of(entry).toAbsolutePath().normalize());
      }
    }
    // Under an IDE, the class path also has the student's own classes and the IDE's.
    if (classPath.size() > 1 && OwnCode.jar().isPresent()) {
      classPath = List.of(OwnCode.jar().orElseThrow());
    }
    // An archive that this JVM refused may be damaged.
    boolean sharing = System.getProperty("java.vm.info", "").contains("sharing");
    String archive = sharing ? System.getProperty(SHARED_CLASSES) : null;
    String list = System.getProperty(CLASS_LIST);
    return new JavaCommand(
        Path.of(System.getProperty("java.home")),
        List.copyOf(classPath),
        archive == null ? null : Path.of(archive),
        list == null ? null : Path.of(list),
        WorkerEntry.MAIN_CLASS,
        heapMegabytes);
  }

  JavaCommand withClassPath(List<Path> entries) {
    return new JavaCommand(
        home,
        entries,
        entries.equals(classPath) ? sharedClasses : null,
        classList,
        mainClass,
        heapMegabytes);
  }

  JavaCommand withoutClassList() {
    return new JavaCommand(home, classPath, sharedClasses, null, mainClass, heapMegabytes);
  }

  Path program() {
    return home.resolve("bin").resolve("java");
  }

  /**
   * Whether a JVM can be given this path. A class path cannot hold its own separator, a resource's
   * URL cannot hold "!/", and on Windows arguments pass through the ANSI code page.
   */
  static boolean canName(Path path) {
    String text = path.toString();
    String encoding = System.getProperty("sun.jnu.encoding", "");
    return !text.contains(File.pathSeparator)
        && !text.contains("!" + File.separator)
        && (File.separatorChar == '/'
            || encoding.isEmpty()
            || !Charset.isSupported(encoding)
            || Charset.forName(encoding).newEncoder().canEncode(text));
  }

  /** The words to run, for a worker that starts in {@code folder} and may write there. */
  List<String> words(Path folder, Tuning tuning) {
    String scratch = canName(folder) ? folder.toString() : ".";
    List<String> words = new ArrayList<>();
    words.add(program().toString());
    words.addAll(FLAGS);
    words.addAll(tuning.flags());
    words.add("-Xms" + Math.min(heapMegabytes, FIRST_HEAP_MEGABYTES) + "m");
    words.add("-Xmx" + heapMegabytes + "m");
    words.add("-Djava.io.tmpdir=" + scratch);
    words.add("-Duser.home=" + scratch);
    if (sharedClasses != null && canName(sharedClasses)) {
      words.add("-XX:SharedArchiveFile=" + sharedClasses);
    }
    if (classList != null) {
      words.add("-XX:DumpLoadedClassList=" + classList);
    }
    for (String flag : System.getProperty(EXTRA_FLAGS, "").split("\n")) {
      if (!flag.isEmpty()) {
        words.add(flag);
      }
    }
    words.add("-cp");
    words.add(
        classPath.stream()
            .map(entry -> nameFrom(folder, entry))
            .collect(Collectors.joining(File.pathSeparator)));
    words.add(mainClass);
    words.add(scratch);
    return words;
  }

  /**
   * The temporary folder may have an awkward name too, as it lies in the user's home on Windows.
   */
  private static String nameFrom(Path folder, Path entry) {
    boolean related = Objects.equals(folder.getRoot(), entry.getRoot());
    return (canName(entry) || !related ? entry : folder.relativize(entry)).toString();
  }
}
