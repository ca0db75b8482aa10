package tally.engine.grading;

import java.util.concurrent.atomic.AtomicBoolean;
import java.util.function.Consumer;
import tally.protocol.job.JavaRelease;
import tally.protocol.job.PreparedExercise;
import tally.protocol.util.UsageException;

/** Compares the running Java with the one that a kit or bundle was made for. Thread-safe. */
final class ReleaseCheck {
  private final Consumer<String> log;
  private final AtomicBoolean told = new AtomicBoolean();

  ReleaseCheck(Consumer<String> log) {
    this.log = log;
  }

  /** Refuses a Java that is too old for the checks, and reports any other difference once. */
  void check(PreparedExercise exercise) {
    JavaRelease release = exercise.release();
    int running = JavaRelease.RUNNING;
    if (running < release.needed()) {
      throw new UsageException(
          "The checks of %s need Java %d or later, and this is Java %d. Install JDK %d."
              .formatted(exercise.id(), release.needed(), running, release.grading()));
    }
    if (running != release.grading() && !told.getAndSet(true)) {
      String effect =
          running > release.grading()
              ? "Your code is compiled as Java " + release.grading() + " here too. "
              : "";
      log.accept(
          "Note: this is Java %d, and work is graded with Java %d. %sStep counts may differ a little."
              .formatted(running, release.grading(), effect));
    }
  }
}
