package tally.worker.compile;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import javax.tools.DiagnosticCollector;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.ToolProvider;
import tally.protocol.job.Classes;
import tally.protocol.source.Problem;
import tally.protocol.source.SourceFile;
import tally.protocol.source.TextFile;

/** The compiler. One instance serves many compilations, one at a time, and stays warm. */
public final class Javac {
  private static final int BASELINE = 17;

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

  private static final List<String> BASE_MODULE_ONLY =
      Stream.concat(OPTIONS.stream(), Stream.of("--limit-modules", "java.base")).toList();

  private final JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
  private final JdkFiles jdk =
      new JdkFiles(compiler.getStandardFileManager(null, Locale.ROOT, StandardCharsets.UTF_8));

  /** Compiles the roots and those of the other files that they need, against the JDK alone. */
  public Compilation solution(List<SourceFile> roots, List<SourceFile> support) {
    // Few solutions need a second module, and setting up all of them is slow.
    Compilation quick = compile(rootsOf(roots), supportOf(support), false, BASE_MODULE_ONLY);
    return quick.succeeded() ? quick : compile(rootsOf(roots), supportOf(support), false, OPTIONS);
  }

  /** Like {@link #solution}, for code that a kit carries to other JDKs. */
  public Compilation portableSolution(List<SourceFile> roots, List<SourceFile> support) {
    return portably(options -> compile(rootsOf(roots), supportOf(support), false, options));
  }

  /** Compiles checks against JUnit, the check API and the classes given. */
  public Compilation checks(List<TextFile> sources, List<Classes> classPath) {
    List<MemoryFile> roots = sources.stream().map(file -> MemoryFile.source("", file)).toList();
    List<MemoryFile> classes = new ArrayList<>();
    for (Classes entry : classPath) {
      entry
          .byName()
          .forEach(
              (name, bytes) -> classes.add(MemoryFile.bytecode(name.replace('/', '.'), bytes)));
    }
    return portably(options -> compile(roots, classes, true, options));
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

  /** Writes class files that the oldest supported JDK can load, where the source allows it. */
  private static Compilation portably(Function<List<String>, Compilation> compile) {
    if (Runtime.version().feature() > BASELINE) {
      List<String> options = new ArrayList<>(OPTIONS);
      options.addAll(List.of("-source", "" + BASELINE, "-target", "" + BASELINE));
      Compilation portable = compile.apply(options);
      if (portable.succeeded()) {
        return portable;
      }
    }
    return compile.apply(OPTIONS);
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
      List<MemoryFile> roots, List<MemoryFile> others, boolean seesGrader, List<String> options) {
    if (roots.isEmpty()) {
      return new Compilation(new Classes(Map.of()), List.of(), List.of());
    }
    MemoryFiles files = new MemoryFiles(jdk, others, seesGrader);
    DiagnosticCollector<JavaFileObject> diagnostics = new DiagnosticCollector<>();
    boolean compiled;
    try {
      compiled =
          compiler.getTask(Writer.nullWriter(), files, diagnostics, options, null, roots).call();
    } catch (RuntimeException e) {
      if (!(e.getCause() instanceof VirtualMachineError)) {
        throw e;
      }
      compiled = false;
    }
    List<String> paths =
        Stream.concat(roots.stream(), others.stream().filter(MemoryFile::wasRead))
            .map(file -> file.text().path())
            .distinct()
            .sorted()
            .toList();
    return compiled
        ? new Compilation(files.written(), List.of(), paths)
        : new Compilation(
            new Classes(Map.of()), CompileErrors.of(diagnostics.getDiagnostics()), paths);
  }
}
