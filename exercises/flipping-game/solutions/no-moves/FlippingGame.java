import java.util.List;

public class FlippingGame {
    public static List<Move> play(boolean[][] bad) {
        return List.of();
    }
}
