package tally.worker.check.operations;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tally.api.Operations;
import tally.api.Operations.Operation;
import tally.api.Operations.Role;
import tally.api.shapes.Recipe;
import tally.worker.check.operations.ShapedSequences.Planned;

/**
 * One way to make sequences of any size.
 *
 * @param adaptive whether its calls depend on what earlier ones cost. The reference never saw such
 *     a sequence, so only its cost is judged
 * @param recipe makes its calls, if it is one of the families that shapes add
 */
record SequenceFamily<S>(
    String name, Driver<S> driver, boolean adaptive, @Nullable Recipe<List<Planned>> recipe) {
  /** While a random sequence fills or empties, this share of its calls is sure to go that way. */
  private static final double DRIFT = 0.6;

  private static final int CALLS_PER_SIZE = 3;

  /** Makes the calls of one sequence. */
  interface Driver<S> {
    void drive(SequenceRun<S> run, Random random);

    /** The size of its one sequence, if it has just one. */
    default @Nullable Integer size() {
      return null;
    }
  }

  /**
   * The grader's own families and the check's, or those of them that the check keeps.
   *
   * @param forCost whether they are for a ladder, where no call is made on an empty structure
   */
  static <S> List<SequenceFamily<S>> of(Operations<S> operations, boolean forCost) {
    Operations.Parts<S> parts = operations.parts();
    Operations.Shaping shaping = operations.shaping();
    if (parts.operations().isEmpty()) {
      throw new IllegalArgumentException("A check with no operations cannot fail");
    }
    List<Operation<S>> inserts = withRole(parts, Role.INSERTS);
    List<Operation<S>> removes = withRole(parts, Role.REMOVES);
    if (inserts.isEmpty()
        && (!removes.isEmpty() || !withRole(parts, Role.NEEDS_AN_ITEM).isEmpty())) {
      throw new IllegalArgumentException(
          "Name the operations that add an item, with inserting(...)");
    }
    boolean whenEmpty = !forCost && !parts.exceptions().isEmpty();
    List<SequenceFamily<S>> all = new ArrayList<>();
    all.add(
        new SequenceFamily<>(
            "random", (run, random) -> atRandom(parts, run, random, whenEmpty), false, null));
    for (Operation<S> insert : inserts) {
      removes.forEach(remove -> all.add(fillThenEmpty(insert, List.of(remove))));
    }
    if (removes.size() > 1) {
      all.add(fillThenEmpty(inserts.get(0), removes));
    }
    parts
        .families()
        .forEach(
            (name, script) -> {
              all.removeIf(family -> family.name().equals(name));
              all.add(
                  new SequenceFamily<>(
                      name, (run, random) -> script.run(run, random, run.n()), false, null));
            });
    if (shaping.isShaped()) {
      all.addAll(new ShapedSequences<>(parts).families());
    }
    List<SequenceFamily<S>> found =
        operations.found().stream()
            .map(it -> new ShapedSequences<>(parts).found(it.getKey(), it.getValue()))
            .toList();
    all.addAll(found);
    List<SequenceFamily<S>> kept =
        new ArrayList<>(
            parts.only().isEmpty()
                ? all
                : parts.only().stream().map(name -> named(name, all)).toList());
    found.stream().filter(family -> !kept.contains(family)).forEach(kept::add);
    for (String name : shaping.without()) {
      if (all.stream().noneMatch(family -> family.isShape(name))) {
        kept.remove(named(name, all));
      }
      kept.removeIf(family -> family.isShape(name));
    }
    if (kept.isEmpty()) {
      throw new IllegalArgumentException("A check with no families of sequences cannot fail");
    }
    return kept;
  }

  static <S> SequenceFamily<S> following(Recipe<List<Planned>> recipe) {
    Driver<S> driver =
        (run, random) ->
            recipe.make(random, run.n()).forEach(call -> run.call(call.name(), call.arguments()));
    return new SequenceFamily<>(recipe.name(), driver, false, recipe);
  }

  private boolean isShape(String shape) {
    return recipe != null && name.equals(recipe.base() + ", " + shape);
  }

  /** The families that attack the structure's own thresholds. Each operation is in at least one. */
  static <S> List<SequenceFamily<S>> attacks(Operations.Parts<S> parts) {
    List<Operation<S>> inserts = withRole(parts, Role.INSERTS);
    List<Operation<S>> removes = withRole(parts, Role.REMOVES);
    List<SequenceFamily<S>> all = new ArrayList<>();
    for (int i = 0; !removes.isEmpty() && i < Math.max(inserts.size(), removes.size()); i++) {
      Operation<S> insert = inserts.get(i % inserts.size());
      Operation<S> remove = removes.get(i % removes.size());
      all.add(
          new SequenceFamily<>(
              insert.name() + " and " + remove.name() + ", to and fro",
              new ThresholdAttack<>(insert, remove),
              true,
              null));
    }
    return all;
  }

  static <S> List<Operation<S>> withRole(Operations.Parts<S> parts, Role role) {
    return parts.operations().stream().filter(operation -> operation.role() == role).toList();
  }

  private static <S> SequenceFamily<S> named(String name, List<SequenceFamily<S>> all) {
    return all.stream()
        .filter(family -> family.name().equals(name))
        .findFirst()
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "No family of sequences is named \""
                        + name
                        + "\". There are "
                        + all.stream()
                            .map(family -> '"' + family.name() + '"')
                            .collect(Collectors.joining(", "))));
  }

  private static <S> SequenceFamily<S> fillThenEmpty(
      Operation<S> insert, List<Operation<S>> removes) {
    String emptying = removes.size() == 1 ? removes.get(0).name() : "each removal in turn";
    Driver<S> driver =
        (run, random) -> {
          for (int i = 0; i < run.n(); i++) {
            run.call(insert, random);
          }
          for (int i = 0; i < run.n(); i++) {
            run.call(removes.get(i % removes.size()), random);
          }
        };
    return new SequenceFamily<>(insert.name() + ", then " + emptying, driver, false, null);
  }

  /** Fills the structure to n items, keeps it about there, and empties it. */
  private static <S> void atRandom(
      Operations.Parts<S> parts, SequenceRun<S> run, Random random, boolean whenEmpty) {
    List<Operation<S>> inserts = withRole(parts, Role.INSERTS);
    List<Operation<S>> removes = withRole(parts, Role.REMOVES);
    List<Operation<S>> all = parts.operations();
    Picker<S> picker = new Picker<>(run, random, all, whenEmpty);
    if (inserts.isEmpty()) {
      picker.callAny(CALLS_PER_SIZE * (run.n() + 1));
      return;
    }
    picker.callAny(CALLS_PER_SIZE);
    while (run.size() < run.n()) {
      picker.callMostly(inserts);
    }
    picker.callAny(run.n());
    while (!removes.isEmpty() && run.size() > 0) {
      picker.callMostly(removes);
    }
    picker.callAny(CALLS_PER_SIZE);
  }

  private record Picker<S>(
      SequenceRun<S> run, Random random, List<Operation<S>> all, boolean whenEmpty) {
    void callAny(int times) {
      for (int i = 0; i < times; i++) {
        callOneOf(all);
      }
    }

    void callMostly(List<Operation<S>> favoured) {
      callOneOf(random.nextDouble() < DRIFT ? favoured : all);
    }

    private void callOneOf(List<Operation<S>> operations) {
      Operation<S> operation = operations.get(random.nextInt(operations.size()));
      if (whenEmpty || run.allows(operation)) {
        run.call(operation, random);
      }
    }
  }
}
