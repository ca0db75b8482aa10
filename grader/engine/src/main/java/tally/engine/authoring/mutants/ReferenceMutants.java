package tally.engine.authoring.mutants;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.net.URI;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import javax.lang.model.element.Modifier;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;
import tally.protocol.source.Selection;
import tally.protocol.source.SourceFile;

/**
 * Lists the faults of a whole reference. A helper class may serve several exercises, so its methods
 * count only if the classes to hand in can reach them, going by names.
 */
final class ReferenceMutants {
  /** The JDK calls these, so no name in the reference need lead to them. */
  private static final Set<String> CALLED_BACK =
      Set.of("<init>", "compareTo", "compare", "equals", "iterator", "hasNext", "next");

  private final Set<String> used = new HashSet<>(CALLED_BACK);

  private ReferenceMutants() {}

  /** The reference may come with a whole library, of which only {@code compiled} files count. */
  static List<Mutant> of(Selection reference, List<String> compiled) {
    Stream<SourceFile> helpers =
        reference.support().stream().filter(file -> compiled.contains(file.file().path()));
    List<SourceFile> files = Stream.concat(reference.roots().stream(), helpers).toList();
    // Positions are kept only when there is a listener for errors.
    JavacTask task =
        (JavacTask)
            ToolProvider.getSystemJavaCompiler()
                .getTask(
                    Writer.nullWriter(),
                    null,
                    diagnostic -> {},
                    List.of("-proc:none", "-XDallowStringFolding=false"),
                    null,
                    files.stream().map(Unit::new).toList());
    List<CompilationUnitTree> units = new ArrayList<>();
    try {
      task.parse().forEach(units::add);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return new ReferenceMutants()
        .of(files, units, reference.roots().size(), Trees.instance(task).getSourcePositions());
  }

  private List<Mutant> of(
      List<SourceFile> files,
      List<CompilationUnitTree> units,
      int roots,
      SourcePositions positions) {
    int before;
    do {
      before = used.size();
      for (int i = 0; i < units.size(); i++) {
        collectNames(units.get(i), wanted(i < roots));
      }
    } while (used.size() > before);
    List<Mutant> mutants = new ArrayList<>();
    for (int i = 0; i < units.size(); i++) {
      mutants.addAll(Mutator.of(files.get(i), units.get(i), positions, wanted(i < roots)));
    }
    return mutants;
  }

  /** A public method that no check calls is a gap, unless it is the author's own {@code main}. */
  private Predicate<MethodTree> wanted(boolean root) {
    return method ->
        used.contains(method.getName().toString())
            || (root
                && !method.getName().contentEquals("main")
                && !method.getModifiers().getFlags().contains(Modifier.PRIVATE));
  }

  private void collectNames(CompilationUnitTree unit, Predicate<MethodTree> wanted) {
    new TreeScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
        if (tree instanceof IdentifierTree name) {
          used.add(name.getName().toString());
        } else if (tree instanceof MemberSelectTree select) {
          used.add(select.getIdentifier().toString());
        } else if (tree instanceof MemberReferenceTree reference) {
          used.add(reference.getName().toString());
        }
        return tree instanceof MethodTree method && !wanted.test(method)
            ? null
            : super.scan(tree, null);
      }
    }.scan(unit, null);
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
  }
}
