package tally.worker.runtime.meter;

import static java.util.stream.Collectors.toUnmodifiableSet;

import java.util.List;
import java.util.Set;
import tally.protocol.source.Location;

/**
 * What the numbers that instrumented code passes to {@link Hooks} stand for. Each is an index into
 * one of these lists.
 *
 * @param methods their names
 * @param cycles how many cycles the static call graph has; methods that can reach each other share
 *     one
 */
public record CodeMap(
    List<Site> sites, List<Block> blocks, List<Loop> loops, List<String> methods, int cycles) {
  /** The site that stands for no submitted line. */
  public static final int NOWHERE = 0;

  /** In place of a loop or a cycle, for code that is in none. */
  public static final int NONE = -1;

  static final CodeMap EMPTY =
      new CodeMap(List.of(Site.UNKNOWN), List.of(), List.of(), List.of(), 0);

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

  /**
   * A loop.
   *
   * @param head the block that each round begins with
   * @param outer the loop around this one
   */
  public record Loop(Location location, int head, int outer) {}
}
