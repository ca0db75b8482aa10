package tally.worker.junit;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;
import tally.protocol.job.Remark;
import tally.protocol.outcome.Visibility;

/** Finds the test methods of an exercise's checks, in source order, and those that will not run. */
final class TestDiscovery {
  private final CheckLoaders checks;
  private final Map<String, TestMethod> methods = new LinkedHashMap<>();
  private final Map<String, GradingAnnotation> graded = new LinkedHashMap<>();
  private final Set<Method> found = new HashSet<>();
  private final List<Remark> remarks = new ArrayList<>();

  TestDiscovery(TestLauncher junit, ClassLoader loader, CheckLoaders checks) {
    this.checks = checks;
    List<Class<?>> classes = new ArrayList<>();
    for (String name : checks.checks().classes().byName().keySet()) {
      classes.add(DiscoverySelectors.selectClass(loader, name.replace('/', '.')).getJavaClass());
    }
    List<Class<?>> outer =
        classes.stream()
            .filter(
                type ->
                    type.getEnclosingClass() == null
                        || (type.isMemberClass() && Modifier.isStatic(type.getModifiers())))
            .toList();
    VintageIds ids = new VintageIds(null);
    collect(junit.discoverJupiter(loader, selectors(outer), checks.configuration()), ids);
    List<Class<?>> old = outer.stream().filter(UnrunTests::isJUnit3Or4).toList();
    if (!old.isEmpty()) {
      collect(junit.discoverVintage(loader, selectors(old), ids), ids);
    }
    remarks.addAll(UnrunTests.among(classes, found));
    if (!graded.isEmpty()) {
      applyGradingAnnotations();
    }
  }

  List<TestMethod> methods() {
    return List.copyOf(methods.values());
  }

  List<Remark> remarks() {
    return remarks;
  }

  private static List<? extends DiscoverySelector> selectors(List<Class<?>> classes) {
    return classes.stream().map(DiscoverySelectors::selectClass).toList();
  }

  private void collect(TestPlan plan, VintageIds ids) {
    plan.getRoots().forEach(root -> collect(plan, root, ids));
  }

  private void collect(TestPlan plan, TestIdentifier node, VintageIds ids) {
    boolean vintage = VintageIds.isVintage(node.getUniqueId());
    if (TestAnnotations.elementOf(node) instanceof Method method
        && (!vintage || ids.isCheck(node))) {
      String id =
          vintage ? VintageIds.methodId(node.getUniqueIdObject(), method) : node.getUniqueId();
      boolean allOrdered =
          checks.configuration().containsKey("junit.jupiter.testmethod.order.default");
      found.add(method);
      methods.putIfAbsent(id, TestMethod.of(id, method, plan, node, allOrdered));
      GradingAnnotation.of(TestAnnotations.of(plan, node)).ifPresent(it -> graded.put(id, it));
      return;
    }
    plan.getChildren(node).stream()
        .sorted(Comparator.comparingInt(this::firstLine).thenComparing(TestIdentifier::getUniqueId))
        .forEach(child -> collect(plan, child, ids));
  }

  private int firstLine(TestIdentifier node) {
    return TestAnnotations.elementOf(node) instanceof Method method
        ? checks.checks().firstLine(method)
        : Integer.MAX_VALUE;
  }

  /** A test with no such annotation is worth 1 to PrairieLearn, and is not graded by the others. */
  private void applyGradingAnnotations() {
    GradingAnnotation first = graded.values().iterator().next();
    if (!checks.settings().gradingAnnotations()) {
      remarks.add(
          new Remark(
              Remark.Kind.WARNING,
              "The tests carry "
                  + first.shown()
                  + ", which Tally ignores"
                  + (graded.values().stream().anyMatch(it -> it.visibility() != Visibility.VISIBLE)
                      ? ", so students see even those that it hides"
                      : "")
                  + ". To use the tests' own weights, add \"gradingAnnotations\": true to exercise.json."));
      return;
    }
    GradingAnnotation absent =
        new GradingAnnotation(first.isTag(), first.isTag() ? "1" : "0", null, Visibility.VISIBLE);
    for (TestMethod method : methods()) {
      if (!graded.containsKey(method.id()) && method.points() == null && !first.isTag()) {
        remarks.add(
            new Remark(
                Remark.Kind.WARNING,
                "\"" + method.name() + "\" has no @GradedTest, so it is worth nothing."));
      }
      methods.put(method.id(), method.graded(graded.getOrDefault(method.id(), absent)));
    }
  }
}
