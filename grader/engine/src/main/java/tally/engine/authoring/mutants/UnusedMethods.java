package tally.engine.authoring.mutants;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import com.sun.source.util.Trees;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/**
 * Finds the methods of a reference that are no part of its exercise, such as a {@code main} or what
 * a shared helper has for another exercise. No check could be expected to notice a fault there.
 */
final class UnusedMethods {
  private final JavacTask task;
  private final Trees trees;
  private final Map<Element, TreePath> unused = new LinkedHashMap<>();
  private final Set<Element> called = new HashSet<>();

  /** The task must have been analysed. The first {@code roots} units are the classes to hand in. */
  UnusedMethods(
      JavacTask task, List<CompilationUnitTree> units, int roots, Predicate<String> asked) {
    this.task = task;
    this.trees = Trees.instance(task);
    units.forEach(unit -> scan(new TreePath(unit)));
    unused.forEach(
        (method, path) -> {
          boolean root = units.indexOf(path.getCompilationUnit()) < roots;
          if ((root && isAskedFor(method, asked))
              || overrides(method, method.getEnclosingElement())) {
            called.add(method);
          }
        });
    List<Element> reached;
    do {
      reached = unused.keySet().stream().filter(called::contains).toList();
      reached.forEach(method -> scan(unused.remove(method)));
    } while (!reached.isEmpty());
  }

  /** Whether this place in the text is within an unused method. */
  boolean contain(CompilationUnitTree unit, int position) {
    SourcePositions positions = trees.getSourcePositions();
    return unused.values().stream()
        .filter(path -> path.getCompilationUnit().equals(unit))
        .map(TreePath::getLeaf)
        .anyMatch(
            method ->
                positions.getStartPosition(unit, method) <= position
                    && position < positions.getEndPosition(unit, method));
  }

  private static boolean isAskedFor(Element method, Predicate<String> asked) {
    String name = method.getSimpleName().toString();
    return !method.getModifiers().contains(Modifier.PRIVATE)
        && (name.equals("<init>") || asked.test(name));
  }

  /** A call through a supertype, as by the JDK to {@code compareTo}, does not name the method. */
  private boolean overrides(Element method, @Nullable Element type) {
    if (type == null || method.getModifiers().contains(Modifier.STATIC)) {
      return false;
    }
    for (TypeMirror above : task.getTypes().directSupertypes(type.asType())) {
      if (task.getTypes().asElement(above) instanceof TypeElement parent
          && (overrides(method, parent)
              || ElementFilter.methodsIn(parent.getEnclosedElements()).stream()
                  .anyMatch(it -> it.getSimpleName().equals(method.getSimpleName())))) {
        return true;
      }
    }
    return false;
  }

  /** Notes what this code calls. In a whole file, it sets the methods aside as unused. */
  private void scan(@Nullable TreePath code) {
    if (code == null) {
      return;
    }
    new TreePathScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void scan(@Nullable Tree tree, @Nullable Void nothing) {
        if (tree instanceof MethodTree || tree instanceof ExpressionTree) {
          TreePath path = new TreePath(getCurrentPath(), tree);
          Element element = trees.getElement(path);
          if (element instanceof ExecutableElement
              && tree instanceof MethodTree
              && code.getParentPath() == null) {
            unused.put(element, path);
            return null;
          } else if (element instanceof ExecutableElement) {
            called.add(element);
          }
        }
        return super.scan(tree, null);
      }
    }.scan(code, null);
  }
}
