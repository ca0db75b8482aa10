package tally.reference;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Plays the flipping game: turn over any row or column in which bad chips outnumber good ones.
 *
 * <p>A move may spoil the lines that cross it, yet the game always ends. The number of bad chips is
 * a potential: each move lowers it and it cannot fall below zero. So a game on an n × n board has
 * at most n² moves, however they are chosen.
 */
public final class FlippingGame {
  private FlippingGame() {}

  /** The moves of a full game. {@code bad[i][j]} is true when that chip shows its bad side. */
  public static List<Move> play(boolean[][] bad) {
    boolean[][] board = Arrays.stream(bad).map(boolean[]::clone).toArray(boolean[][]::new);
    List<Move> game = new ArrayList<>();
    int movesBefore;
    do {
      movesBefore = game.size();
      for (int index = 0; index < board.length; index++) {
        for (Move move : List.of(Move.row(index), Move.column(index))) {
          if (isLegal(move, board)) {
            flip(move, board);
            game.add(move);
          }
        }
      }
    } while (game.size() > movesBefore);
    return game;
  }

  private static boolean isLegal(Move move, boolean[][] board) {
    int bad = 0;
    for (int i = 0; i < board.length; i++) {
      if (move.isRow() ? board[move.index()][i] : board[i][move.index()]) {
        bad++;
      }
    }
    return bad > board.length - bad;
  }

  private static void flip(Move move, boolean[][] board) {
    for (int i = 0; i < board.length; i++) {
      int row = move.isRow() ? move.index() : i;
      int column = move.isRow() ? i : move.index();
      board[row][column] = !board[row][column];
    }
  }
}
