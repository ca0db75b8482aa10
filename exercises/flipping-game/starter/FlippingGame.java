import java.util.List;

public class FlippingGame {
  /** The moves of a full game. bad[i][j] is true when that chip shows its bad side. */
  public static List<Move> play(boolean[][] bad) {
    throw new UnsupportedOperationException("FlippingGame.play is not written yet");
  }
}
