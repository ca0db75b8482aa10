package tally.worker.check;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Iterator;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tally.protocol.job.ExpectedValue;
import tally.worker.runtime.pins.Pins;

/**
 * Tells the author when results that are compared depend on the reference's own random numbers. The
 * runs that show it come after all others, so that they disturb no recorded answer.
 */
public final class ChanceWatch {
  private static final int MOST_KEPT = 24;
  private static final long MOST_STEPS = 4_000_000;

  private final CheckContext context;
  private final ExpectedAnswers answers;
  private final Deque<Kept> kept = new ArrayDeque<>();

  private record Kept(long steps, Function<String, @Nullable Object> rerun) {}

  public ChanceWatch(CheckContext context, ExpectedAnswers answers, String remedy) {
    this.context = context;
    this.answers = answers;
    context.whenPassed(
        () -> {
          if (findsChance()) {
            context.advise(
                "A result that is compared depends on the reference's own random numbers, so right solutions will differ from it. "
                    + remedy);
          }
        });
  }

  /** {@code rerun} gives what is compared, under the pinned numbers of a repeat with that key. */
  public void keep(long steps, Function<String, @Nullable Object> rerun) {
    if (steps < MOST_STEPS / 2) {
      kept.push(new Kept(steps, rerun));
    }
    if (kept.size() > MOST_KEPT) {
      kept.removeLast();
    }
  }

  private boolean findsChance() {
    long steps = 0;
    for (Iterator<Kept> all = kept.iterator(); all.hasNext() && steps < MOST_STEPS; ) {
      Kept run = all.next();
      steps += 2 * run.steps();
      Callable<@Nullable Boolean> differs =
          () -> {
            ExpectedValue one = answers.describe(under(run, "one"));
            return !answers.isPlainly(under(run, "another"), one);
          };
      if (Boolean.TRUE.equals(Metered.run(context.budgets().check(), differs).value())) {
        return true;
      }
    }
    return false;
  }

  private @Nullable Object under(Kept run, String key) {
    // A generator in a static field takes its seed as the class is set up.
    Pins.reset(Trial.Purpose.REPEAT.pins(context, key));
    context.startAfresh();
    return run.rerun().apply(key);
  }
}
