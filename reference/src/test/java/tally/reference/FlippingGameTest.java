package tally.reference;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.BitSet;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class FlippingGameTest {
  @Example
  void endsEverySmallBoardWithinNineMoves() {
    for (long chips = 0; chips < 512; chips++) {
      assertThat(replayed(BitSet.valueOf(new long[] {chips}), 3)).hasSizeLessThanOrEqualTo(9);
    }
  }

  @Property(seed = "1", tries = 100)
  void endsLargerBoardsWithinOneMoveABadChip(@ForAll @IntRange(max = 16) int n, @ForAll long seed) {
    BitSet chips = BitSet.valueOf(new Random(seed).longs(4).toArray()).get(0, n * n);
    int potential = chips.cardinality();
    assertThat(replayed(chips, n)).hasSizeLessThanOrEqualTo(potential);
  }

  /**
   * Judges by the potential alone: a move is legal exactly when it lowers the count of bad chips.
   */
  private static List<Move> replayed(BitSet start, int n) {
    boolean[][] board = board(start, n);
    List<Move> game = FlippingGame.play(board);
    assertThat(board).isDeepEqualTo(board(start, n));
    BitSet chips = start;
    for (Move move : game) {
      BitSet next = flipped(chips, move, n);
      assertThat(next.cardinality()).isLessThan(chips.cardinality());
      chips = next;
    }
    for (int line = 0; line < 2 * n; line++) {
      assertThat(flipped(chips, new Move(line < n, line % n), n).cardinality())
          .isGreaterThanOrEqualTo(chips.cardinality());
    }
    return game;
  }

  private static BitSet flipped(BitSet chips, Move move, int n) {
    BitSet next = (BitSet) chips.clone();
    for (int i = 0; i < n; i++) {
      next.flip(move.isRow() ? move.index() * n + i : i * n + move.index());
    }
    return next;
  }

  private static boolean[][] board(BitSet chips, int n) {
    boolean[][] board = new boolean[n][n];
    chips.stream().forEach(square -> board[square / n][square % n] = true);
    return board;
  }
}
