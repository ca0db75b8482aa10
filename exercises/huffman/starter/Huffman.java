public class Huffman {
  /** A code of 0s and 1s for each symbol, which together make the text as short as can be. */
  public static String[] codes(int[] counts) {
    throw new UnsupportedOperationException("Huffman.codes is not written yet");
  }
}
