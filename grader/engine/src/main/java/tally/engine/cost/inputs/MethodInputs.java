package tally.engine.cost.inputs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tally.engine.cost.inputs.Slot.Form;
import tally.engine.cost.solution.DeclaredType;
import tally.engine.cost.solution.LoneSolution;
import tally.engine.cost.solution.Signature;
import tally.engine.cost.solution.Variable;

/** The inputs that a method may take: Tally's first guess, and narrower ones if it throws. */
public final class MethodInputs {
  private static final Pattern THROWS = Pattern.compile("\\bthrow\\s+new\\s+(\\w+Exception)\\b");

  /** A throw that ends a method says that there is no answer, and not that the input is bad. */
  private static final Pattern GIVES_UP =
      Pattern.compile("[;}]\\s*throw\\s+new\\s+(\\w+Exception)\\b[^;]*;\\s*}\\s*(\\n(?=\\S)|$)");

  private static final int MOST_ADVICE = 3;
  private static final Traits FROM_ONE = Traits.range(Amount.ONE, Amount.N);
  private static final Traits FROM_ZERO = Traits.range(Amount.ZERO, Amount.LAST);

  private final LoneSolution solution;
  private final Signature method;
  private final Parameters parameters;
  private final Guesses guesses;
  private final Map<Slot, Traits> stated = new HashMap<>();

  /**
   * Reads what was said of the method's parameters, and ignores what was said of others.
   *
   * @param isGraded whether answers will be compared, so that an overflow would be unfair
   */
  public MethodInputs(
      LoneSolution solution, Signature method, List<Assumption> assumptions, boolean isGraded) {
    this.solution = solution;
    this.method = method;
    this.parameters = new Parameters(solution, method);
    this.guesses = new Guesses(method, parameters, isGraded);
    for (Slot slot : parameters.slots()) {
      for (Assumption said : assumptions) {
        if (said.parameter().equals(slot.name())) {
          Traits traits = said.read(slot, parameters.slots()).over(stated(slot));
          Advice.requireFit(said, traits, slot);
          stated.put(slot, traits);
        }
      }
    }
  }

  public LoneSolution solution() {
    return solution;
  }

  public Signature method() {
    return method;
  }

  /** What {@code --assume} may name. */
  public List<String> names() {
    return Stream.concat(
            parameters.slots().stream().map(Slot::name),
            parameters.unmade().stream().map(Variable::name))
        .toList();
  }

  /** Why no input can be made, if none can. */
  public Optional<String> obstacle() {
    DeclaredType owner = Objects.requireNonNull(solution.declared(method.owner()));
    if (!parameters.unmade().isEmpty()) {
      Variable first = parameters.unmade().get(0);
      return Optional.of(
          "Tally cannot make a value for %s %s. Add a method that builds one from arrays or numbers and calls %s, and name it with --method."
              .formatted(first.type(), first.name(), method.name()));
    } else if (!method.isStatic() && !owner.constructors().contains(List.<Variable>of())) {
      return Optional.of(
          "Tally cannot call new %s() with no arguments. Add a static method that makes the object and calls %s, and name it with --method."
              .formatted(method.owner(), method.name()));
    } else if (growing().isEmpty()) {
      return Optional.of("It has no parameter that can grow, such as an array or a number.");
    }
    return Optional.empty();
  }

  /** Arguments of {@code --assume} that could apply. */
  public String advice() {
    return parameters.slots().stream()
        .filter(slot -> !Advice.examples(slot).isEmpty())
        .filter(slot -> slot.form().hasSize() || !growing().contains(slot))
        .flatMap(
            slot ->
                Advice.examples(slot).stream()
                    .limit(slot.form().hasSize() ? 2 : 1)
                    .map(example -> "--assume " + slot.name() + "=" + example))
        .limit(MOST_ADVICE)
        .collect(Collectors.joining(" or "));
  }

  public InputPlan first() {
    return plan(-1, Traits.NONE);
  }

  /** From the widest to the narrowest. None goes against what was stated. */
  public List<InputPlan> narrower() {
    int most = growing().stream().mapToInt(slot -> narrowings(slot).size()).max().orElse(0);
    Map<Map<Slot, Traits>, InputPlan> plans = new LinkedHashMap<>();
    for (int step = -1; step < most; step++) {
      for (Traits single : List.of(Traits.NONE, FROM_ZERO, FROM_ONE)) {
        InputPlan plan = plan(step, single);
        plans.putIfAbsent(plan.traits(), plan);
      }
    }
    return plans.values().stream().skip(1).toList();
  }

  /** The first plan, with the exceptions that the method throws on purpose as answers. */
  public Optional<InputPlan> lastResort() {
    List<String> thrown = thrown(THROWS);
    return thrown.equals(thrown(GIVES_UP))
        ? Optional.empty()
        : Optional.of(first().answering(thrown));
  }

  private List<String> thrown(Pattern where) {
    return where.matcher(method.code()).results().map(it -> it.group(1)).distinct().toList();
  }

  private Traits stated(Slot slot) {
    return stated.getOrDefault(slot, Traits.NONE);
  }

  /** The slots whose size is n: all that have one, or else some numbers. */
  private List<Slot> growing() {
    List<Slot> slots = parameters.slots();
    List<Slot> numbers = slots.stream().filter(it -> it.form() == Form.NUMBER).toList();
    List<Slot> whole =
        numbers.stream().filter(it -> it.type().isPrimitive() && it.type().isWhole()).toList();
    List<Slot> free = whole.stream().filter(this::isFree).toList();
    return Stream.of(
            slots.stream().filter(it -> it.form().hasSize()).toList(),
            free.stream()
                .filter(it -> !it.isCalled("[ijk]|index|mod.*|lo|low|left|start|from"))
                .toList(),
            free,
            whole.stream().filter(it -> it.isCalled("n")).toList(),
            whole.stream().limit(1).toList(),
            numbers.stream().limit(1).toList())
        .filter(list -> !list.isEmpty())
        .findFirst()
        .orElse(List.of());
  }

  private boolean isFree(Slot number) {
    return stated(number).to().java().equals("n");
  }

  private InputPlan plan(int step, Traits single) {
    Map<Slot, Traits> data = new LinkedHashMap<>();
    List<Slot> growing = new ArrayList<>(growing());
    for (Slot slot : growing()) {
      List<Traits> narrowings = narrowings(slot);
      Traits narrowed = step < 0 || step >= narrowings.size() ? Traits.NONE : narrowings.get(step);
      Traits known = stated(slot).over(narrowed);
      Traits traits = slot.form().hasSize() ? known.over(guesses.ofData(slot, known)) : known;
      data.put(slot, traits);
      if (traits.within() != null) {
        growing.remove(slot);
      }
    }
    Map<Slot, Traits> sized = new LinkedHashMap<>(data);
    sized.keySet().removeIf(slot -> !slot.form().hasSize());
    Map<Slot, Traits> all = new LinkedHashMap<>();
    for (Slot slot : parameters.slots()) {
      Traits narrowed = slot.form() == Form.NUMBER && slot.type().isWhole() ? single : Traits.NONE;
      Traits guess = guesses.ofSingle(slot, sized);
      // A length or an end of a range stays what it is.
      boolean isExact = guess.hasRange() && guess.from().equals(guess.to());
      all.put(
          slot, data.getOrDefault(slot, stated(slot).over(isExact ? guess : narrowed.over(guess))));
    }
    boolean mayDiffer =
        growing.size() == 2
            && growing.get(0).type().equals(growing.get(1).type())
            && growing.stream().allMatch(guesses::mayHaveItsOwnLength)
            && data.values().stream().allMatch(it -> it.length() == null)
            // A number that depends on n may be an index into either.
            && all.keySet().stream()
                .noneMatch(
                    it ->
                        it.form() == Form.NUMBER
                            && !all.getOrDefault(it, Traits.NONE).to().isFixed());
    return new InputPlan(
        method, parameters, all, growing, mayDiffer ? growing : List.of(), thrown(GIVES_UP));
  }

  private List<Traits> narrowings(Slot slot) {
    if (slot.holdsLetters()) {
      List<Traits> all = new ArrayList<>();
      for (String alphabet : List.of("a-z", "0-9", "01", "A-Z")) {
        all.add(Traits.letters(Assumption.expanded(alphabet)));
      }
      if (slot.form() == Form.TEXT && stated(slot).alphabet() == null) {
        all.add(Traits.letters("()").and(Trait.BALANCED));
      }
      return all;
    }
    List<Traits> values =
        List.of(
            FROM_ONE,
            FROM_ZERO,
            Traits.range(Amount.ONE, Amount.LAST),
            Traits.range(1, 100),
            Traits.range(0, 9),
            Traits.range(0, 1),
            FROM_ZERO.and(Trait.DISTINCT),
            Traits.of(Trait.SORTED),
            FROM_ONE.and(Trait.SORTED, Trait.DISTINCT));
    return switch (slot.form()) {
      case NUMBERS -> {
        // The first of two arrays may need room for both.
        boolean isFirstOfTwo = growing().size() == 2 && growing().get(0).equals(slot);
        Traits roomy = isFirstOfTwo ? Traits.ofLength(Amount.N.times(2)) : Traits.NONE;
        yield Stream.concat(values.stream(), Stream.of(roomy)).toList();
      }
      case LINKED_LIST -> values;
      case BINARY_TREE -> List.of(FROM_ONE, Traits.range(0, 9), Traits.of(Trait.SEARCH_TREE));
      case TABLE, VALUES ->
          guesses.ofData(slot, stated(slot)).has(Trait.EDGES, Trait.ADJACENCY)
              ? List.of(
                  FROM_ONE,
                  Traits.of(Trait.ACYCLIC),
                  Traits.of(Trait.TREE),
                  FROM_ONE.and(Trait.TREE))
              : values.subList(0, 6);
      default -> List.of();
    };
  }
}
