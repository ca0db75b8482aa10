import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;

/** Puts one more bit before every code in a group at each merge: n log² n. */
public class Huffman {
  public static String[] codes(int[] counts) {
    String[] codes = new String[counts.length];
    Arrays.fill(codes, "");
    PriorityQueue<Group> groups = new PriorityQueue<>(Comparator.comparingLong(Group::count));
    for (int i = 0; i < counts.length; i++) groups.add(new Group(counts[i], List.of(i)));
    while (groups.size() > 1) {
      Group zero = groups.poll();
      Group one = groups.poll();
      for (int symbol : zero.symbols()) codes[symbol] = "0" + codes[symbol];
      for (int symbol : one.symbols()) codes[symbol] = "1" + codes[symbol];
      List<Integer> both = new ArrayList<>(zero.symbols());
      both.addAll(one.symbols());
      groups.add(new Group(zero.count() + one.count(), both));
    }
    return codes;
  }

  private record Group(long count, List<Integer> symbols) {}
}
