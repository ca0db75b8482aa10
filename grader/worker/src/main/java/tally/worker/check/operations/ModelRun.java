package tally.worker.check.operations;

import java.lang.invoke.MethodType;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tally.api.Operations;
import tally.worker.check.Thrown;

/** Runs sequences on a check's model, whose methods are found by the operations' names. */
final class ModelRun<S> {
  private final Operations.Parts<S> parts;
  private final Map<String, Method> methods = new HashMap<>();

  /** The model threw an exception that is no right result, so the sequence is not a valid one. */
  static final class Refused extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Refused(String operation, @Nullable Throwable cause) {
      super(
          "The model's %s threw %s. List it with orThrowing if that is a right result"
              .formatted(operation, cause),
          cause);
    }
  }

  ModelRun(Operations.Parts<S> parts) {
    this.parts = parts;
  }

  /** The right result of each call. */
  List<@Nullable Object> results(int n, List<Step<S>> steps) {
    Object model = Objects.requireNonNull(parts.model()).apply(n);
    List<@Nullable Object> results = new ArrayList<>();
    for (Step<S> step : steps) {
      String name = step.operation().name();
      @Nullable Object[] arguments = Stream.of(step.arguments()).map(SequenceRun::copyOf).toArray();
      try {
        Object result =
            methods.computeIfAbsent(name, unused -> method(model, step)).invoke(model, arguments);
        results.add(step.operation().returns() ? SequenceRun.snapshot(result, () -> {}) : null);
      } catch (InvocationTargetException e) {
        Throwable cause = Objects.requireNonNull(e.getCause());
        results.add(
            Thrown.among(parts.exceptions(), cause).orElseThrow(() -> new Refused(name, cause)));
      } catch (IllegalAccessException e) {
        throw new IllegalArgumentException("The model's " + name + " cannot be called", e);
      }
    }
    return results;
  }

  private Method method(Object model, Step<S> step) {
    String name = step.operation().name();
    Class<?> type = model.getClass();
    List<Method> found = fitting(type.getDeclaredMethods(), step);
    found = found.isEmpty() ? fitting(type.getMethods(), step) : found;
    if (found.size() != 1) {
      throw new IllegalArgumentException(
          "The model, %s, has %s%s for these arguments. Write a small class with one method for each operation"
              .formatted(
                  type.getSimpleName(), found.isEmpty() ? "no method " : "several methods ", name));
    }
    return found.get(0);
  }

  private List<Method> fitting(Method[] candidates, Step<S> step) {
    @Nullable Object[] arguments = step.arguments();
    return Stream.of(candidates)
        .filter(method -> method.getName().equals(step.operation().name()) && !method.isBridge())
        .filter(method -> method.getParameterCount() == arguments.length)
        .filter(
            method ->
                IntStream.range(0, arguments.length)
                    .allMatch(i -> accepts(method.getParameterTypes()[i], arguments[i])))
        .filter(Method::trySetAccessible)
        .toList();
  }

  private static boolean accepts(Class<?> parameter, @Nullable Object argument) {
    return argument == null
        || MethodType.methodType(parameter).wrap().returnType().isInstance(argument)
        || (argument instanceof Integer && (parameter == long.class || parameter == double.class));
  }
}
