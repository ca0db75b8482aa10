package tally.worker.junit;

import java.lang.reflect.AnnotatedElement;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.internal.runners.ErrorReportingRunner;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.TestFactory;
import org.junit.platform.commons.annotation.Testable;
import org.junit.platform.commons.support.AnnotationSupport;
import org.junit.runner.Request;
import org.junit.runner.Runner;
import org.junit.runner.notification.Failure;
import org.junit.runner.notification.RunListener;
import org.junit.runner.notification.RunNotifier;
import tally.protocol.job.Remark;

/** Names the methods that are marked as tests and that JUnit passes over, each with the reason. */
final class UnrunTests {
  /** Simple names, so that the marks of frameworks which Tally does not run are seen too. */
  private static final Set<String> MARKS = Set.of("Test", "Theory", "GradedTest", "Points");

  private UnrunTests() {}

  static List<Remark> among(List<Class<?>> classes, Set<Method> found) {
    List<Remark> remarks = new ArrayList<>();
    for (Class<?> type : classes) {
      Stream.of(type.getDeclaredMethods())
          .filter(method -> !method.isSynthetic() && isMarked(method))
          .filter(method -> !found.contains(method) && !isReplaced(method, classes, found))
          .sorted(Comparator.comparing(Method::getName))
          .forEach(
              method ->
                  remarks.add(
                      new Remark(
                          Remark.Kind.UNRUN,
                          "%s.%s is marked as a test but does not run: %s"
                              .formatted(shown(type), method.getName(), reason(method)))));
    }
    return remarks;
  }

  static boolean isJUnit3Or4(Class<?> type) {
    return isTestCase(type)
        || hasSuiteMethod(type)
        || has(type, "org.junit.runner.RunWith")
        || Stream.of(type.getMethods()).anyMatch(method -> has(method, "org.junit.Test"));
  }

  static boolean hasSuiteMethod(Class<?> type) {
    return Stream.of(type.getMethods())
        .anyMatch(
            method ->
                method.getName().equals("suite")
                    && method.getReturnType().getName().startsWith("junit."));
  }

  private static boolean isMarked(Method method) {
    return AnnotationSupport.isAnnotated(method, Testable.class)
        || Stream.of(method.getAnnotations())
            .anyMatch(mark -> MARKS.contains(mark.annotationType().getSimpleName()))
        || (isTestCase(method.getDeclaringClass())
            && method.getName().startsWith("test")
            && method.getParameterCount() == 0
            && method.getReturnType() == void.class
            && !Modifier.isPrivate(method.getModifiers()));
  }

  private static boolean isReplaced(Method method, List<Class<?>> classes, Set<Method> found) {
    Class<?> owner = method.getDeclaringClass();
    return !Modifier.isPrivate(method.getModifiers())
        && classes.stream()
            .filter(type -> type != owner && owner.isAssignableFrom(type))
            .flatMap(type -> Stream.of(type.getDeclaredMethods()))
            .anyMatch(
                other ->
                    other.getName().equals(method.getName())
                        && Arrays.equals(other.getParameterTypes(), method.getParameterTypes())
                        && (isMarked(other) || found.contains(other)));
  }

  private static String reason(Method method) {
    Class<?> type = method.getDeclaringClass();
    boolean jupiter = AnnotationSupport.isAnnotated(method, Testable.class);
    boolean old = !jupiter && (has(method, "org.junit.Test") || isTestCase(type));
    if (Modifier.isPrivate(method.getModifiers())) {
      return "it is private.";
    } else if (Modifier.isStatic(method.getModifiers())) {
      return "it is static.";
    } else if (old
        && !(Modifier.isPublic(method.getModifiers()) && Modifier.isPublic(type.getModifiers()))) {
      return "JUnit 3 and 4 need both the method and its class to be public.";
    } else if ((jupiter || old)
        && method.getReturnType() != void.class
        && !method.isAnnotationPresent(TestFactory.class)) {
      return "it must return void.";
    } else if (Modifier.isAbstract(type.getModifiers())) {
      return "its class is abstract, and no test class inherits it unchanged.";
    } else if (Modifier.isPrivate(type.getModifiers())
        || type.isLocalClass()
        || type.isAnonymousClass()) {
      return "its class is private or local.";
    } else if (type.isMemberClass()
        && !Modifier.isStatic(type.getModifiers())
        && !type.isAnnotationPresent(Nested.class)) {
      return "its class is an inner class without @Nested.";
    } else if (old && isTestCase(type) && !method.getName().startsWith("test")) {
      return "in a subclass of TestCase, only methods whose names start with \"test\" run.";
    }
    return (old ? JUnit4Objections.to(type) : Optional.<String>empty())
        .orElse(
            "JUnit finds no test in it. Tally runs the tests of JUnit Jupiter, JUnit 4 and JUnit 3.");
  }

  private static boolean isTestCase(Class<?> type) {
    return Stream.<Class<?>>iterate(type, Objects::nonNull, Class::getSuperclass)
        .anyMatch(parent -> parent.getName().equals("junit.framework.TestCase"));
  }

  /** By name, so that JUnit 4 is loaded only where it is used. */
  private static boolean has(AnnotatedElement element, String annotation) {
    return Stream.of(element.getAnnotations())
        .anyMatch(mark -> mark.annotationType().getName().equals(annotation));
  }

  private static String shown(Class<?> type) {
    return type.getName().substring(type.getName().lastIndexOf('.') + 1).replace('$', '.');
  }

  /** Collects why JUnit 4 refuses a whole class. */
  private static final class JUnit4Objections extends RunListener {
    private final List<String> messages = new ArrayList<>();

    static Optional<String> to(Class<?> type) {
      Runner runner = Request.aClass(type).getRunner();
      if (!(runner instanceof ErrorReportingRunner)) {
        return Optional.empty();
      }
      JUnit4Objections objections = new JUnit4Objections();
      RunNotifier notifier = new RunNotifier();
      notifier.addListener(objections);
      runner.run(notifier);
      return Optional.of("JUnit 4 refuses its class. " + String.join(" ", objections.messages));
    }

    @Override
    public void testFailure(Failure failure) {
      messages.add(
          Objects.toString(failure.getMessage(), failure.getException().toString())
              .replaceAll("\\s+", " "));
    }
  }
}
