package tally.worker.check.ladder;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tally.protocol.outcome.Recurrence;
import tally.protocol.outcome.Recursion;
import tally.worker.check.Reference;
import tally.worker.growth.OrderEstimate;
import tally.worker.recurrence.RecurrenceFitter;
import tally.worker.recurrence.Rung;

/** The recursion that one family's rungs show, and the reference's beside it. */
final class FamilyRecursion {
  private final Reference reference;
  private final String family;
  private final List<Rung> rungs;
  private final List<String> keys;
  private final Map<Integer, RecurrenceFitter> fitters = new HashMap<>();

  /** {@code rungs} grows as the family climbs. {@code keys} has one for each size of the ladder. */
  FamilyRecursion(Reference reference, String family, List<Rung> rungs, List<String> keys) {
    this.reference = reference;
    this.family = family;
    this.rungs = rungs;
    this.keys = keys;
  }

  /** The recursion as far as it has been seen, or null when there is none. */
  @Nullable Recursion found() {
    return foundAt(rungs.size());
  }

  @Nullable Recurrence recurrence() {
    Recursion recursion = found();
    return recursion == null ? null : recursion.recurrence();
  }

  RecurrenceFitter fitter() {
    return fitterAt(rungs.size());
  }

  /** The reference's tree at the size reached here, with the recurrence of its whole climb. */
  @Nullable Recursion ofReference() {
    Recursion whole = reference.recursion(keys.get(keys.size() - 1));
    Recursion here = rungs.isEmpty() ? null : reference.recursion(keys.get(rungs.size() - 1));
    return whole == null || here == null ? whole : withoutCallSites(here, whole);
  }

  /** Offers what each size showed as the reference's. */
  void record() {
    for (int count = OrderEstimate.FEWEST_SIZES; count <= rungs.size(); count++) {
      Recursion found = foundAt(count);
      if (found != null) {
        reference.offer(keys.get(count - 1), withoutCallSites(found, found));
      }
    }
  }

  private static Recursion withoutCallSites(Recursion tree, Recursion fitted) {
    return new Recursion(
        tree.family(), tree.n(), fitted.recurrence(), fitted.solution(), List.of(), tree.levels());
  }

  private @Nullable Recursion foundAt(int count) {
    return count < OrderEstimate.FEWEST_SIZES ? null : fitterAt(count).main(family);
  }

  private RecurrenceFitter fitterAt(int count) {
    return fitters.computeIfAbsent(count, unused -> new RecurrenceFitter(rungs.subList(0, count)));
  }
}
