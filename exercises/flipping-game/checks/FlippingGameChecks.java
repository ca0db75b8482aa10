package tally.reference;

import java.util.List;
import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import tally.api.Call;
import tally.api.Generator;
import tally.api.Inputs;
import tally.api.Points;
import tally.api.Source;

class FlippingGameChecks {
  private static final Call<boolean[][], List<Move>> PLAY =
      Call.of((boolean[][] bad) -> FlippingGame.play(bad))
          .acceptedBy(Referee::judge)
          .shownAs(bad -> Source.call("FlippingGame.play", (Object) bad));

  private static final Generator<boolean[][]> BOARDS =
      Generator.<boolean[][]>of("half bad", (random, side) -> board(side, random, 0.5))
          .and("mostly bad", (random, side) -> board(side, random, 0.65));

  @Test
  @Points(3)
  @DisplayName("plays all 512 boards of 3 × 3")
  void everySmallBoard(Inputs inputs) {
    inputs.forEach(everyBoard(3), PLAY);
  }

  @Test
  @Points(2.5)
  void playsLargerBoardsOfOddSize(Inputs inputs) {
    playEveryOtherSide(inputs, 5, 21);
  }

  @Test
  @Points(2.5)
  @DisplayName("plays boards of even size, where lines can tie")
  void evenBoards(Inputs inputs) {
    inputs.forEach(everyBoard(2), PLAY);
    playEveryOtherSide(inputs, 4, 20);
  }

  @Test
  @Points(1)
  void leavesTheBoardUnchanged(Inputs inputs) {
    inputs.forEach(List.<boolean[][]>of(board(3, square -> square < 3)), PLAY.keepingInput());
  }

  @Test
  @Points(1)
  @DisplayName("handles 0 × 0 and 1 × 1 boards")
  void edgeCases(Inputs inputs) {
    inputs.forEach(everyBoard(0), PLAY);
    inputs.forEach(everyBoard(1), PLAY);
  }

  private static List<boolean[][]> everyBoard(int side) {
    return IntStream.range(0, 1 << (side * side))
        .mapToObj(bits -> board(side, square -> (bits >> square & 1) == 1))
        .toList();
  }

  private static void playEveryOtherSide(Inputs inputs, int first, int last) {
    for (int side = first; side <= last; side += 2) {
      inputs.sizes(side, side).count(side).forAll(BOARDS, PLAY);
    }
  }

  private static boolean[][] board(int side, Random random, double shareOfBad) {
    return board(side, square -> random.nextDouble() < shareOfBad);
  }

  private static boolean[][] board(int side, IntPredicate isBad) {
    boolean[][] board = new boolean[side][side];
    for (int square = 0; square < side * side; square++) {
      board[square / side][square % side] = isBad.test(square);
    }
    return board;
  }
}
