import java.util.Arrays;
import java.util.List;

/** Shannon and Fano: splits the sorted symbols where the counts balance. Close, but not optimal. */
public class Huffman {
  public static String[] codes(int[] counts) {
    Integer[] order = new Integer[counts.length];
    Arrays.setAll(order, i -> i);
    Arrays.sort(order, (i, j) -> Integer.compare(counts[j], counts[i]));
    String[] codes = new String[counts.length];
    split(counts, Arrays.asList(order), "", codes);
    return codes;
  }

  private static void split(int[] counts, List<Integer> symbols, String path, String[] codes) {
    if (symbols.size() == 1) {
      codes[symbols.get(0)] = path;
      return;
    }
    long gap = 0;
    for (int symbol : symbols) gap += counts[symbol];
    int cut = 0;
    while (cut == 0 || gap > counts[symbols.get(cut)]) gap -= 2L * counts[symbols.get(cut++)];
    split(counts, symbols.subList(0, cut), path + "0", codes);
    split(counts, symbols.subList(cut, symbols.size()), path + "1", codes);
  }
}
