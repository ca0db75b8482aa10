package tally.worker.check.operations;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import tally.api.Generator;
import tally.api.Metric;
import tally.api.Operations;
import tally.worker.check.CheckContext;
import tally.worker.check.ExpectedAnswers;
import tally.worker.check.Trial;

/** The families of sequences that one use of a check's operations gives. */
public final class Sequences<S> {
  /** Up to this many items count as nearly empty. */
  public static final int FEW_ITEMS = 8;

  /** The results, over all the sequences of a ladder, among which a wrong one can be shown. */
  private static final int RESULTS_KEPT = 12_000;

  private final CheckContext context;
  private final Operations.Parts<S> parts;
  private final SequenceJudge<S> judge;
  private final List<SequenceFamily<S>> families;
  private final List<? extends Generator.Family<?>> inputs;

  /** {@code forCost} says whether they are for a ladder. */
  public Sequences(CheckContext context, Operations<S> operations, boolean forCost) {
    this.context = context;
    this.parts = operations.parts();
    this.judge =
        new SequenceJudge<>(
            context, operations, forCost ? RESULTS_KEPT : ExpectedAnswers.USUAL_PARTS);
    this.families = SequenceFamily.of(operations, forCost);
    Generator<?> generator = operations.inputs();
    this.inputs = generator == null ? List.of() : generator.families();
    operations
        .withTwoRoles()
        .forEach(
            name ->
                context.advise(
                    "Only the last of inserting, removing and needingAnItem that names "
                        + name
                        + " has any effect."));
  }

  /** Each call is counted in this metric. For BYTES, the memory held between calls is sampled. */
  public List<Trial<RunCosts>> trials(Metric metric) {
    return trials(families, metric);
  }

  /** The trials that attack the structure's own thresholds. */
  public List<Trial<RunCosts>> attacks(Metric metric) {
    return trials(SequenceFamily.attacks(parts), metric);
  }

  /** The names of the sequences whose draws a shape can bend. */
  public static List<String> shapedBases(Operations<?> operations) {
    return List.copyOf(new ShapedSequences<>(operations.parts()).makers().keySet());
  }

  public boolean removesItems() {
    return !SequenceFamily.withRole(parts, Operations.Role.REMOVES).isEmpty();
  }

  public void requireLoiteringCouldShow(List<Trial.Run<RunCosts>> runs) {
    if (parts.forbidsLoitering()
        && runs.stream().noneMatch(run -> run.detail().trackedARemoval())) {
      context.refuse(
          "No sequence could show loitering. An operation named in removing(...) must return an item that was inserted,"
              + " and items must be distinct objects: numbers from -128 to 127 are not.");
    }
  }

  private List<Trial<RunCosts>> trials(List<SequenceFamily<S>> of, Metric metric) {
    List<Trial<RunCosts>> trials = new ArrayList<>();
    Set<String> names = new HashSet<>();
    for (SequenceFamily<S> calls : of) {
      if (inputs.isEmpty()) {
        trials.add(new SequenceTrial<>(context, parts, judge, calls.name(), calls, null, metric));
      }
      for (Generator.Family<?> input : inputs) {
        boolean firstCalls = calls.equals(families.get(0));
        boolean firstInput = input.equals(inputs.get(0));
        // Tally's own families are many, so each is paired with the first of the other kind alone.
        if ((firstCalls || firstInput || input.recipe() == null)
            && (firstInput || calls.recipe() == null)) {
          String brief = firstCalls ? input.name() : calls.name();
          String name =
              (firstCalls || firstInput) && names.add(brief)
                  ? brief
                  : input.name() + "; " + calls.name();
          trials.add(new SequenceTrial<>(context, parts, judge, name, calls, input, metric));
        }
      }
    }
    return trials;
  }
}
