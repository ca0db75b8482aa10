package tally.worker.junit;

import java.lang.annotation.Annotation;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;
import tally.api.AfterDueDate;
import tally.api.Cost;
import tally.api.Hidden;
import tally.api.Ladder;
import tally.api.Points;
import tally.protocol.outcome.CheckKind;
import tally.protocol.outcome.Visibility;
import tally.protocol.util.UsageException;
import tally.worker.junit.rewrite.CheckClassRewriter;

/**
 * A test method, which is one check or, when it is parameterized or a factory, several.
 *
 * @param id JUnit's unique id
 * @param unit the id of what must share static state with it: itself, or a class with ordered tests
 */
record TestMethod(
    String id,
    String unit,
    String name,
    CheckKind kind,
    Visibility visibility,
    @Nullable BigDecimal points) {

  /** The methods of all test classes, in source order. */
  static List<TestMethod> discover(
      TestLauncher junit, ClassLoader loader, CheckClassRewriter checks) {
    List<DiscoverySelector> selectors = new ArrayList<>();
    for (String name : checks.classes().byName().keySet()) {
      Class<?> type = DiscoverySelectors.selectClass(loader, name.replace('/', '.')).getJavaClass();
      if (type.getEnclosingClass() == null
          || (type.isMemberClass() && Modifier.isStatic(type.getModifiers()))) {
        selectors.add(DiscoverySelectors.selectClass(type));
      }
    }
    TestPlan plan = junit.discover(loader, selectors);
    List<TestMethod> methods = new ArrayList<>();
    plan.getRoots().forEach(root -> collect(plan, root, checks, methods));
    return methods;
  }

  private static void collect(
      TestPlan plan, TestIdentifier node, CheckClassRewriter checks, List<TestMethod> methods) {
    Method method = methodOf(node);
    if (method != null) {
      methods.add(describe(plan, node, method));
      return;
    }
    plan.getChildren(node).stream()
        .sorted(
            Comparator.comparingInt(
                    (TestIdentifier child) ->
                        Optional.ofNullable(methodOf(child))
                            .map(checks::firstLine)
                            .orElse(Integer.MAX_VALUE))
                .thenComparing(TestIdentifier::getUniqueId))
        .forEach(child -> collect(plan, child, checks, methods));
  }

  private static TestMethod describe(TestPlan plan, TestIdentifier node, Method method) {
    boolean cost =
        List.of(method.getParameterTypes()).contains(Ladder.class)
            || annotation(plan, node, Cost.class).isPresent();
    Visibility visibility =
        annotation(plan, node, Hidden.class).isPresent()
            ? Visibility.HIDDEN
            : annotation(plan, node, AfterDueDate.class).isPresent()
                ? Visibility.AFTER_DUE_DATE
                : Visibility.VISIBLE;
    Points points = method.getAnnotation(Points.class);
    if (points != null && !(points.value() >= 0 && Double.isFinite(points.value()))) {
      throw new UsageException("@Points on " + method.getName() + " must be 0 or more.");
    }
    String unit = node.getUniqueId();
    String name =
        node.getDisplayName().startsWith(method.getName() + "(")
            ? inWords(method.getName())
            : node.getDisplayName();
    for (TestIdentifier above : lineage(plan, node)) {
      if (elementOf(above) instanceof Class<?> type) {
        unit =
            AnnotationSupport.isAnnotated(type, TestMethodOrder.class) ? above.getUniqueId() : unit;
        name = type.isMemberClass() ? above.getDisplayName() + ": " + name : name;
      }
    }
    return new TestMethod(
        node.getUniqueId(),
        unit,
        name,
        cost ? CheckKind.COST : CheckKind.CORRECTNESS,
        visibility,
        points == null ? null : BigDecimal.valueOf(points.value()));
  }

  /** The nearest such annotation on a test's method or on the classes around it. */
  static <A extends Annotation> Optional<A> annotation(
      TestPlan plan, TestIdentifier node, Class<A> type) {
    return lineage(plan, node).stream()
        .map(TestMethod::elementOf)
        .filter(Objects::nonNull)
        .flatMap(element -> AnnotationSupport.findAnnotation(element, type).stream())
        .findFirst();
  }

  private static List<TestIdentifier> lineage(TestPlan plan, TestIdentifier node) {
    return Stream.iterate(node, Objects::nonNull, child -> plan.getParent(child).orElse(null))
        .toList();
  }

  private static java.lang.reflect.@Nullable AnnotatedElement elementOf(TestIdentifier node) {
    return node.getSource().orElse(null) instanceof ClassSource source
        ? source.getJavaClass()
        : methodOf(node);
  }

  private static @Nullable Method methodOf(TestIdentifier node) {
    return node.getSource().orElse(null) instanceof MethodSource source
        ? source.getJavaMethod()
        : null;
  }

  /** "keepsEqualKeysInOrder" becomes "keeps equal keys in order". */
  static String inWords(String identifier) {
    String spaced =
        identifier
            .replaceAll(
                "(?<=[\\p{Ll}\\d])(?=\\p{Lu})|(?<=\\p{Lu})(?=\\p{Lu}\\p{Ll})|(?<=\\p{Ll})(?=\\d)|_+",
                " ")
            .strip();
    return Stream.of(spaced.split(" +"))
        .map(word -> word.matches("\\p{Lu}{2,}.*") ? word : word.toLowerCase(Locale.ROOT))
        .collect(Collectors.joining(" "));
  }
}
