package tally.engine.authoring.mutants;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import tally.engine.javasource.SyntaxTree;
import tally.engine.javasource.TextCompiler;
import tally.protocol.source.SourceFile;

/** Lists the faults of a whole reference, in the code that an exercise uses. */
final class ReferenceMutants {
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
    JavacTask task = TextCompiler.over(files.stream().map(SourceFile::file).toList());
    try {
      List<CompilationUnitTree> units = new ArrayList<>();
      task.parse().forEach(units::add);
      SourcePositions positions = Trees.instance(task).getSourcePositions();
      // Analysis adds code that nobody wrote, so the faults are listed first.
      List<List<Mutant>> byFile = new ArrayList<>();
      for (int i = 0; i < own; i++) {
        byFile.add(Mutator.of(files.get(i), new SyntaxTree(units.get(i), positions)));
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
}
