package tally.worker.compile;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;
import tally.protocol.job.Classes;
import tally.protocol.job.JavaRelease;
import tally.protocol.source.Problem;
import tally.protocol.source.SourceFile;
import tally.protocol.source.TextFile;

/** The compiler. One instance serves many compilations, one at a time, and stays warm. */
public final class Javac {
  /** The long-term releases that checks are compiled for, where their source allows it. */
  private static final List<Integer> PORTABLE_RELEASES = List.of(JavaRelease.OLDEST, 21);

  // Inline concatenation spares each fresh class loader the cost of linking a call site.
  private static final List<String> OPTIONS =
      List.of(
          "-proc:none",
          "-g",
          "-parameters",
          "-nowarn",
          "-Xlint:none",
          "-implicit:class",
          "-XDstringConcat=inline");

  private static final List<String> BASE_MODULE_ONLY = List.of("--limit-modules", "java.base");

  private final JavaCompiler compiler;
  private final JdkFiles jdk;
  private final List<MemoryFile> givenJars;

  public Javac() {
    compiler = ToolProvider.getSystemJavaCompiler();
    jdk = new JdkFiles(compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8));
    givenJars = List.of();
  }

  private Javac(Javac warm, List<MemoryFile> givenJars) {
    compiler = warm.compiler;
    jdk = warm.jdk;
    this.givenJars = givenJars;
  }

  /** The same compiler, with the classes of an exercise's given jars on every class path. */
  public Javac seeing(Classes jars) {
    return new Javac(this, bytecodeOf(List.of(jars)));
  }

  /** Compiles the roots and those of the other files that they need, against the JDK alone. */
  public Compilation solution(List<SourceFile> roots, List<SourceFile> support) {
    return solution(roots, support, JavaRelease.RUNNING);
  }

  /**
   * Compiles a solution for a given release.
   *
   * @param release the Java that grades. A newer JDK refuses whatever that one would.
   */
  public Compilation solution(List<SourceFile> roots, List<SourceFile> support, int release) {
    // Few solutions need a second module, and setting up all of them is slow.
    Compilation quick =
        compile(rootsOf(roots), supportOf(support), false, release, BASE_MODULE_ONLY);
    return quick.succeeded()
        ? quick
        : compile(rootsOf(roots), supportOf(support), false, release, List.of());
  }

  /** Like {@link #solution}, for code that a kit carries to other JDKs. */
  public Compilation portableSolution(List<SourceFile> roots, List<SourceFile> support) {
    return portably(
        release -> compile(rootsOf(roots), supportOf(support), false, release, List.of()));
  }

  /** Compiles checks against JUnit, the check API and the classes given. */
  public Compilation checks(List<TextFile> sources, List<Classes> classPath) {
    List<MemoryFile> roots = sources.stream().map(file -> MemoryFile.source("", file)).toList();
    List<MemoryFile> classes = bytecodeOf(classPath);
    return portably(release -> compile(roots, classes, true, release, List.of()));
  }

  /** The checks, with each test that holds one of the errors rewritten to fail with it. */
  public List<TextFile> failUnfitTests(List<TextFile> sources, List<Problem> errors) {
    List<MemoryFile> roots = sources.stream().map(file -> MemoryFile.source("", file)).toList();
    MemoryFiles files = new MemoryFiles(jdk, List.of(), false);
    JavacTask task =
        (JavacTask) compiler.getTask(Writer.nullWriter(), files, null, OPTIONS, null, roots);
    SourcePositions positions = Trees.instance(task).getSourcePositions();
    List<TextFile> rewritten = new ArrayList<>();
    try {
      for (CompilationUnitTree unit : task.parse()) {
        TextFile file = sources.get(rewritten.size());
        rewritten.add(new UnfitTests(file, unit, positions, task.getElements(), errors).rewrite());
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return rewritten;
  }

  /** Compiles for the oldest release that can, so a class file's version says what it needs. */
  private static Compilation portably(IntFunction<Compilation> compile) {
    for (int release : PORTABLE_RELEASES) {
      if (release < JavaRelease.RUNNING) {
        Compilation portable = compile.apply(release);
        if (portable.succeeded()) {
          return portable;
        }
      }
    }
    return compile.apply(JavaRelease.RUNNING);
  }

  private static List<MemoryFile> bytecodeOf(List<Classes> classPath) {
    return classPath.stream()
        .flatMap(classes -> classes.byName().entrySet().stream())
        .map(it -> MemoryFile.bytecode(it.getKey().replace('/', '.'), it.getValue()))
        .toList();
  }

  private static List<MemoryFile> rootsOf(List<SourceFile> files) {
    return files.stream().map(file -> MemoryFile.source("", file.file())).toList();
  }

  private static List<MemoryFile> supportOf(List<SourceFile> files) {
    List<MemoryFile> support = new ArrayList<>();
    for (SourceFile file : files) {
      file.types()
          .forEach(type -> support.add(MemoryFile.source(file.qualified(type), file.file())));
    }
    return support;
  }

  private Compilation compile(
      List<MemoryFile> roots,
      List<MemoryFile> others,
      boolean seesGrader,
      int release,
      List<String> more) {
    if (roots.isEmpty()) {
      return new Compilation(new Classes(Map.of()), List.of(), List.of());
    }
    List<MemoryFile> inputs = Stream.concat(others.stream(), givenJars.stream()).toList();
    MemoryFiles files = new MemoryFiles(jdk, inputs, seesGrader);
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    List<String> options = new ArrayList<>(OPTIONS);
    options.addAll(more);
    if (release < JavaRelease.RUNNING) {
      options.addAll(List.of("--release", Integer.toString(release)));
    }
    StringWriter log = new StringWriter();
    boolean compiled = false;
    try {
      compiled = compiler.getTask(log, files, diagnostics, options, null, roots).call();
    } catch (RuntimeException e) {
      // Java 17 throws what made it crash. Later releases only print it.
      log.append(String.valueOf(e.getCause()));
      if (!(e.getCause() instanceof VirtualMachineError)) {
        throw e;
      }
    }
    List<Problem> problems =
        compiled
            ? List.of()
            : problems(
                new CompileErrors(release, seesGrader).of(diagnostics.getDiagnostics()),
                log.toString());
    List<String> paths =
        Stream.concat(roots.stream(), others.stream().filter(MemoryFile::wasRead))
            .map(file -> file.text().path())
            .distinct()
            .sorted()
            .toList();
    return new Compilation(compiled ? files.written() : new Classes(Map.of()), problems, paths);
  }

  /** Why compiling failed. A lack of memory or a crash is thrown, since the code may be right. */
  private static List<Problem> problems(List<Problem> errors, String log) {
    if (log.contains(OutOfMemoryError.class.getName())) {
      throw new OutOfMemoryError("The compiler ran out of memory");
    } else if (!errors.isEmpty()) {
      return errors;
    } else if (log.contains(StackOverflowError.class.getName())) {
      return List.of(
          Problem.of(
              null,
              "The compiler ran out of stack. Split up any very long or deeply nested"
                  + " expression."));
    }
    throw new IllegalStateException("The compiler failed without an error: " + log);
  }
}
