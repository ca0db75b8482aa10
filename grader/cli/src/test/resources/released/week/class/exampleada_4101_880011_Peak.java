public class Peak {
  public static int of(int[] cells) {
    return of(cells, 0, cells.length);
  }

  private static int of(int[] cells, int from, int to) {
    if (to - from == 1) {
      return Cells.at(cells, from);
    }
    int middle = (from + to) / 2;
    return Math.max(of(cells, from, middle), of(cells, middle, to));
  }
}
