package tally.engine.authoring.redact;

import com.sun.source.tree.BlockTree;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.util.ElementFilter;
import tally.engine.authoring.redact.CheckTrees.Declaration;

/** The declarations that some checks cannot do without. */
final class NeededDeclarations {
  private final CheckTrees trees;
  private final JupiterRules jupiter;
  private final Map<Declaration, DeclarationReferences> kept = new HashMap<>();
  private final Map<Element, List<String>> namedInText = new HashMap<>();
  private final Set<TypeElement> types = new HashSet<>();
  private final Set<String> unresolved = new HashSet<>();

  NeededDeclarations(CheckTrees trees, Collection<Declaration> roots) {
    this.trees = trees;
    this.jupiter = new JupiterRules(trees);
    roots.forEach(this::keep);
    int before;
    do {
      before = kept.size();
      for (Declaration declaration : trees.declarations()) {
        if (!contains(declaration) && isNeededUnnamed(declaration)) {
          keep(declaration);
        }
      }
    } while (kept.size() > before);
  }

  boolean contains(Declaration declaration) {
    return kept.containsKey(declaration);
  }

  Map<Declaration, DeclarationReferences> uses() {
    return kept;
  }

  private void keep(Declaration declaration) {
    if (contains(declaration)) {
      return;
    }
    DeclarationReferences uses = DeclarationReferences.of(declaration, trees);
    kept.put(declaration, uses);
    unresolved.addAll(uses.unresolved());
    Element element = trees.element(declaration.path());
    if (element != null) {
      namedInText.put(element, jupiter.namedMembers(element));
    }
    if (element instanceof TypeElement type) {
      types.add(type);
    }
    // Without them, @Override would not compile.
    for (ExecutableElement method : uses.methods()) {
      for (Element other : overridden(method, ownerOf(method))) {
        Optional.ofNullable(trees.declarationOf(other)).ifPresent(this::keep);
      }
    }
    if (declaration.owner() != null) {
      keep(declaration.owner());
    }
    uses.declarations().forEach(this::keep);
  }

  /** Whether Java or JUnit reaches it with no resolved reference to it. */
  private boolean isNeededUnnamed(Declaration declaration) {
    Declaration owner = declaration.owner();
    Element element = trees.element(declaration.path());
    if (element != null && isNamedInText(element)) {
      return true;
    } else if (owner != null && !contains(owner)) {
      return false;
    } else if (declaration.tree() instanceof BlockTree) {
      return initialisesWhatIsKept(declaration);
    } else if (element == null || jupiter.isTest(element)) {
      return false;
    }
    if (unresolved.contains(element.getSimpleName().toString())) {
      return true;
    } else if (element instanceof TypeElement) {
      return false;
    }
    return isPartOfItsType(element)
        || jupiter.isLifecycle(element)
        || (element instanceof ExecutableElement method
            && (overridesWhatIsKept(method) || mayBeOfAModel(method)));
  }

  /** The methods of a data structure's model are found by the names of its operations. */
  private boolean mayBeOfAModel(ExecutableElement method) {
    String name = method.getSimpleName().toString();
    return !method.getModifiers().contains(Modifier.STATIC)
        && kept.values().stream().anyMatch(uses -> uses.names().contains("modelledBy"))
        && kept.values().stream().anyMatch(uses -> uses.texts().contains(name));
  }

  private boolean initialisesWhatIsKept(Declaration block) {
    List<Declaration> fields =
        DeclarationReferences.of(block, trees).declarations().stream()
            .filter(
                used ->
                    trees.element(used.path()) instanceof VariableElement field
                        && field.getConstantValue() == null)
            .toList();
    return fields.isEmpty() || fields.stream().anyMatch(this::contains);
  }

  private static boolean isPartOfItsType(Element member) {
    ElementKind kind = member.getKind();
    ElementKind ownerKind = ownerOf(member).getKind();
    boolean isAbstractMethod =
        kind == ElementKind.METHOD && member.getModifiers().contains(Modifier.ABSTRACT);
    boolean instance = !member.getModifiers().contains(Modifier.STATIC);
    return kind == ElementKind.CONSTRUCTOR
        || kind == ElementKind.ENUM_CONSTANT
        || (ownerKind.isInterface() && isAbstractMethod)
        || (ownerKind == ElementKind.RECORD && instance && isComponent(member));
  }

  private static TypeElement ownerOf(Element member) {
    return (TypeElement) Objects.requireNonNull(member.getEnclosingElement());
  }

  /** A record component's field, or an accessor that is written out. */
  private static boolean isComponent(Element member) {
    return ownerOf(member).getRecordComponents().stream()
        .anyMatch(component -> component.getSimpleName().equals(member.getSimpleName()));
  }

  /** In its own class, or in a kept class below it that inherits it to fill an interface. */
  private boolean overridesWhatIsKept(ExecutableElement method) {
    for (TypeElement type : types) {
      if (jupiter.lineage(type).contains(method.getEnclosingElement())) {
        for (ExecutableElement other : overridden(method, type)) {
          Declaration ours = trees.declarationOf(other);
          if (ours == null || contains(ours)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  private List<ExecutableElement> overridden(ExecutableElement method, TypeElement seenFrom) {
    return jupiter.lineage(seenFrom).stream()
        .flatMap(above -> ElementFilter.methodsIn(above.getEnclosedElements()).stream())
        .filter(other -> trees.elements().overrides(method, other, seenFrom))
        .toList();
  }

  /** Whether an annotation such as {@code MethodSource} on something kept names this member. */
  private boolean isNamedInText(Element member) {
    if (!(member.getEnclosingElement() instanceof TypeElement owner) || jupiter.isTest(member)) {
      return false;
    }
    String name = member.getSimpleName().toString();
    String qualified = trees.elements().getBinaryName(owner) + "#" + name;
    return namedInText.entrySet().stream()
        .anyMatch(
            user ->
                user.getValue().contains(qualified)
                    || (user.getValue().contains(name) && canSee(user.getKey(), owner)));
  }

  /** JUnit looks in the class that it runs, which may be below the test's, and in those around. */
  private boolean canSee(Element user, TypeElement owner) {
    Declaration declared = trees.declarationOf(owner);
    for (Element at = user; at != null; at = at.getEnclosingElement()) {
      if (at instanceof TypeElement type
          && (jupiter.lineage(type).contains(owner) || jupiter.lineage(owner).contains(type))) {
        return declared != null && contains(declared);
      }
    }
    return false;
  }
}
