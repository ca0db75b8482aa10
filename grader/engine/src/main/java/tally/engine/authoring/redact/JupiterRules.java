package tally.engine.authoring.redact;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.element.Element;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.ArrayType;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;
import org.junit.platform.engine.UniqueId;

/** The parts of a test class that JUnit finds by reflection, which no code need refer to. */
record JupiterRules(CheckTrees trees) {
  private static final Set<String> LIFECYCLE =
      Set.of(
          "BeforeAll",
          "BeforeEach",
          "AfterEach",
          "AfterAll",
          "BeforeParameterizedClassInvocation",
          "AfterParameterizedClassInvocation",
          "RegisterExtension",
          "ExtendWith",
          "Parameter",
          // JUnit 4
          "BeforeClass",
          "Before",
          "After",
          "AfterClass",
          "Rule",
          "ClassRule",
          "Parameters",
          "BeforeParam",
          "AfterParam",
          "DataPoint",
          "DataPoints");
  private static final Set<String> TESTS = Set.of("Testable", "Test", "Theory");
  private static final Set<String> NAMING_A_MEMBER =
      Set.of("MethodSource", "FieldSource", "EnabledIf", "DisabledIf");

  /** The classes that a check's id passes through, and then its method. */
  List<Element> locate(String checkId) {
    List<Element> path = new ArrayList<>();
    TypeElement type = null;
    for (UniqueId.Segment segment : UniqueId.parse(checkId).getSegments()) {
      String value = segment.getValue();
      if (segment.getType().contains("invocation") || segment.getType().equals("engine")) {
        continue;
      }
      if (type == null) {
        type = typeNamed(value);
        path.add(type);
      } else if (segment.getType().startsWith("nested-class")) {
        type = (TypeElement) inherited(type, value);
        path.add(type);
      } else {
        // A package-private method that is not overridden has its own class in front.
        int hash = value.indexOf('#');
        TypeElement from = hash < 0 ? type : typeNamed(value.substring(0, hash));
        path.add(inherited(from, value.substring(hash + 1).replace(" ", "")));
        break;
      }
    }
    return path;
  }

  boolean isTest(Element element) {
    return annotations(element).stream().anyMatch(found -> TESTS.contains(name(found)))
        || (element instanceof ExecutableElement method
            && method.getSimpleName().toString().startsWith("test")
            && method.getParameters().isEmpty()
            && method.getReturnType().getKind() == TypeKind.VOID
            && method.getModifiers().contains(Modifier.PUBLIC)
            && method.getEnclosingElement() instanceof TypeElement owner
            && lineage(owner).stream()
                .anyMatch(
                    type -> type.getQualifiedName().contentEquals("junit.framework.TestCase")));
  }

  boolean isLifecycle(Element element) {
    return !isTest(element)
        && annotations(element).stream().anyMatch(found -> LIFECYCLE.contains(name(found)));
  }

  /** The members that annotations name in text, as {@code cases} or {@code a.b.Data#cases}. */
  List<String> namedMembers(Element element) {
    List<String> names = new ArrayList<>();
    for (AnnotationMirror annotation : annotations(element)) {
      if (NAMING_A_MEMBER.contains(name(annotation))) {
        int before = names.size();
        for (AnnotationValue value : values(annotation)) {
          if (value.getValue() instanceof String text && !text.isBlank()) {
            names.add(text.replaceFirst("\\(.*", "").strip());
          }
        }
        if (names.size() == before) {
          names.add(element.getSimpleName().toString());
        }
      }
    }
    return names;
  }

  /** The type and all that it extends or implements, nearest first. */
  Set<TypeElement> lineage(TypeElement type) {
    Set<TypeElement> lineage = new LinkedHashSet<>(List.of(type));
    for (TypeMirror above : trees.types().directSupertypes(type.asType())) {
      if (trees.types().asElement(above) instanceof TypeElement parent) {
        lineage.addAll(lineage(parent));
      }
    }
    return lineage;
  }

  TypeElement typeNamed(String binaryName) {
    for (CheckTrees.Declaration declaration : trees.declarations()) {
      if (trees.element(declaration.path()) instanceof TypeElement type
          && trees.elements().getBinaryName(type).contentEquals(binaryName)) {
        return type;
      }
    }
    TypeElement type = trees.elements().getTypeElement(binaryName.replace('$', '.'));
    if (type == null) {
      throw new IllegalStateException("No source declares the check class " + binaryName);
    }
    return type;
  }

  private Element inherited(TypeElement type, String signature) {
    for (TypeElement owner : lineage(type)) {
      for (TypeElement nested : ElementFilter.typesIn(owner.getEnclosedElements())) {
        if (nested.getSimpleName().contentEquals(signature)) {
          return nested;
        }
      }
      for (ExecutableElement method : ElementFilter.methodsIn(owner.getEnclosedElements())) {
        String parameters =
            method.getParameters().stream()
                .map(parameter -> reflectedName(trees.types().erasure(parameter.asType())))
                .collect(Collectors.joining(",", "(", ")"));
        if (withoutPackages(signature)
            .equals(method.getSimpleName() + withoutPackages(parameters))) {
          return method;
        }
      }
    }
    throw new IllegalStateException(type + " has no " + signature);
  }

  /** Packages are left out, since a given type may not have resolved to its own. */
  private static String withoutPackages(String signature) {
    return signature.replaceAll("(?<=[(,]|\\[L)[^(,)\\[]*\\.", "").replace("[L", "[");
  }

  /** As {@link Class#getName}. */
  private String reflectedName(TypeMirror type) {
    if (type instanceof ArrayType array) {
      TypeMirror item = array.getComponentType();
      return "["
          + switch (item.getKind()) {
            case ARRAY -> reflectedName(item);
            case BOOLEAN -> "Z";
            case LONG -> "J";
            case BYTE, CHAR, DOUBLE, FLOAT, INT, SHORT -> item.getKind().name().substring(0, 1);
            default -> "L" + reflectedName(item) + ";";
          };
    }
    return trees.types().asElement(type) instanceof TypeElement element
        ? trees.elements().getBinaryName(element).toString()
        : type.toString();
  }

  /** With those on the annotations' own types, and those in a container of repeats. */
  private static List<AnnotationMirror> annotations(Element element) {
    List<AnnotationMirror> found = new ArrayList<>(element.getAnnotationMirrors());
    Set<Element> opened = new HashSet<>();
    for (int i = 0; i < found.size(); i++) {
      Element type = found.get(i).getAnnotationType().asElement();
      for (AnnotationValue value : values(found.get(i))) {
        if (value.getValue() instanceof AnnotationMirror repeated) {
          found.add(repeated);
        }
      }
      if (opened.add(type)) {
        found.addAll(type.getAnnotationMirrors());
      }
    }
    return found;
  }

  private static List<AnnotationValue> values(AnnotationMirror annotation) {
    List<AnnotationValue> values = new ArrayList<>();
    annotation
        .getElementValues()
        .forEach(
            (name, value) -> {
              if (name.getSimpleName().contentEquals("value")) {
                List<?> items = value.getValue() instanceof List<?> list ? list : List.of(value);
                items.forEach(item -> values.add((AnnotationValue) item));
              }
            });
    return values;
  }

  private static String name(AnnotationMirror annotation) {
    return annotation.getAnnotationType().asElement().getSimpleName().toString();
  }
}
