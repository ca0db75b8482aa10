package tally.worker.junit;

import java.lang.annotation.Annotation;
import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.math.BigDecimal;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Tag;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.platform.commons.support.ReflectionSupport;
import tally.protocol.outcome.Visibility;
import tally.protocol.util.UsageException;

/**
 * What another grader's annotation says of a test: {@code @GradedTest} of Gradescope or jGrade, or
 * PrairieLearn's {@code @Tag("points=N")}. Courses keep their own copies of {@code GradedTest}, in
 * packages of their own, so it is known by its simple name.
 *
 * @param points as written, for each case of the method
 * @param name null when the test keeps its usual name
 */
record GradingAnnotation(
    boolean isTag, String points, @Nullable String name, Visibility visibility) {
  private static final String TAG = "points=";

  static Optional<GradingAnnotation> of(TestAnnotations test) {
    for (AnnotatedElement element : test.elements()) {
      for (Annotation annotation : element.getAnnotations()) {
        if (annotation.annotationType().getSimpleName().equals("GradedTest")) {
          return Optional.of(graded(annotation));
        }
      }
      for (Tag tag : AnnotationSupport.findRepeatableAnnotations(element, Tag.class)) {
        if (tag.value().strip().startsWith(TAG)) {
          return Optional.of(
              new GradingAnnotation(
                  true, tag.value().strip().substring(TAG.length()), null, Visibility.VISIBLE));
        }
      }
    }
    return Optional.empty();
  }

  String shown() {
    return isTag ? "@Tag(\"points=...\")" : "@GradedTest";
  }

  BigDecimal worth(String method) {
    if (!points.matches("\\d{1,9}(\\.\\d*)?(E-?\\d)?|\\.\\d+")) {
      throw new UsageException(
          "%s on %s gives \"%s\" points. They must be a number, 0 or more."
              .formatted(shown(), method, points));
    }
    return new BigDecimal(points);
  }

  private static GradingAnnotation graded(Annotation annotation) {
    String points =
        Stream.of("max_score", "points", "marks")
            .flatMap(key -> value(annotation, key).stream())
            .findFirst()
            .map(String::valueOf)
            .orElse("1");
    String name =
        value(annotation, "name")
            .filter(text -> !text.equals(defaultName(annotation)))
            .map(String::valueOf)
            .filter(text -> !text.isBlank())
            .orElse(null);
    String shown =
        value(annotation, "visibility")
            .map(String::valueOf)
            .orElse("visible")
            .toLowerCase(Locale.ROOT);
    Visibility visibility =
        switch (shown) {
          case "visible" -> Visibility.VISIBLE;
          case "after_due_date", "after_published" -> Visibility.AFTER_DUE_DATE;
          default -> Visibility.HIDDEN;
        };
    return new GradingAnnotation(false, points, name, visibility);
  }

  private static @Nullable Object defaultName(Annotation annotation) {
    return member(annotation, "name").map(Method::getDefaultValue).orElse(null);
  }

  private static Optional<Object> value(Annotation annotation, String key) {
    return member(annotation, key)
        .map(method -> ReflectionSupport.invokeMethod(method, annotation));
  }

  private static Optional<Method> member(Annotation annotation, String key) {
    return Stream.of(annotation.annotationType().getDeclaredMethods())
        .filter(method -> method.getName().equals(key))
        .findFirst();
  }
}
