public class EditDistance {
  /** The fewest insertions, deletions and replacements of one character that turn a into b. */
  public static int of(String a, String b) {
    throw new UnsupportedOperationException("EditDistance.of is not written yet");
  }
}
