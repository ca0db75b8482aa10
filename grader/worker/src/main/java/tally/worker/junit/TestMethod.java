package tally.worker.junit;

import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.FixMethodOrder;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;
import tally.api.Cost;
import tally.api.Ladder;
import tally.api.Points;
import tally.protocol.outcome.CheckKind;
import tally.protocol.outcome.Visibility;
import tally.protocol.util.UsageException;

/**
 * A test method, which is one check or, when it is parameterized or a factory, several.
 *
 * @param unit the id of what must share static state with it: itself, or a class with ordered tests
 * @param points what its cases share; null when it takes part of what the other methods leave
 * @param pointsEach whether each case is worth {@code points}, as in other graders
 */
record TestMethod(
    String id,
    String unit,
    String name,
    CheckKind kind,
    Visibility visibility,
    @Nullable BigDecimal points,
    boolean pointsEach) {
  /**
   * @param method null for a JUnit 3 test that overrides {@code runTest}
   * @param allOrdered whether the suite's settings give every Jupiter class an order of methods
   */
  static TestMethod of(
      String id, @Nullable Method method, TestPlan plan, TestIdentifier node, boolean allOrdered) {
    TestAnnotations annotations = TestAnnotations.of(plan, node);
    boolean vintage = VintageIds.isVintage(id);
    String identifier = method == null ? node.getDisplayName() : method.getName();
    boolean cost =
        (method != null && List.of(method.getParameterTypes()).contains(Ladder.class))
            || annotations.nearest(Cost.class).isPresent();
    Points points = method == null ? null : method.getAnnotation(Points.class);
    if (points != null && !(points.value() >= 0 && Double.isFinite(points.value()))) {
      throw new UsageException("@Points on " + identifier + " must be 0 or more.");
    }
    String unit = id;
    String name =
        vintage || node.getDisplayName().startsWith(identifier + "(")
            ? inWords(identifier)
            : node.getDisplayName();
    for (TestIdentifier above : TestAnnotations.lineage(plan, node)) {
      if (TestAnnotations.elementOf(above) instanceof Class<?> type) {
        boolean ordered =
            vintage
                ? type.isAnnotationPresent(FixMethodOrder.class)
                : allOrdered || AnnotationSupport.isAnnotated(type, TestMethodOrder.class);
        unit = ordered ? above.getUniqueId() : unit;
        name =
            type.isMemberClass()
                ? (vintage ? type.getSimpleName() : above.getDisplayName()) + ": " + name
                : name;
      }
    }
    return new TestMethod(
        id,
        unit,
        name,
        cost ? CheckKind.COST : CheckKind.CORRECTNESS,
        annotations.visibility(),
        points == null ? null : BigDecimal.valueOf(points.value()),
        false);
  }

  TestMethod inUnit(String other) {
    return new TestMethod(id, other, name, kind, visibility, points, pointsEach);
  }

  /** With another grader's annotation applied. Tally's own annotations come first. */
  TestMethod graded(GradingAnnotation annotation) {
    return new TestMethod(
        id,
        unit,
        Objects.requireNonNullElse(annotation.name(), name),
        kind,
        visibility == Visibility.VISIBLE ? annotation.visibility() : visibility,
        points == null ? annotation.worth("\"" + name + "\"") : points,
        points == null);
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
