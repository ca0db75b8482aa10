package tally.engine.authoring.ide;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.FileVisitOption;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import tally.engine.course.Course;
import tally.engine.course.CourseLayout;
import tally.engine.io.AtomicFile;
import tally.engine.io.DiskFile;
import tally.protocol.job.JavaRelease;
import tally.protocol.util.OwnCode;
import tally.protocol.util.UsageException;

/**
 * Makes a course a Maven project. A reference is a module's main code, and its checks the tests.
 */
public final class CourseProject {
  private static final String JAR = ".tally/tally.jar";
  private static final int DEEPEST = 32;

  private final Path course;

  private CourseProject(Path course) {
    this.course = course;
  }

  /** Writes or renews the project, and returns what to tell the user. Their own files are kept. */
  public static List<String> update(Path course) {
    List<String> ids = Course.open(course).ids();
    if (!ids.stream().allMatch(id -> Files.isDirectory(course.resolve(id)))) {
      throw new UsageException("Give --exercises the folder that directly holds the exercises.");
    }
    Optional<Path> jar = OwnCode.jar();
    // The built-in course goes into tally.jar whole, with whatever is written there.
    boolean builtIn =
        course.toAbsolutePath().normalize().endsWith(CourseLayout.EXERCISES)
            && Files.exists(course.resolve("..").resolve(CourseLayout.REFERENCE_LIBRARY));
    if (jar.isEmpty() || builtIn) {
      return List.of("No Maven project was written: this course is part of another build.");
    }
    try {
      if (!isReplaceable(course.resolve(MavenProject.POM))) {
        return List.of(
            course.resolve(MavenProject.POM) + " is your own, so no Maven project was written.");
      }
      AtomicFile.write(course.resolve(JAR), Files.readAllBytes(jar.get()));
      for (Map.Entry<String, String> file :
          new CourseProject(course).project(ids).files().entrySet()) {
        if (isReplaceable(course.resolve(file.getKey()))) {
          AtomicFile.write(course.resolve(file.getKey()), file.getValue());
        }
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write the Maven project in " + course, e);
    }
    return List.of(
        "An IDE can open " + course.resolve(MavenProject.POM) + ", and mvn test runs the checks.");
  }

  private MavenProject project(List<String> ids) throws IOException {
    List<MavenModule> modules = new ArrayList<>();
    List<String> sharedJars = new ArrayList<>();
    List<String> sharedModules = new ArrayList<>();
    for (String shared : List.of(CourseLayout.GIVEN, CourseLayout.LIB)) {
      Map<String, byte[]> files = ids.contains(shared) ? Map.of() : read(shared);
      jars(files, "").forEach(path -> sharedJars.add("../" + shared + "/" + path));
      List<String> roots = SourceRoots.of(files, "");
      if (!roots.isEmpty()) {
        modules.add(
            new MavenModule(
                shared,
                false,
                roots,
                List.of(),
                List.copyOf(sharedJars),
                List.copyOf(sharedModules)));
        sharedModules.add(shared);
      }
    }
    for (String id : ids) {
      Map<String, byte[]> files = read(id);
      List<String> sources = new ArrayList<>(SourceRoots.of(files, CourseLayout.REFERENCE + "/"));
      // Without a reference/ folder, the reference is Tally's own and the checks cannot compile
      // here.
      List<String> checks =
          sources.isEmpty() ? List.of() : SourceRoots.of(files, CourseLayout.CHECKS + "/");
      sources.addAll(SourceRoots.of(files, CourseLayout.GIVEN + "/"));
      List<String> jars = new ArrayList<>(jars(files, CourseLayout.GIVEN + "/"));
      jars.addAll(sharedJars);
      modules.add(new MavenModule(id, true, sources, checks, jars, sharedModules));
    }
    JavaRelease release = new JavaRelease(JavaRelease.RUNNING, JavaRelease.OLDEST);
    return new MavenProject("tally-course", JAR, release, modules);
  }

  /** The Java files and jars below a folder. A jar's content is not needed, and is left out. */
  private Map<String, byte[]> read(String name) throws IOException {
    Path folder = course.resolve(name);
    Map<String, byte[]> files = new TreeMap<>();
    if (Files.isDirectory(folder)) {
      try (Stream<Path> found = Files.walk(folder, DEEPEST, FileVisitOption.FOLLOW_LINKS)) {
        for (Path file : found.filter(DiskFile::exists).toList()) {
          String path = folder.relativize(file).toString().replace('\\', '/');
          if (!("/" + path).contains("/.")) {
            files.put(path, path.endsWith(".java") ? Files.readAllBytes(file) : new byte[0]);
          }
        }
      }
    }
    return files;
  }

  private static List<String> jars(Map<String, byte[]> files, String prefix) {
    return files.keySet().stream()
        .filter(it -> it.startsWith(prefix) && it.endsWith(".jar"))
        .toList();
  }

  private static boolean isReplaceable(Path file) throws IOException {
    return !Files.exists(file)
        || new String(Files.readAllBytes(file), UTF_8).contains(MavenProject.MARK);
  }
}
