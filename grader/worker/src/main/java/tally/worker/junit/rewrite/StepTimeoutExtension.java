package tally.worker.junit.rewrite;

import de.tum.in.test.api.StrictTimeout;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.api.extension.DynamicTestInvocationContext;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.InvocationInterceptor;
import org.junit.jupiter.api.extension.ReflectiveInvocationContext;
import org.junit.platform.commons.support.AnnotationSupport;

/** Added to classes that use Jupiter's or Ares's timeouts, so that these limit steps. */
@Retention(RetentionPolicy.RUNTIME)
@ExtendWith(StepTimeoutExtension.Limiter.class)
public @interface StepTimeoutExtension {
  /**
   * Jupiter's timeout on a class holds for its tests alone, and Ares's for each method that runs.
   */
  final class Limiter implements InvocationInterceptor {
    /** The nearest timeout of either kind, given a test's method and then its classes. */
    public static Optional<Duration> timeoutOf(List<AnnotatedElement> elements) {
      return jupiters(elements).or(() -> strict(elements));
    }

    @Override
    public void interceptTestMethod(
        Invocation<@Nullable Void> call,
        ReflectiveInvocationContext<Method> method,
        ExtensionContext context)
        throws Throwable {
      within(timeoutOf(around(context)), call);
    }

    @Override
    public void interceptTestTemplateMethod(
        Invocation<@Nullable Void> call,
        ReflectiveInvocationContext<Method> method,
        ExtensionContext context)
        throws Throwable {
      within(timeoutOf(around(context)), call);
    }

    @Override
    public void interceptBeforeAllMethod(
        Invocation<@Nullable Void> call,
        ReflectiveInvocationContext<Method> method,
        ExtensionContext context)
        throws Throwable {
      within(ofLifecycle(method, context), call);
    }

    @Override
    public void interceptBeforeEachMethod(
        Invocation<@Nullable Void> call,
        ReflectiveInvocationContext<Method> method,
        ExtensionContext context)
        throws Throwable {
      within(ofLifecycle(method, context), call);
    }

    @Override
    public void interceptAfterEachMethod(
        Invocation<@Nullable Void> call,
        ReflectiveInvocationContext<Method> method,
        ExtensionContext context)
        throws Throwable {
      within(ofLifecycle(method, context), call);
    }

    @Override
    public void interceptAfterAllMethod(
        Invocation<@Nullable Void> call,
        ReflectiveInvocationContext<Method> method,
        ExtensionContext context)
        throws Throwable {
      within(ofLifecycle(method, context), call);
    }

    @Override
    public <T> T interceptTestFactoryMethod(
        Invocation<T> call, ReflectiveInvocationContext<Method> method, ExtensionContext context)
        throws Throwable {
      return within(timeoutOf(around(context)), call);
    }

    @Override
    public void interceptDynamicTest(
        Invocation<@Nullable Void> call,
        DynamicTestInvocationContext test,
        ExtensionContext context)
        throws Throwable {
      within(strict(around(context)), call);
    }

    private static <T extends @Nullable Object> T within(
        Optional<Duration> limit, Invocation<T> call) throws Throwable {
      return limit.isEmpty()
          ? call.proceed()
          : StepTimeouts.assertTimeout(limit.get(), call::proceed);
    }

    private static Optional<Duration> ofLifecycle(
        ReflectiveInvocationContext<Method> method, ExtensionContext context) {
      return jupiters(List.of(method.getExecutable())).or(() -> strict(around(context)));
    }

    private static List<AnnotatedElement> around(ExtensionContext context) {
      return Stream.iterate(context, Objects::nonNull, it -> it.getParent().orElse(null))
          .flatMap(it -> it.getElement().stream())
          .toList();
    }

    private static Optional<Duration> jupiters(List<AnnotatedElement> elements) {
      return elements.stream()
          .flatMap(element -> AnnotationSupport.findAnnotation(element, Timeout.class).stream())
          .map(limit -> Duration.ofNanos(limit.unit().toNanos(limit.value())))
          .findFirst();
    }

    private static Optional<Duration> strict(List<AnnotatedElement> elements) {
      return elements.stream()
          .flatMap(
              element -> AnnotationSupport.findAnnotation(element, StrictTimeout.class).stream())
          .map(limit -> Duration.ofNanos(limit.unit().toNanos(limit.value())))
          .findFirst();
    }
  }
}
