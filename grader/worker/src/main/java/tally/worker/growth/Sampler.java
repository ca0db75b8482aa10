package tally.worker.growth;

import java.util.List;

/**
 * Decides what to run next until a finding is firm: a larger size, or a size again on another
 * input. It always does the cheaper first, and repeats only counts that vary.
 */
public final class Sampler {
  /** Below this, fixed overheads can still hide a fast-growing term. */
  public static final long ENOUGH_STEPS = 300_000;

  /** Past this, a firm pass need not wait for the deciding size. */
  public static final long AMPLE_STEPS = 3_000_000;

  /** Past this, a firm failure is given without climbing on. */
  public static final long MANY_STEPS = 30_000_000;

  /** Past this, no larger size is run. */
  public static final long TOO_MANY_STEPS = 200_000_000;

  /** The most that the runs of one size may cost while there is no verdict. */
  private static final long MOST_FOR_A_VERDICT = 256_000_000;

  /** The most that they may cost to confirm a failure. */
  private static final long MOST_FOR_A_FAILURE = 64_000_000;

  /**
   * The most that they may cost when the counts pass, and more would only firm that up or name it.
   */
  private static final long MOST_FOR_A_PASS = 4_000_000;

  /** What the runs of one size may always cost, so that no verdict rests on a few cheap runs. */
  private static final long LEAST_ALLOWED = 160_000;

  private static final int MOST_RUNS = 400;

  /** A mean that is known to within this share needs no more runs. */
  private static final double PRECISE = 0.004;

  /** The same when the counts do not pass and no larger size is left. */
  private static final double VERY_PRECISE = 0.001;

  /** One family of inputs on a ladder of sizes. */
  public interface Subject {
    /** The counts so far. */
    List<CountsAtSize> counts();

    /** What they say of the bound. */
    Finding judge();

    /** The steps of one run at the highest size so far. */
    long steps();

    /** What one more run at a size would take, in steps, making its input included. */
    long effort(int index);

    boolean atTop();

    /** Whether the highest size so far is past every base case that must pass. */
    boolean mayDecide();

    void climb();

    /** Runs a size again on a new input. False if that size cannot be run again. */
    boolean repeat(int index);
  }

  private final Subject subject;

  private Sampler(Subject subject) {
    this.subject = subject;
  }

  /** Runs as little as gives a firm finding, or else all that is allowed. */
  public static Finding settle(Subject subject) {
    return new Sampler(subject).settle();
  }

  private Finding settle() {
    while (canClimb() && (isShort() || !mayPass())) {
      subject.climb();
    }
    long allowance = Math.max(LEAST_ALLOWED, Math.min(topEffort(), MOST_FOR_A_FAILURE) / 4);
    repeatWithin(allowance);
    Finding finding = subject.judge();
    while (isOpen(finding) || finding.order() == null) {
      long most = mostFor(finding);
      boolean mayClimb = canClimb() && (isOpen(finding) || topEffort() < most);
      // A failure that only waits for a larger size gains nothing from repeats.
      boolean waits = finding.firm() && finding.order() != null;
      long limit = waits ? 0 : mayClimb ? Math.min(most, topEffort() / 2) : most;
      boolean repeated = false;
      while (!repeated && allowance < limit) {
        allowance = Math.min(limit, 2 * allowance);
        repeated = repeatWithin(allowance);
      }
      if (!repeated) {
        if (!mayClimb) {
          break;
        }
        subject.climb();
        repeatWithin(allowance);
      }
      finding = subject.judge();
    }
    return finding;
  }

  /** The most that the runs of one size may cost. */
  private long mostFor(Finding finding) {
    return switch (finding.verdict()) {
      case WITHIN -> MOST_FOR_A_PASS;
      case EXCEEDS -> isOpen(finding) ? MOST_FOR_A_FAILURE : MOST_FOR_A_PASS;
      case UNDECIDED -> MOST_FOR_A_VERDICT;
    };
  }

  private boolean isOpen(Finding finding) {
    return !finding.firm() || (finding.exceeds() && !mayFail());
  }

  private boolean isShort() {
    return sizes() < OrderEstimate.FEWEST_SIZES
        || (subject.steps() <= MANY_STEPS
            && Veto.SHORT_LADDER.appliesTo(subject.counts(), Rate.LINEAR));
  }

  /** Repeats each size whose mean is imprecise, while its runs cost less than the allowance. */
  private boolean repeatWithin(long allowance) {
    boolean any = false;
    for (int index = 0; index < sizes(); index++) {
      for (int wanted = runsWanted(index, allowance); wanted > 0 && subject.repeat(index); ) {
        any = true;
        wanted = wanted > 1 ? wanted - 1 : runsWanted(index, allowance);
      }
    }
    return any;
  }

  /** How many more runs a size needs, of those that the allowance pays for. */
  private int runsWanted(int index, long allowance) {
    List<CountsAtSize> total = subject.counts();
    int runs = total.get(index).runs();
    double error = CountsAtSize.relativeErrors(total)[index];
    // A second run shows whether the counts vary at all.
    double excess = error / (allowance > MOST_FOR_A_PASS && !canClimb() ? VERY_PRECISE : PRECISE);
    double needed = Math.max(2, runs * excess * excess);
    long most = Math.min(MOST_RUNS, allowance / subject.effort(index));
    return (int) Math.min(most, (long) Math.ceil(needed)) - runs;
  }

  private int sizes() {
    return subject.counts().size();
  }

  private long topEffort() {
    return subject.effort(sizes() - 1);
  }

  private boolean canClimb() {
    return !subject.atTop()
        && (sizes() < OrderEstimate.FEWEST_SIZES || subject.steps() <= TOO_MANY_STEPS);
  }

  private boolean mayPass() {
    return subject.steps() > (subject.mayDecide() ? ENOUGH_STEPS : AMPLE_STEPS);
  }

  private boolean mayFail() {
    return !canClimb() || (subject.mayDecide() && subject.steps() > MANY_STEPS);
  }
}
