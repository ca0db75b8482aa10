package tally.worker.check.hunt;

import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.function.Supplier;
import tally.api.Source;
import tally.api.shapes.Found;
import tally.protocol.exercise.Hunt;
import tally.protocol.job.Counts;
import tally.worker.check.CheckContext;
import tally.worker.check.Reference;
import tally.worker.check.RunFault;
import tally.worker.check.hunt.Quarry.Suspect;

/**
 * One use of a check's inputs or ladder, during a hunt. A suspect is held against a solution only
 * if the reference passes on it.
 */
final class HuntSite {
  private static final long PASSED = 1;
  private static final long FAILED = 2;

  private final CheckContext context = CheckContext.current();
  private final Hunt hunt = Objects.requireNonNull(context.hunt());
  private final String series = context.nextSeries();
  private final long site = context.draw(series, 0).seed();
  private int tries;

  /** Whether this is the search, and not the test of what it found. */
  boolean isSearching() {
    return hunt.leads().isEmpty();
  }

  long steps() {
    return hunt.steps();
  }

  Random random() {
    return context.random(series + "/hunt");
  }

  /** What the search found here. */
  List<Suspect> suspects() {
    return hunt.leads().stream()
        .filter(lead -> lead.site() == site)
        .map(lead -> new Suspect(lead.base(), Found.parse(lead.recipe())))
        .toList();
  }

  /** Lets a solution, but not the reference, be searched for suspects. */
  void search(Supplier<List<Suspect>> search) {
    // The time that a solution is allowed follows from the reference's steps.
    context.spend(Counts.ofSteps(hunt.steps()));
    if (context.reference() instanceof Reference.Replayer) {
      context.apart(
          () ->
              search
                  .get()
                  .forEach(it -> context.lead(new Hunt.Lead(site, it.base(), it.found().text()))));
    }
  }

  /** Whether the reference came as far as the next try. */
  boolean isRecorded() {
    return context.reference() instanceof Reference.Recorder
        || context.reference().count(series + "/try/" + tries) != 0;
  }

  /** Fails the check if the solution fails this part of it, and the reference does not. */
  void tryOut(Suspect suspect, Runnable part) {
    String key = series + "/try/" + tries++;
    Reference reference = context.reference();
    if (reference instanceof Reference.Recorder) {
      reference.count(key, context.aside(key, part) == null ? PASSED : FAILED);
    } else if (reference.count(key) == PASSED) {
      RunFault fault = context.aside(key, part);
      if (fault != null) {
        String paste = Source.call(".andFound", suspect.base(), suspect.found().text());
        throw context.fail(
            RunFault.of(fault.cause(), fault.message())
                .at(fault.location())
                .and("\nThe reference passes on \"" + suspect.name() + "\".")
                .and(" To catch this, add to that check's inputs:\n" + paste));
      }
    }
  }
}
