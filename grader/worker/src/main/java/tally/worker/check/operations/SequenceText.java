package tally.worker.check.operations;

import java.lang.reflect.Method;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tally.api.Operations;
import tally.api.Source;
import tally.api.values.BuiltInput;
import tally.protocol.util.Amounts;
import tally.worker.check.RunFault;

/** Writes a failing sequence as statements to paste into a {@code main}. */
final class SequenceText {
  private static final int MOST_LINES = 30;
  private static final int SHORTEST_LOOP = 4;

  /** No Java method holds many more statements than this. */
  private static final int MOST_STATEMENTS = 4000;

  private SequenceText() {}

  static String described(String family, int n) {
    return "the \"" + family + "\" sequence of size " + Amounts.exact(n);
  }

  /** The statements, and then what the last of them did. */
  static <S> String of(Operations.Parts<S> parts, SequenceJudge.Failure<S> failure, String family) {
    RunFault fault = failure.fault();
    String described = described(family, failure.run().n());
    Class<?> type = failure.run().type();
    if (type == null) {
      String given = constructorArgument(parts, failure.run().n());
      String size = given.isEmpty() ? "" : ", given " + given + ",";
      return fault.isStop()
          ? fault.text() + "\nThis was in the constructor" + size.replaceAll(",$", "") + "."
          : "The constructor" + size + " " + fault.text();
    } else if (!failure.placed()) {
      return "On " + described + ", your code " + fault.text();
    }
    String name = type.getSimpleName();
    String variable = "my" + name;
    List<Step<S>> steps = failure.steps();
    List<String> lines = new ArrayList<>();
    lines.add("var " + variable + " = " + construction(parts, type, failure) + ";");
    if (!steps.isEmpty()) {
      lines.addAll(statements(variable, steps.subList(0, steps.size() - 1)));
      lines.addAll(statements(variable, steps.subList(steps.size() - 1, steps.size())));
    }
    String last = lines.get(lines.size() - 1);
    if (lines.size() > (fault.isStop() ? MOST_LINES : MOST_STATEMENTS)) {
      String place = "call " + Amounts.exact(steps.size()) + " of " + described;
      return fault.isStop()
          ? fault.text() + "\nThis was in " + place + ": " + last
          : "In " + place + ", " + last + "\n" + fault.text();
    } else if (lines.size() > MOST_LINES) {
      lines = List.of(lines.get(0), String.join(" ", lines.subList(1, lines.size() - 1)), last);
    }
    String code = String.join("\n", lines);
    return fault.isStop()
        ? fault.text() + "\n" + code
        : code + (steps.isEmpty() ? "\nThe constructor " : "\nThe last call ") + fault.text();
  }

  private static String construction(
      Operations.Parts<?> parts, Class<?> type, SequenceJudge.Failure<?> failure) {
    int n = failure.run().n();
    if (parts.source() != null) {
      return parts.source().apply(n);
    }
    return "new "
        + type.getSimpleName()
        + typeArguments(type, failure.steps())
        + "("
        + constructorArgument(parts, n)
        + ")";
  }

  private static String constructorArgument(Operations.Parts<?> parts, int n) {
    Object input = BuiltInput.current();
    return input != null ? Source.of(input) : parts.takesSize() ? String.valueOf(n) : "";
  }

  /**
   * With var, a diamond stands for each parameter's bound. Where that is not Object, the class of
   * an argument must be named, and failing that a raw type takes any argument.
   */
  private static String typeArguments(Class<?> type, List<? extends Step<?>> steps) {
    List<TypeVariable<?>> variables = List.of(type.getTypeParameters());
    if (variables.stream().allMatch(it -> it.getBounds()[0] == Object.class)) {
      return variables.isEmpty() ? "" : "<>";
    }
    Map<Type, Set<Class<?>>> seen = new HashMap<>();
    for (Method method : type.getMethods()) {
      Type[] declared = method.getGenericParameterTypes();
      for (Step<?> step : steps) {
        if (method.getName().equals(step.operation().name())
            && declared.length == step.arguments().length) {
          for (int i = 0; i < declared.length; i++) {
            Object argument = step.arguments()[i];
            seen.computeIfAbsent(declared[i], unused -> new HashSet<>())
                .add(argument == null ? Object.class : argument.getClass());
          }
        }
      }
    }
    List<String> names = new ArrayList<>();
    for (TypeVariable<?> variable : variables) {
      List<Class<?>> classes = List.copyOf(seen.getOrDefault(variable, Set.of()));
      if (classes.size() != 1 || !classes.get(0).getPackageName().equals("java.lang")) {
        return "";
      }
      names.add(classes.get(0).getSimpleName());
    }
    return "<" + String.join(", ", names) + ">";
  }

  /** What would keep the statements from compiling, for the check's author. */
  static List<String> obstacles(Operations.Parts<?> parts, Class<?> type) {
    List<String> obstacles = new ArrayList<>();
    int arguments = parts.takesSize() || BuiltInput.current() != null ? 1 : 0;
    if (parts.source() == null
        && Stream.of(type.getDeclaredConstructors())
            .noneMatch(it -> it.getParameterCount() == arguments)) {
      obstacles.add(
          "Messages cannot show how a %s is made. Say it with shownAs."
              .formatted(type.getSimpleName()));
    }
    Set<String> methods =
        Stream.concat(Stream.of(type.getMethods()), Stream.of(type.getDeclaredMethods()))
            .map(Method::getName)
            .collect(Collectors.toSet());
    parts.operations().stream()
        .filter(operation -> !methods.contains(operation.name()))
        .map(
            operation ->
                "%s has no method %s, so a message that calls it will not compile. Name each operation after its method."
                    .formatted(type.getSimpleName(), operation.name()))
        .forEach(obstacles::add);
    return obstacles;
  }

  /** A run of calls whose arguments stay the same, or count up or down, becomes a loop. */
  private static <S> List<String> statements(String variable, List<Step<S>> steps) {
    List<String> lines = new ArrayList<>();
    for (int from = 0; from < steps.size() && lines.size() <= MOST_STATEMENTS; ) {
      Step<S> first = steps.get(from);
      int length = 1;
      while (from + length < steps.size()
          && continues(first, steps.get(from + 1), steps.get(from + length), length)) {
        length++;
      }
      boolean loops = length >= SHORTEST_LOOP;
      Step<S> second = loops ? steps.get(from + 1) : first;
      String arguments =
          IntStream.range(0, first.arguments().length)
              .mapToObj(i -> argument(first.arguments()[i], second.arguments()[i]))
              .collect(Collectors.joining(", ", "(", ");"));
      lines.add(
          (loops ? "for (int i = 0; i < " + length + "; i++) " : "")
              + variable
              + "."
              + first.operation().name()
              + arguments);
      from += loops ? length : 1;
    }
    return lines;
  }

  private static boolean continues(Step<?> first, Step<?> second, Step<?> step, int index) {
    boolean continues = step.operation().name().equals(first.operation().name());
    for (int i = 0; continues && i < first.arguments().length; i++) {
      Object argument = step.arguments()[i];
      if (first.arguments()[i] instanceof Integer start
          && second.arguments()[i] instanceof Integer next) {
        continues =
            argument instanceof Integer value && value == start + index * ((long) next - start);
      } else {
        continues = Objects.equals(first.arguments()[i], argument);
      }
    }
    return continues;
  }

  private static String argument(@Nullable Object first, @Nullable Object second) {
    if (!(first instanceof Integer start && second instanceof Integer next) || start.equals(next)) {
      return Source.of(first);
    }
    long stride = Math.abs((long) next - start);
    String term = stride == 1 ? "i" : stride + " * i";
    return start == 0 && next > 0 ? term : start + (next > start ? " + " : " - ") + term;
  }
}
