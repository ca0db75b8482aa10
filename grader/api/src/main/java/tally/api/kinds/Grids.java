package tally.api.kinds;

import java.util.function.IntBinaryOperator;
import java.util.stream.IntStream;

/** Grids of n rows and n columns. */
public final class Grids {
  private Grids() {}

  /** Whether a cell of a grid of side n is part of a drawing. */
  private interface Drawing {
    boolean covers(int row, int column, int n);
  }

  public static Kind<int[][]> in(Range range) {
    Kind<int[][]> kind =
        Kind.of(
                (random, n) -> {
                  long[] cells = range.draw(random, n * n);
                  return grid(n, (row, column) -> (int) cells[row * n + column]);
                })
            .and(
                "a slope",
                (random, n) -> grid(n, (row, column) -> (int) range.at(row + column, 2L * n - 1)))
            .and(
                "a rising snake",
                (random, n) ->
                    grid(n, (row, column) -> (int) range.at(along(row, column, n), (long) n * n)))
            .and(
                "a falling snake",
                (random, n) ->
                    grid(
                        n,
                        (row, column) ->
                            (int) range.at(n * n - 1 - along(row, column, n), (long) n * n)));
    kind = drawn(kind, range, "a snake", Grids::isOnSnake);
    kind = drawn(kind, range, "an upright snake", (y, x, n) -> isOnSnake(x, y, n));
    kind = drawn(kind, range, "a spiral", Grids::isOnSpiral);
    kind = drawn(kind, range, "a comb", (row, column, n) -> row == n - 1 || column % 2 == 0);
    kind = drawn(kind, range, "a chessboard", (row, column, n) -> (row + column) % 2 == 0);
    return drawn(kind, range, "a walled corner", (row, column, n) -> row + column != 2 * n - 3);
  }

  /** Either end of the range may be the one that stands for a wall. */
  private static Kind<int[][]> drawn(Kind<int[][]> kind, Range range, String name, Drawing shape) {
    int low = (int) range.least();
    int high = (int) range.most();
    return kind.and(
            name + " of low cells",
            (random, n) -> grid(n, (row, column) -> shape.covers(row, column, n) ? low : high))
        .and(
            name + " of high cells",
            (random, n) -> grid(n, (row, column) -> shape.covers(row, column, n) ? high : low));
  }

  private static int[][] grid(int n, IntBinaryOperator cell) {
    return IntStream.range(0, n)
        .mapToObj(
            row -> IntStream.range(0, n).map(column -> cell.applyAsInt(row, column)).toArray())
        .toArray(int[][]::new);
  }

  private static int along(int row, int column, int n) {
    return row * n + (row % 2 == 0 ? column : n - 1 - column);
  }

  private static boolean isOnSnake(int row, int column, int n) {
    return row % 2 == 0 || column == (row % 4 == 1 ? n - 1 : 0) || (row == n - 1 && column > 0);
  }

  /** Every other ring, each cut below its first cell and joined to the next ring there. */
  private static boolean isOnSpiral(int row, int column, int n) {
    int ring = Math.min(Math.min(row, column), n - 1 - Math.max(row, column));
    return (ring % 2 == 0) != (column == ring && row == ring + 1);
  }
}
