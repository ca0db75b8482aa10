package tally.worker.junit;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.junit.platform.commons.JUnitException;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.launcher.TagFilter;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;
import tally.protocol.job.Remark;
import tally.protocol.outcome.Visibility;
import tally.protocol.util.UsageException;

/** Finds the test methods of an exercise's checks, in source order, and those that will not run. */
final class TestDiscovery {
  private final CheckLoaders checks;
  private final Map<String, TestMethod> methods = new LinkedHashMap<>();
  private final Map<String, GradingAnnotation> graded = new LinkedHashMap<>();
  private final Set<Method> found = new HashSet<>();
  private final List<Remark> remarks = new ArrayList<>();
  private final PostDiscoveryFilter tags;

  /** Every node as the engines found it, before the launcher pruned the plan. */
  private final List<TestIdentifier> unpruned = new ArrayList<>();

  private final Set<String> rejectedByTags = new HashSet<>();
  private final Set<String> leftOut = new LinkedHashSet<>();

  TestDiscovery(TestLauncher junit, ClassLoader loader, CheckLoaders checks) {
    this.checks = checks;
    this.tags = tagFilter(checks.settings().tags());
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
    TestPlan jupiter =
        junit.discoverJupiter(loader, selectors(outer), checks.configuration(), this::inspect);
    // A parameterized class has no methods in the plan until it runs.
    unpruned.forEach(jupiter::addInternal);
    collect(jupiter, ids);
    List<Class<?>> old = outer.stream().filter(UnrunTests::isJUnit3Or4).toList();
    if (!old.isEmpty()) {
      collect(junit.discoverVintage(loader, selectors(old), ids, this::inspect), ids);
    }
    remarks.addAll(UnrunTests.among(classes, found));
    if (!checks.settings().tags().isEmpty()) {
      String names = leftOut.isEmpty() ? "no test" : String.join(", ", leftOut);
      remarks.add(
          new Remark(Remark.Kind.NOTE, "\"tags\" in exercise.json leaves out " + names + "."));
    }
    checks.configuration().keySet().stream()
        .filter(key -> key.matches("junit\\.jupiter\\.execution\\.timeout\\..*(?<!mode\\.)default"))
        .sorted()
        .forEach(
            key ->
                remarks.add(
                    new Remark(
                        Remark.Kind.NOTE,
                        key
                            + " has no effect in Tally. To limit the steps, put @Timeout on the class.")));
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

  private static PostDiscoveryFilter tagFilter(String expression) {
    try {
      return expression.isEmpty()
          ? node -> FilterResult.includedIf(true)
          : TagFilter.includeTags(expression);
    } catch (JUnitException e) {
      throw new UsageException(
          "exercise.json: \"tags\" must be an expression such as \"fast & !bonus\". "
              + e.getMessage(),
          e);
    }
  }

  private FilterResult inspect(TestDescriptor node) {
    if (!node.isRoot()) {
      unpruned.add(TestIdentifier.from(node));
    }
    if (tags.apply(node).excluded()) {
      rejectedByTags.add(node.getUniqueId().toString());
    }
    return FilterResult.includedIf(true);
  }

  private static List<? extends DiscoverySelector> selectors(List<Class<?>> classes) {
    return classes.stream().map(DiscoverySelectors::selectClass).toList();
  }

  private void collect(TestPlan plan, VintageIds ids) {
    plan.getRoots().forEach(root -> collect(plan, root, ids));
  }

  private void collect(TestPlan plan, TestIdentifier node, VintageIds ids) {
    Method method = TestAnnotations.elementOf(node) instanceof Method it ? it : null;
    if (VintageIds.isVintage(node.getUniqueId()) ? ids.isCheck(node) : method != null) {
      String id = VintageIds.methodId(ids.idOf(node));
      boolean allOrdered =
          checks.configuration().containsKey("junit.jupiter.testmethod.order.default");
      TestMethod test = TestMethod.of(id, method, plan, node, allOrdered);
      Optional.ofNullable(method).ifPresent(found::add);
      if (rejectedByTags.contains(node.getUniqueId())) {
        leftOut.add("\"" + test.name() + "\"");
      } else {
        methods.putIfAbsent(id, test);
        GradingAnnotation.of(TestAnnotations.of(plan, node)).ifPresent(it -> graded.put(id, it));
      }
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
