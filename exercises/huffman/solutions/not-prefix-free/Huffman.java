import java.util.Arrays;

/** Numbers the symbols in binary, so a text cannot be read back. */
public class Huffman {
  public static String[] codes(int[] counts) {
    String[] codes = new String[counts.length];
    Arrays.setAll(codes, Integer::toBinaryString);
    return codes;
  }
}
