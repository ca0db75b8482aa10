package tally.worker.check.inputs;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import tally.worker.check.AddedFamilies;
import tally.worker.check.Trial;

/** Says which family and size each input of a {@code forAll} has. */
record Schedule(int smallest, int largest, int count) {
  /** Multiples of this, less their whole part, spread evenly however many are taken. */
  private static final double GOLDEN_RATIO = 0.6180339887;

  /** A hard case varies from one input to the next, where most shapes only grow. */
  private static final int SHARES_OF_A_HARD_CASE = 3;

  record Turn<D>(Trial<D> trial, int n) {}

  /** The check's own families share the count, and those that Tally added as many again. */
  <D> List<Turn<D>> turns(List<? extends Trial<D>> trials) {
    List<? extends Trial<D>> added = AddedFamilies.many(trials);
    List<? extends Trial<D>> own = trials.stream().filter(it -> !added.contains(it)).toList();
    List<Turn<D>> turns = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      turns.add(new Turn<>(own.get(i % own.size()), sizeOf(i, own.size())));
    }
    int shares = added.stream().mapToInt(Schedule::sharesOf).sum();
    for (int i = 0; i < added.size(); i++) {
      int inputs = (count * sharesOf(added.get(i)) + shares - 1) / shares;
      for (int k = 0; k < inputs; k++) {
        // Each family meets other sizes. Small ones are likelier, since their faults read best.
        double place = (k + 1 - i * GOLDEN_RATIO % 1) / inputs;
        int n = smallest + (int) Math.round((largest - smallest) * place * place);
        turns.add(new Turn<>(added.get(i), n));
      }
    }
    turns.sort(Comparator.comparingInt(Turn::n));
    return turns;
  }

  private static int sharesOf(Trial<?> trial) {
    return trial.origin() == Trial.Origin.HARD_CASE ? SHARES_OF_A_HARD_CASE : 1;
  }

  /** Sizes rise evenly, once for each round through the families. */
  private int sizeOf(int input, int families) {
    int rounds = (count + families - 1) / families;
    return rounds == 1
        ? largest
        : smallest + (int) ((long) (largest - smallest) * (input / families) / (rounds - 1));
  }
}
