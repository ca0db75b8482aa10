package tally.benchmark;

import java.util.List;
import java.util.Random;
import java.util.Set;
import tally.api.Call;
import tally.api.Climb;
import tally.api.Generator;
import tally.api.Growth;
import tally.api.Inputs;
import tally.api.Ladder;
import tally.api.Metric;

/** The check API with no meter and no judging: it only makes the inputs and calls the solution. */
final class Unmetered {
  private Unmetered() {}

  record PlainInputs(int smallest, int largest, int count, boolean leftOut) implements Inputs {
    @Override
    public Inputs sizes(int from, int to) {
      return new PlainInputs(from, to, count, leftOut);
    }

    @Override
    public Inputs count(int inputs) {
      return new PlainInputs(smallest, largest, inputs, leftOut);
    }

    /** With no meter these could not be cut short, so they are left out, which lowers the floor. */
    @Override
    public Inputs excusedAfter(long steps) {
      return new PlainInputs(smallest, largest, count, true);
    }

    @Override
    public <I, O> void forAll(Generator<I> generator, Call<I, O> call) {
      Random random = new Random(1);
      for (int i = 0; i < count && !leftOut; i++) {
        int n = smallest + (largest - smallest) * i / Math.max(1, count - 1);
        apply(
            call,
            generator.families().get(i % generator.families().size()).maker().make(random, n));
      }
    }

    @Override
    public <I, O> void forEach(List<I> examples, Call<I, O> call) {
      examples.forEach(input -> apply(call, input));
    }
  }

  /**
   * @param climbed the rungs that Tally ran for this student, as "family n"; each is run once
   */
  record PlainLadder(int first, int top, int factor, Set<String> climbed) implements Ladder {
    @Override
    public Ladder sizes(int from, int to) {
      return sizes(from, to, 2);
    }

    @Override
    public Ladder sizes(int from, int to, int by) {
      return new PlainLadder(from, to, by, climbed);
    }

    @Override
    public Ladder decidingFrom(int size) {
      return this;
    }

    @Override
    public <I, O> Climb<I> climb(Generator<I> generator, Call<I, O> call) {
      for (Generator.Family<I> family : generator.families()) {
        for (int n = first; n <= top; n *= factor) {
          if (climbed.remove(family.name() + " " + n)) {
            apply(call, family.maker().make(new Random(n), n));
          }
        }
      }
      return new Unjudged<>();
    }
  }

  private record Unjudged<I>() implements Climb<I> {
    @Override
    public Climb<I> assertComplexity(Metric metric, Growth growth) {
      return this;
    }

    @Override
    public Climb<I> assertComplexity(Metric metric, Growth.Order<I> order) {
      return this;
    }

    @Override
    public Climb<I> assertGrowth(Metric metric, Growth growth) {
      return this;
    }

    @Override
    public Climb<I> assertRecurrence(int calls, int shrink, int workExponent) {
      return this;
    }

    @Override
    public Climb<I> assertOwnWork(Growth growth) {
      return this;
    }

    @Override
    public Climb<I> assertLeaves(Growth growth) {
      return this;
    }

    @Override
    public Climb<I> assertBounds() {
      return this;
    }
  }

  private static <I, O> void apply(Call<I, O> call, I input) {
    try {
      call.parts().body().apply(input);
    } catch (Exception e) {
      throw new IllegalStateException("A right solution failed", e);
    }
  }
}
