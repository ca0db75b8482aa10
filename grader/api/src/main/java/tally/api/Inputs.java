package tally.api;

import java.util.List;

/**
 * Puts inputs to a solution, each under its own budget, and reports the smallest that fails. A test
 * method gets one by declaring it as a parameter. Each setting returns a new value.
 */
public interface Inputs {
  /** The range of sizes to generate, both ends included. The default is 1 to 40. */
  Inputs sizes(int smallest, int largest);

  /**
   * How many inputs to generate, over all families together. The default is 200. Shapes and hard
   * cases get about as many again.
   */
  Inputs count(int count);

  /**
   * For inputs that a right but naive solution cannot finish. Each gets this many steps. A wrong
   * answer fails as usual, but running out of steps, depth or memory ends the series with no fault.
   */
  Inputs excusedAfter(long steps);

  /** Tries generated inputs, from small to large, taking the families in turn. */
  <I, O> void forAll(Generator<I> generator, Call<I, O> call);

  /** Tries these inputs, in order. */
  <I, O> void forEach(List<I> examples, Call<I, O> call);

  /** Tries sequences of operations, from small to large, taking the families in turn. */
  default <S> void forAll(Operations<S> operations) {
    throw new UnsupportedOperationException("These inputs cannot run operations");
  }

  /**
   * Runs a program on one case of {@code data/}, such as "sample/1", or on all the cases in a
   * folder of it, up to the first that fails. Checks that call this replace the check for each case
   * that Tally would make.
   */
  default void forData(String path, Call<String, String> call) {
    throw new UnsupportedOperationException("These inputs cannot run cases");
  }
}
