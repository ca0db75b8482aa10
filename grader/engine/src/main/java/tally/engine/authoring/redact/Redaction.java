package tally.engine.authoring.redact;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ImportTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.Tree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import java.util.List;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.PackageElement;
import tally.engine.authoring.redact.CheckTrees.Declaration;
import tally.engine.javasource.CodeLexer;
import tally.engine.javasource.TextCompiler;
import tally.protocol.source.TextFile;

/** Blanks out what is not needed in a file, and its comments. Lines keep their numbers. */
final class Redaction {
  private final CheckTrees trees;
  private final NeededDeclarations needed;
  private final CompilationUnitTree unit;
  private final List<Declaration> declarations;
  private final StringBuilder text;

  private Redaction(
      CheckTrees trees, NeededDeclarations needed, CompilationUnitTree unit, String source) {
    this.trees = trees;
    this.needed = needed;
    this.unit = unit;
    this.declarations =
        trees.declarations().stream().filter(d -> d.path().getCompilationUnit() == unit).toList();
    this.text = new StringBuilder(source);
  }

  /** What is left of the file; empty when nothing in it is needed. */
  static Optional<TextFile> of(TextFile file, CheckTrees trees, NeededDeclarations needed) {
    CompilationUnitTree unit = trees.units().get(file);
    if (unit == null) {
      throw new IllegalArgumentException(file.path() + " is no check or library source");
    }
    Redaction redaction = new Redaction(trees, needed, unit, file.text());
    if (redaction.declarations.stream().noneMatch(needed::contains)) {
      return Optional.empty();
    }
    return Optional.of(new TextFile(file.path(), redaction.apply()));
  }

  private String apply() {
    for (ImportTree line : unit.getImports()) {
      if (!isNeeded(line)) {
        blank(trees.start(unit, line), trees.end(unit, line));
      }
    }
    // Backwards, since replacing a value may change the length of the text.
    for (int i = declarations.size() - 1; i >= 0; i--) {
      Declaration declaration = declarations.get(i);
      Declaration owner = declaration.owner();
      if (!needed.contains(declaration) && (owner == null || needed.contains(owner))) {
        remove(declaration.tree());
      }
    }
    // A comment may speak of a hidden check, or hold an old version of one.
    return CodeLexer.withoutComments(text.toString());
  }

  private void remove(Tree tree) {
    int start = trees.start(unit, tree);
    boolean sharesItsType =
        declarations.stream()
            .anyMatch(other -> needed.contains(other) && trees.start(unit, other.tree()) == start);
    if (!sharesItsType) {
      blank(start, trees.end(unit, tree));
    } else if (tree instanceof VariableTree field && field.getInitializer() != null) {
      // In "int a = 1, b = 2;" only the value can go.
      int from = trees.start(unit, field.getInitializer());
      blank(from, trees.end(unit, field.getInitializer()));
      text.insert(from, TextCompiler.defaultOf(field));
    }
  }

  private boolean isNeeded(ImportTree line) {
    if (!(line.getQualifiedIdentifier() instanceof MemberSelectTree select)) {
      return true;
    }
    String name = select.getIdentifier().toString();
    Element from = trees.element(TreePath.getPath(unit, select.getExpression()));
    List<Declaration> offered =
        (from == null ? List.<Element>of() : members(from))
            .stream()
                .filter(member -> name.equals("*") || member.getSimpleName().contentEquals(name))
                .flatMap(member -> Optional.ofNullable(trees.declarationOf(member)).stream())
                .toList();
    Declaration source = trees.declarationOf(from);
    if ((source != null && !needed.contains(source))
        || (source == null && !offered.isEmpty() && offered.stream().noneMatch(needed::contains))) {
      return false;
    } else if (name.equals("*")) {
      return true;
    }
    return (offered.isEmpty() || offered.stream().anyMatch(needed::contains))
        && declarations.stream()
            .map(needed.uses()::get)
            .anyMatch(uses -> uses != null && uses.names().contains(name));
  }

  private List<? extends Element> members(Element from) {
    if (from instanceof PackageElement) {
      return trees.declarations().stream()
          .flatMap(declaration -> Optional.ofNullable(trees.element(declaration.path())).stream())
          .filter(element -> from.equals(element.getEnclosingElement()))
          .toList();
    }
    return from.getEnclosedElements();
  }

  private void blank(int start, int end) {
    for (int i = start; i < end; i++) {
      text.setCharAt(i, text.charAt(i) == '\n' ? '\n' : ' ');
    }
  }
}
