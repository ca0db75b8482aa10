public final class Cells {
  public static int at(int[] cells, int index) {
    return cells[index];
  }
}
