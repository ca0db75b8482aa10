package tally.worker.runtime.meter;

import static java.util.stream.Collectors.toUnmodifiableSet;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import tally.protocol.source.Location;

/**
 * What the numbers that instrumented code passes to {@link Hooks} stand for. Each is an index into
 * one of these lists.
 *
 * @param blocks one for each counter
 * @param flows the sums, in order, that turn the counters into how often each block ran
 * @param methods their names
 * @param cycles how many cycles the static call graph has; methods that can reach each other share
 *     one
 */
public record CodeMap(
    List<Site> sites,
    List<Block> blocks,
    List<Flow> flows,
    List<Arithmetic> arithmetic,
    List<Loop> loops,
    List<String> methods,
    int cycles) {
  /** The site that stands for no submitted line. */
  public static final int NOWHERE = 0;

  /** In place of a loop or a cycle, for code that is in none. */
  public static final int NONE = -1;

  static final CodeMap EMPTY =
      new CodeMap(List.of(Site.UNKNOWN), List.of(), List.of(), List.of(), List.of(), List.of(), 0);

  /** How often each block has run. That is exact once every metered method has ended. */
  long[] runs() {
    long[] runs = Arrays.copyOf(Hooks.HITS, blocks.size());
    for (Flow flow : flows) {
      runs[flow.to()] += flow.sign() * runs[flow.from()];
    }
    return runs;
  }

  /** The instructions that have run on each site. */
  long[] instructionsBySite() {
    long[] runs = runs();
    long[] steps = new long[sites.size()];
    for (int id = 0; id < runs.length; id++) {
      Block block = blocks.get(id);
      for (int part = 0; part < block.sites().length; part++) {
        steps[block.sites()[part]] += runs[id] * block.steps()[part];
      }
    }
    return steps;
  }

  Set<Location> printing() {
    return sites.stream().filter(Site::prints).map(Site::location).collect(toUnmodifiableSet());
  }

  /**
   * The part of a line that lies in one method and one loop.
   *
   * @param entry a block that runs once on each call to that method
   * @param loop the innermost loop around it
   * @param prints whether it is part of a statement that prints
   */
  public record Site(Location location, int entry, int loop, boolean prints) {
    public static final Site UNKNOWN = new Site(new Location("", 0), NONE, NONE, false);
  }

  /** Instructions that always run together: {@code steps[i]} of them are on {@code sites[i]}. */
  public record Block(int[] sites, int[] steps, int multiplications, int divisions) {}

  /** Adds one counter to another, or for a sign of -1 takes it away. */
  public record Flow(int from, int to, int sign) {}

  /** What each count of a counter adds to the run's arithmetic. It may be negative. */
  public record Arithmetic(int counter, long multiplications, long divisions) {}

  /**
   * A loop.
   *
   * @param head the block that each round begins with
   * @param outer the loop around this one
   */
  public record Loop(Location location, int head, int outer) {}
}
