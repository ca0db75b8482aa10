/** A move in the flipping game: it turns over one row or one column, counted from 0. */
public record Move(boolean isRow, int index) {
  public static Move row(int index) {
    return new Move(true, index);
  }

  public static Move column(int index) {
    return new Move(false, index);
  }
}
