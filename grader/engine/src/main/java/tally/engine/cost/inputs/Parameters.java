package tally.engine.cost.inputs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tally.engine.cost.inputs.Slot.Form;
import tally.engine.cost.solution.DeclaredType;
import tally.engine.cost.solution.JavaType;
import tally.engine.cost.solution.LoneSolution;
import tally.engine.cost.solution.Signature;
import tally.engine.cost.solution.Variable;

/** Takes a method's parameters apart into the values that Tally can make. */
final class Parameters {
  /** What is passed for a parameter that is a function of numbers. */
  private static final Map<String, String> FUNCTIONS =
      Map.of(
          "(Int|Long|Double)?BinaryOperator|BiFunction", "(x, y) -> x + y",
          "(Int|Long|Double)?UnaryOperator|(To(Int|Long|Double))?Function", "x -> x",
          "(Int|Long|Double)?Predicate", "x -> x % 2 == 0",
          "To(Int|Long|Double)BiFunction", "(x, y) -> Math.abs(x - y)",
          "BiPredicate", "Objects::equals",
          "(Int|Long|Double)?Consumer", "x -> {}",
          "Random", "new Random(1)");

  private static final int DEEPEST = 3;

  private final LoneSolution solution;
  private final List<Slot> slots = new ArrayList<>();
  private final List<Argument> arguments = new ArrayList<>();
  private final List<Variable> unmade = new ArrayList<>();

  /** One argument: a slot, or else an object that is constructed from parts. */
  record Argument(Variable parameter, @Nullable Slot slot, List<Argument> parts) {
    boolean isFunction() {
      return slot != null && slot.form() == Form.FUNCTION;
    }

    String source(Function<Slot, String> value) {
      return slot != null
          ? value.apply(slot)
          : parts.stream()
              .map(part -> part.source(value))
              .collect(Collectors.joining(", ", "new " + parameter.type() + "(", ")"));
    }
  }

  Parameters(LoneSolution solution, Signature method) {
    this.solution = solution;
    for (Variable parameter : method.parameters()) {
      argument(parameter, 0).ifPresentOrElse(arguments::add, () -> unmade.add(parameter));
    }
  }

  List<Slot> slots() {
    return slots;
  }

  List<Argument> arguments() {
    return arguments;
  }

  List<Variable> unmade() {
    return unmade;
  }

  @Nullable DeclaredType declared(JavaType type) {
    return solution.declared(type.name());
  }

  /** The parameters of the constructor by which a small value is made; empty if it has none. */
  List<Variable> partsOfValue(JavaType type) {
    DeclaredType declared = declared(type);
    return declared == null || !declared.links().isEmpty()
        ? List.of()
        : declared.constructors().stream()
            .filter(all -> all.stream().allMatch(it -> isPlain(it.type()) || it.type().isText()))
            .max(Comparator.comparingInt(List::size))
            .orElse(List.of());
  }

  static Optional<String> function(JavaType type) {
    return type.arguments().stream().allMatch(it -> it.is("int", "long", "double"))
        ? FUNCTIONS.entrySet().stream()
            .filter(it -> type.name().matches(it.getKey()))
            .map(Map.Entry::getValue)
            .findFirst()
        : Optional.empty();
  }

  private Optional<Argument> argument(Variable parameter, int depth) {
    JavaType type = parameter.type();
    JavaType item = type.item();
    Form form = formOf(type);
    DeclaredType declared = declared(item == null ? type : item);
    if (form != null) {
      String name = parameter.name();
      for (int copy = 2; isTaken(name); copy++) {
        name = parameter.name() + copy;
      }
      Slot slot = new Slot(name, type, form, declared);
      slots.add(slot);
      return Optional.of(new Argument(parameter, slot, List.of()));
    } else if (item != null || declared == null || depth == DEEPEST) {
      return Optional.empty();
    }
    List<Variable> widest =
        declared.constructors().stream().max(Comparator.comparingInt(List::size)).orElse(List.of());
    List<Argument> parts = widest.stream().flatMap(it -> argument(it, depth + 1).stream()).toList();
    return parts.isEmpty() || parts.size() < widest.size()
        ? Optional.empty()
        : Optional.of(new Argument(parameter, null, parts));
  }

  private boolean isTaken(String name) {
    return slots.stream().anyMatch(slot -> slot.name().equals(name));
  }

  private @Nullable Form formOf(JavaType type) {
    DeclaredType declared = declared(type);
    JavaType item = type.item();
    if (declared != null) {
      return formOf(declared, type);
    } else if (item != null) {
      return formOfMany(item);
    } else if (type.isNumber()) {
      return Form.NUMBER;
    } else if (isPlain(type)) {
      return Form.VALUE;
    } else if (type.isText()) {
      return Form.TEXT;
    } else if (type.is("BigInteger")) {
      return Form.BIG_NUMBER;
    } else if (type.isMap()) {
      JavaType key = type.argument(0);
      JavaType value = type.argument(1);
      if (key.is("int") && formOf(value) == Form.NUMBERS) {
        return Form.TABLE;
      }
      return (key.isNumber() || key.is("String")) && (isPlain(value) || value.is("String"))
          ? Form.MAP
          : null;
    }
    return type.is("Comparator") || function(type).isPresent() ? Form.FUNCTION : null;
  }

  private @Nullable Form formOf(DeclaredType declared, JavaType type) {
    if (declared.isEnum()) {
      return Form.VALUE;
    } else if (declared.constructors().isEmpty()) {
      return null;
    } else if (declared.branches().size() == 1 && declared.links().isEmpty()) {
      return declared.constructors().contains(List.<Variable>of()) ? Form.BRANCHING : null;
    }
    List<Variable> parts = partsOfValue(type);
    return switch (declared.links().size()) {
      case 0 ->
          parts.isEmpty() || parts.stream().anyMatch(it -> it.type().isText()) ? null : Form.VALUE;
      case 1 -> Form.LINKED_LIST;
      case 2 -> declared.links().contains("next") ? null : Form.BINARY_TREE;
      default -> null;
    };
  }

  private @Nullable Form formOfMany(JavaType item) {
    if (item.is("char")) {
      return Form.TEXT;
    } else if (item.is("String")) {
      return Form.WORDS;
    } else if (item.isNumber() || item.is("boolean")) {
      return Form.NUMBERS;
    }
    Form form = formOf(item);
    if (form == Form.NUMBERS || form == Form.TEXT) {
      return Form.TABLE;
    } else if (form == Form.LINKED_LIST) {
      return Form.LINKED_LISTS;
    }
    return form == Form.VALUE || !partsOfValue(item).isEmpty() ? Form.VALUES : null;
  }

  private boolean isPlain(JavaType type) {
    DeclaredType declared = declared(type);
    return type.isNumber() || type.is("char", "boolean") || (declared != null && declared.isEnum());
  }
}
