import java.util.*;
import java.util.stream.*;

// Never touches a chip: it remembers which lines are turned over, and makes the best move each time.
public class FlippingGame {
    public static List<Move> play(boolean[][] bad) {
        LinkedList<Move> game = new LinkedList<>();
        boolean[] rows = new boolean[bad.length], cols = new boolean[bad.length];
        while (true) {
            Optional<Move> best = IntStream.range(0, bad.length).boxed()
                    .flatMap(i -> Stream.of(Move.column(i), Move.row(i)))
                    .filter(m -> gain(bad, rows, cols, m) > 0)
                    .max(Comparator.comparingInt(m -> gain(bad, rows, cols, m)));
            if (best.isEmpty()) return game;
            game.add(best.get());
            (best.get().isRow() ? rows : cols)[best.get().index()] ^= true;
        }
    }

    static int gain(boolean[][] bad, boolean[] rows, boolean[] cols, Move m) {
        int gain = 0;
        for (int t = 0; t < bad.length; t++) {
            int i = m.isRow() ? m.index() : t, j = m.isRow() ? t : m.index();
            gain += bad[i][j] ^ rows[i] ^ cols[j] ? 1 : -1;
        }
        return gain;
    }
}
