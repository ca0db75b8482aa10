package tally.engine.authoring.redact;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.LiteralTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.NewClassTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;
import tally.engine.authoring.redact.CheckTrees.Declaration;

/**
 * What one declaration refers to. For a type, that is its header alone.
 *
 * @param methods the methods that it declares, in local and anonymous classes too
 * @param names every name in it
 * @param unresolved the names that the compiler could not resolve, which could mean anything
 * @param texts its string literals
 */
record DeclarationReferences(
    Set<Declaration> declarations,
    Set<ExecutableElement> methods,
    Set<String> names,
    Set<String> unresolved,
    Set<String> texts) {
  static DeclarationReferences of(Declaration declaration, CheckTrees trees) {
    DeclarationReferences uses =
        new DeclarationReferences(
            new LinkedHashSet<>(),
            new HashSet<>(),
            new HashSet<>(),
            new HashSet<>(),
            new HashSet<>());
    new TreePathScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitClass(ClassTree type, @Nullable Void unused) {
        if (type != declaration.tree()) {
          return super.visitClass(type, null);
        }
        scan(type.getModifiers(), null);
        scan(type.getTypeParameters(), null);
        scan(type.getExtendsClause(), null);
        scan(type.getImplementsClause(), null);
        return scan(type.getPermitsClause(), null);
      }

      @Override
      public @Nullable Void visitMethod(MethodTree tree, @Nullable Void unused) {
        if (trees.element(getCurrentPath()) instanceof ExecutableElement method) {
          uses.methods().add(method);
        }
        return super.visitMethod(tree, null);
      }

      @Override
      public @Nullable Void scan(@Nullable Tree tree, @Nullable Void unused) {
        if (tree != null) {
          uses.note(new TreePath(getCurrentPath(), tree), trees);
        }
        return super.scan(tree, null);
      }
    }.scan(declaration.path(), null);
    return uses;
  }

  private void note(TreePath path, CheckTrees trees) {
    Tree tree = path.getLeaf();
    if (tree instanceof IdentifierTree identifier) {
      note(path, identifier.getName().toString(), trees);
    } else if (tree instanceof MemberSelectTree select) {
      note(path, select.getIdentifier().toString(), trees);
    } else if (tree instanceof MemberReferenceTree reference) {
      note(path, reference.getName().toString(), trees);
    } else if (tree instanceof NewClassTree) {
      note(path, "<init>", trees);
    } else if (tree instanceof LiteralTree literal && literal.getValue() instanceof String text) {
      texts.add(text);
    }
  }

  private void note(TreePath path, String name, CheckTrees trees) {
    names.add(name);
    Element element = trees.element(path);
    Declaration used = trees.declarationOf(element);
    if (used != null) {
      declarations.add(used);
    } else if (element == null
        || element.asType() == null
        || element.asType().getKind() == TypeKind.ERROR) {
      unresolved.add(name);
    }
  }
}
