package tally.worker.growth;

import java.util.List;
import java.util.Map;
import tally.protocol.source.Location;

/**
 * A count at ascending sizes.
 *
 * @param lines each line's part of the count at the same sizes, where that is known
 */
public record Evidence(List<CountsAtSize> total, Map<Location, List<CountsAtSize>> lines) {
  public static Evidence of(List<CountsAtSize> total) {
    return new Evidence(total, Map.of());
  }
}
