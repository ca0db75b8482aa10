public class Peak {
  public static int of(int[] cells) {
    return cells[0]
  }
}
