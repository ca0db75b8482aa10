package games;

import java.util.*;

public class FlippingGame {
    public static List<Move> play(boolean[][] bad) {
        int n = bad.length;
        boolean[][] b = new boolean[n][];
        for (int i = 0; i < n; i++) b[i] = bad[i].clone();
        List<Move> moves = new ArrayList<>();
        boolean again = true;
        while (again) {
            again = false;
            for (int line = 0; line < 2 * n; line++) {
                boolean row = line < n;
                int k = line % n, count = 0;
                for (int i = 0; i < n; i++) if (row ? b[k][i] : b[i][k]) count++;
                if (2 * count > n) {
                    for (int i = 0; i < n; i++) b[row ? k : i][row ? i : k] ^= true;
                    moves.add(new Move(row, k));
                }
            }
        }
        return moves;
    }
}
