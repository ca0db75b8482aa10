package tally.worker.junit;

import de.tum.in.test.api.jupiter.Public;
import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.platform.launcher.TestPlan;
import tally.api.AfterDueDate;
import tally.api.Hidden;
import tally.protocol.outcome.Visibility;
import tally.worker.junit.rewrite.StepTimeoutExtension;

/**
 * Reads the annotations that hold for one test.
 *
 * @param elements its method, and then the classes around it, nearest first
 */
record TestAnnotations(List<AnnotatedElement> elements) {
  static TestAnnotations of(TestPlan plan, TestIdentifier node) {
    return new TestAnnotations(
        lineage(plan, node).stream()
            .map(TestAnnotations::elementOf)
            .filter(Objects::nonNull)
            .toList());
  }

  /** The node and all above it, nearest first. */
  static List<TestIdentifier> lineage(TestPlan plan, TestIdentifier node) {
    return Stream.iterate(node, Objects::nonNull, child -> plan.getParent(child).orElse(null))
        .toList();
  }

  static @Nullable AnnotatedElement elementOf(TestIdentifier node) {
    TestSource source = node.getSource().orElse(null);
    if (node.isTest() && VintageIds.isVintage(node.getUniqueId())) {
      return VintageIds.methodOf(source, node.getDisplayName());
    } else if (source instanceof ClassSource type) {
      return type.getJavaClass();
    }
    return source instanceof MethodSource method ? method.getJavaMethod() : null;
  }

  <A extends Annotation> Optional<A> nearest(Class<A> type) {
    return elements.stream()
        .flatMap(element -> AnnotationSupport.findAnnotation(element, type).stream())
        .findFirst();
  }

  @Nullable Duration timeout() {
    return StepTimeoutExtension.Limiter.timeoutOf(elements).orElse(null);
  }

  Visibility visibility() {
    if (nearest(Hidden.class).isPresent() || isHiddenByAres()) {
      return Visibility.HIDDEN;
    }
    return nearest(AfterDueDate.class).isPresent() ? Visibility.AFTER_DUE_DATE : Visibility.VISIBLE;
  }

  /** In Ares, a public method of a hidden class is public. */
  private boolean isHiddenByAres() {
    for (AnnotatedElement element : elements) {
      if (AnnotationSupport.isAnnotated(element, de.tum.in.test.api.jupiter.Hidden.class)) {
        return true;
      } else if (AnnotationSupport.isAnnotated(element, Public.class)) {
        return false;
      }
    }
    return false;
  }
}
