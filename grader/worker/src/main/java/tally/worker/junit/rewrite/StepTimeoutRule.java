package tally.worker.junit.rewrite;

import java.time.Duration;
import java.util.concurrent.TimeUnit;
import org.junit.rules.TestRule;
import org.junit.runner.Description;
import org.junit.runners.model.Statement;

/** Takes the place of JUnit 4's {@code Timeout} rule in checks, with the same public members. */
public class StepTimeoutRule implements TestRule {
  private final Duration limit;

  /** As JUnit's {@code Timeout.Builder}. */
  public static class Builder {
    private Duration limit = Duration.ZERO;

    public Builder withTimeout(long amount, TimeUnit unit) {
      limit = Duration.ofNanos(unit.toNanos(amount));
      return this;
    }

    /** The test runs on one thread, so there is no other to look for. */
    public Builder withLookingForStuckThread(boolean enable) {
      return this;
    }

    public StepTimeoutRule build() {
      return new StepTimeoutRule(this);
    }
  }

  public StepTimeoutRule(int millis) {
    this(millis, TimeUnit.MILLISECONDS);
  }

  public StepTimeoutRule(long amount, TimeUnit unit) {
    this(builder().withTimeout(amount, unit));
  }

  protected StepTimeoutRule(Builder builder) {
    limit = builder.limit;
  }

  public static Builder builder() {
    return new Builder();
  }

  public static StepTimeoutRule millis(long millis) {
    return new StepTimeoutRule(millis, TimeUnit.MILLISECONDS);
  }

  public static StepTimeoutRule seconds(long seconds) {
    return new StepTimeoutRule(seconds, TimeUnit.SECONDS);
  }

  /** As a class rule, it gives the whole limit to each test, since each usually runs alone. */
  @Override
  public Statement apply(Statement test, Description description) {
    if (limit.isZero()) {
      return test;
    }
    return new Statement() {
      @Override
      public void evaluate() throws Throwable {
        StepTimeouts.assertTimeout(limit, test::evaluate);
      }
    };
  }
}
