package tally.engine.authoring.mutants;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import tally.protocol.source.SourceFile;

/** Lists the faults of a whole reference, in the code that an exercise uses. */
final class ReferenceMutants {
  // Names are resolved even where some cannot be, such as those from a given jar.
  private static final List<String> OPTIONS =
      List.of("-proc:none", "-XDallowStringFolding=false", "-XDshould-stop.ifError=FLOW");

  private ReferenceMutants() {}

  /**
   * The faults in the classes to hand in, and then in their helpers.
   *
   * @param asked whether students are asked for a method of this name in the classes to hand in
   */
  static List<Mutant> of(
      List<SourceFile> roots,
      List<SourceFile> helpers,
      List<SourceFile> given,
      Predicate<String> asked) {
    List<SourceFile> files = new ArrayList<>(roots);
    files.addAll(helpers);
    int own = files.size();
    files.addAll(given);
    // Positions are kept only when there is a listener for errors.
    JavacTask task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(
                    Writer.nullWriter(),
                    null,
                    diagnostic -> {},
                    OPTIONS,
                    null,
                    files.stream().map(Unit::new).toList());
    try {
      List<CompilationUnitTree> units = new ArrayList<>();
      task.parse().forEach(units::add);
      SourcePositions positions = Trees.instance(task).getSourcePositions();
      // Analysis adds code that nobody wrote, so the faults are listed first.
      List<List<Mutant>> byFile = new ArrayList<>();
      for (int i = 0; i < own; i++) {
        byFile.add(Mutator.of(files.get(i), units.get(i), positions));
      }
      task.analyze();
      UnusedMethods unused = new UnusedMethods(task, units.subList(0, own), roots.size(), asked);
      List<Mutant> mutants = new ArrayList<>();
      for (int i = 0; i < own; i++) {
        CompilationUnitTree unit = units.get(i);
        byFile.get(i).stream()
            .filter(it -> !unused.contain(unit, it.start()))
            .forEach(mutants::add);
      }
      return mutants;
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static final class Unit extends SimpleJavaFileObject {
    private final String text;

    Unit(SourceFile file) {
      super(URI.create("text:///Reference.java"), Kind.SOURCE);
      this.text = file.file().text();
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return text;
    }

    @Override
    public boolean isNameCompatible(String name, Kind kind) {
      return !name.endsWith("-info");
    }
  }
}
