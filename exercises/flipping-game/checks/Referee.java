package tally.reference;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** Replays a game, and says what is first wrong with it. */
final class Referee {
  private final boolean[][] board;

  private Referee(boolean[][] start) {
    board = Arrays.stream(start).map(boolean[]::clone).toArray(boolean[][]::new);
  }

  static void judge(boolean[][] start, List<Move> game) {
    require(game != null, "it returned null, not a list of moves.");
    Referee referee = new Referee(start);
    int number = 0;
    for (Move move : game) {
      referee.make(move, ++number);
    }
    for (int index = 0; index < start.length; index++) {
      for (Move move : List.of(Move.row(index), Move.column(index))) {
        require(!referee.isLegal(move), "the game is not over, since " + referee.describe(move));
      }
    }
  }

  private void make(Move move, int number) {
    require(
        move != null && move.index() >= 0 && move.index() < board.length,
        "move " + number + " is not a row or column of the board. They count from 0.");
    require(isLegal(move), "move " + number + " is not legal, since by then " + describe(move));
    for (int i = 0; i < board.length; i++) {
      board[move.isRow() ? move.index() : i][move.isRow() ? i : move.index()] ^= true;
    }
  }

  private boolean isLegal(Move move) {
    return 2 * badChips(move) > board.length;
  }

  private long badChips(Move move) {
    return IntStream.range(0, board.length)
        .filter(i -> move.isRow() ? board[move.index()][i] : board[i][move.index()])
        .count();
  }

  private String describe(Move move) {
    long bad = badChips(move);
    String line = (move.isRow() ? "row " : "column ") + move.index();
    return line + " has " + bad + " bad and " + (board.length - bad) + " good.";
  }

  private static void require(boolean holds, String otherwise) {
    if (!holds) {
      throw new AssertionError(otherwise);
    }
  }
}
