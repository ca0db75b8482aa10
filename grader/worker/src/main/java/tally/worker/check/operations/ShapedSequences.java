package tally.worker.check.operations;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import org.jspecify.annotations.Nullable;
import tally.api.Operations;
import tally.api.Operations.Operation;
import tally.api.Operations.Role;
import tally.api.shapes.Census;
import tally.api.shapes.Found;
import tally.api.shapes.Recipe;
import tally.api.shapes.Shape;
import tally.api.shapes.ShapedRandom;
import tally.api.shapes.Shapes;

/** The families that {@link Operations#shaped} adds: mixes of calls, with shaped arguments. */
record ShapedSequences<S>(Operations.Parts<S> parts) {
  /** A call that is yet to be made. */
  @SuppressWarnings("ArrayRecordComponent") // It is never compared.
  record Planned(String name, @Nullable Object[] arguments) {}

  private static final String IN_PHASES = "in phases";

  /** Any size at which each operation is called more than once would do. */
  private static final int SIZE_OF_A_CENSUS = 16;

  List<SequenceFamily<S>> families() {
    List<SequenceFamily<S>> all = new ArrayList<>();
    makers()
        .forEach(
            (name, maker) ->
                add(all, name, maker, name.equals(IN_PHASES) ? Shapes.USUAL : Shapes.PLAINEST));
    return all;
  }

  /** The mixes of calls and the check's own scripts, whose draws a shape can bend. */
  Map<String, Recipe.Maker<List<Planned>>> makers() {
    Map<String, Recipe.Maker<List<Planned>>> makers = new LinkedHashMap<>();
    makers.put(IN_PHASES, (random, n) -> withArguments(inPhases(n), random, n));
    makers.put("mixed", (random, n) -> withArguments(mixed(random, n), random, n));
    parts
        .families()
        .forEach((name, script) -> makers.put(name, (random, n) -> scripted(script, random, n)));
    return makers;
  }

  /** A family that a hunt found, which counts as one of the check's own. */
  SequenceFamily<S> found(String base, Found found) {
    Recipe.Maker<List<Planned>> maker = makers().get(base);
    if (maker == null) {
      throw new IllegalArgumentException("No mix of calls or family is named " + base);
    }
    SequenceFamily.Driver<S> driver =
        new SequenceFamily.Driver<>() {
          @Override
          public void drive(SequenceRun<S> run, Random random) {
            found
                .make(maker, random, run.n())
                .forEach(call -> run.call(call.name(), call.arguments()));
          }

          @Override
          public @Nullable Integer size() {
            return found.size();
          }
        };
    return new SequenceFamily<>(found.name(base), driver, false, null);
  }

  private void add(
      List<SequenceFamily<S>> all,
      String name,
      Recipe.Maker<List<Planned>> maker,
      List<Shape> shapes) {
    Recipe<List<Planned>> plain = Recipe.hardCase(name, maker);
    Census census = plain.census(SIZE_OF_A_CENSUS);
    if (!parts.families().containsKey(name)) {
      all.add(SequenceFamily.following(plain));
    }
    shapes.stream()
        .filter(census::suits)
        .forEach(shape -> all.add(SequenceFamily.following(plain.withShape(shape))));
  }

  /** Fills the structure, calls each other operation n times, then all in turn, and empties it. */
  private List<Operation<S>> inPhases(int n) {
    List<Operation<S>> inserts = SequenceFamily.withRole(parts, Role.INSERTS);
    List<Operation<S>> removes = SequenceFamily.withRole(parts, Role.REMOVES);
    List<Operation<S>> others = new ArrayList<>(parts.operations());
    others.removeIf(it -> it.role() == Role.INSERTS || it.role() == Role.REMOVES);
    List<Operation<S>> calls = new ArrayList<>();
    for (int i = 0; i < n && !inserts.isEmpty(); i++) {
      calls.add(inserts.get((int) ((long) i * inserts.size() / n)));
    }
    others.forEach(operation -> calls.addAll(Collections.nCopies(n, operation)));
    for (int i = 0; i < n / 2; i++) {
      addInTurn(calls, inserts, i);
      calls.addAll(others);
      addInTurn(calls, removes, i);
    }
    for (int i = 0; i < n; i++) {
      addInTurn(calls, removes, i);
    }
    return calls;
  }

  private static <S> void addInTurn(List<Operation<S>> calls, List<Operation<S>> of, int turn) {
    if (!of.isEmpty()) {
      calls.add(of.get(turn % of.size()));
    }
  }

  /** The same calls in an order of chance, but for a start that gives the structure some items. */
  private List<Operation<S>> mixed(Random random, int n) {
    List<Operation<S>> calls = inPhases(n);
    Collections.shuffle(calls.subList(n / 2, calls.size()), ShapedRandom.unshaped(random));
    return calls;
  }

  /** Each operation's arguments are made together, so that each argument is a series. */
  private List<Planned> withArguments(List<Operation<S>> calls, Random random, int n) {
    Map<String, Deque<@Nullable Object[]>> arguments = new HashMap<>();
    for (Operation<S> operation : parts.operations()) {
      Deque<@Nullable Object[]> made = new ArrayDeque<>();
      for (Operation<S> call : calls) {
        if (call.name().equals(operation.name())) {
          made.add(
              operation.arguments().make(ShapedRandom.forOneCall(random, arguments.size()), n));
        }
      }
      arguments.put(operation.name(), made);
    }
    List<Planned> planned = new ArrayList<>();
    int size = 0;
    for (Operation<S> call : calls) {
      @Nullable Object[] next = Objects.requireNonNull(arguments.get(call.name())).remove();
      if (size > 0 || call.role() == Role.INSERTS || call.role() == Role.OTHER) {
        planned.add(new Planned(call.name(), next));
        size += call.role() == Role.INSERTS ? 1 : call.role() == Role.REMOVES ? -1 : 0;
      }
    }
    return planned;
  }

  static List<Planned> scripted(Operations.Script script, Random random, int n) {
    List<Planned> planned = new ArrayList<>();
    script.run((name, arguments) -> planned.add(new Planned(name, arguments)), random, n);
    return planned;
  }
}
