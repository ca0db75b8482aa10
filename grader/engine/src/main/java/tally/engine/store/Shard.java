package tally.engine.store;

import java.util.List;
import java.util.stream.IntStream;
import tally.protocol.util.UsageException;

/** Part {@code index} of {@code count}, from 1: every count-th student of the sorted class. */
public record Shard(int index, int count) {
  public static final Shard WHOLE = new Shard(1, 1);

  /** Reads {@code I/N}. */
  public static Shard parse(String text) {
    return parse("--shard", text);
  }

  /** The same, with the flag for a message to name. */
  public static Shard parse(String flag, String text) {
    if (text.matches("\\d{1,6}/\\d{1,6}")) {
      String[] parts = text.split("/");
      Shard shard = new Shard(Integer.parseInt(parts[0]), Integer.parseInt(parts[1]));
      if (shard.index >= 1 && shard.index <= shard.count) {
        return shard;
      }
    }
    throw new UsageException(
        flag + " takes I/N with I from 1 to N, such as 2/8, and not \"" + text + "\".");
  }

  public <T> List<T> of(List<T> everyone) {
    return IntStream.range(0, everyone.size())
        .filter(position -> position % count == index - 1)
        .mapToObj(everyone::get)
        .toList();
  }

  @Override
  public String toString() {
    return index + "/" + count;
  }
}
