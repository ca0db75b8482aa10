package tally.worker.check;

import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import tally.protocol.job.Answer;
import tally.protocol.job.ExpectedValue;
import tally.protocol.job.Recording;
import tally.protocol.outcome.Cause;
import tally.protocol.outcome.Recursion;

/**
 * What the reference solution does in one check. The same code runs a check for the reference and
 * for a student: a {@link Recorder} keeps what it is offered, and a {@link Replayer} gives it back.
 */
public sealed interface Reference {
  Recording kept();

  default @Nullable Answer answer(String key) {
    return kept().answers().get(key);
  }

  /** Offers the running solution's answer as the reference's. */
  void offer(String key, Supplier<Answer> own);

  /** Compares with the reference's answer. Null for the reference, whose own answers stand. */
  <T> @Nullable T compare(String key, Function<ExpectedValue, @Nullable T> comparison);

  default @Nullable Recursion recursion(String key) {
    return kept().recursions().get(key);
  }

  void offer(String key, Recursion own);

  /** The reference's count under this key, or 0 if it has none. */
  default long count(String key) {
    return kept().counts().getOrDefault(key, 0L);
  }

  /** The same, after offering the running solution's. */
  long count(String key, long own);

  /** Does what only the reference need do, such as to test the check itself. */
  void whileRecording(Runnable work);

  /** Keeps the running solution's answers, since it is the reference. */
  record Recorder(Recording kept) implements Reference {
    Recorder() {
      this(new Recording(0, 0, new TreeMap<>(), new TreeMap<>(), new TreeMap<>()));
    }

    @Override
    public void offer(String key, Supplier<Answer> own) {
      kept.answers().put(key, own.get());
    }

    @Override
    public <T> @Nullable T compare(String key, Function<ExpectedValue, @Nullable T> comparison) {
      return null;
    }

    @Override
    public void offer(String key, Recursion own) {
      kept.recursions().put(key, own);
    }

    @Override
    public long count(String key, long own) {
      kept.counts().put(key, own);
      return own;
    }

    @Override
    public void whileRecording(Runnable work) {
      work.run();
    }
  }

  /** Holds a student's answers to those that were kept. */
  record Replayer(Recording kept) implements Reference {
    @Override
    public void offer(String key, Supplier<Answer> own) {}

    @Override
    public <T> @Nullable T compare(String key, Function<ExpectedValue, @Nullable T> comparison) {
      Answer recorded = answer(key);
      if (recorded == null) {
        throw CheckContext.current()
            .fail(
                RunFault.of(
                    Cause.Kind.ANSWER,
                    "An input cannot be judged: the reference has no answer for it. Please tell your instructor."));
      }
      return comparison.apply(recorded.value());
    }

    @Override
    public void offer(String key, Recursion own) {}

    @Override
    public long count(String key, long own) {
      return count(key);
    }

    @Override
    public void whileRecording(Runnable work) {}
  }
}
