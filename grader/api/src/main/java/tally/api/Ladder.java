package tally.api;

/**
 * A ladder of input sizes on which cost is measured. A test method gets one by declaring it as a
 * parameter. Each setting returns a new value.
 */
public interface Ladder {
  /** Doubles from the first size up to the top one. The default is 16 to 4,096. */
  Ladder sizes(int first, int top);

  /** Multiplies by {@code factor} from the first size up to the top one. */
  Ladder sizes(int first, int top, int factor);

  /**
   * The least size at which a climb may end early, unless the solution takes millions of steps
   * before it. Set it to at least twice the largest base case that must pass. The default is a
   * quarter of the top.
   */
  Ladder decidingFrom(int size);

  /**
   * Begins a climb over each family. Rungs are run as the assertions need them, and each rung's
   * answer is checked: a wrong one ends the check with nothing earned.
   */
  <I, O> Climb<I> climb(Generator<I> generator, Call<I, O> call);

  /** Begins a climb over sequences of operations. A wrong result ends the check with nothing. */
  default <S> OperationsClimb climb(Operations<S> operations) {
    throw new UnsupportedOperationException("This ladder cannot run operations");
  }
}
