package matrices;

public class Strassen {
    public static long[][] multiply(long[][] a, long[][] b) {
        int n = a.length, m = 1;
        while (m < n) m *= 2;
        return block(strassen(block(a, 0, 0, m), block(b, 0, 0, m)), 0, 0, n);
    }

    static long[][] strassen(long[][] x, long[][] y) {
        int n = x.length, k = n / 2;
        if (n <= 8) {
            long[][] small = new long[n][n];
            for (int i = 0; i < n; i++)
                for (int j = 0; j < n; j++)
                    for (int t = 0; t < n; t++) small[i][j] += x[i][t] * y[t][j];
            return small;
        }
        long[][] a = block(x, 0, 0, k), b = block(x, 0, k, k), c = block(x, k, 0, k), d = block(x, k, k, k);
        long[][] e = block(y, 0, 0, k), f = block(y, 0, k, k), g = block(y, k, 0, k), h = block(y, k, k, k);
        long[][] z = new long[n][n];
        join(add(strassen(a, e), strassen(b, g)), z, 0, 0);
        join(add(strassen(a, f), strassen(b, h)), z, 0, k);
        join(add(strassen(c, e), strassen(d, g)), z, k, 0);
        join(add(strassen(c, f), strassen(d, h)), z, k, k);
        return z;
    }

    static long[][] block(long[][] m, int r, int c, int size) {
        long[][] out = new long[size][size];
        for (int i = 0; i < size && r + i < m.length; i++)
            for (int j = 0; j < size && c + j < m.length; j++) out[i][j] = m[r + i][c + j];
        return out;
    }

    static void join(long[][] part, long[][] whole, int r, int c) {
        for (int i = 0; i < part.length; i++)
            for (int j = 0; j < part.length; j++) whole[r + i][c + j] = part[i][j];
    }

    static long[][] add(long[][] x, long[][] y) {
        long[][] z = new long[x.length][x.length];
        for (int i = 0; i < x.length; i++)
            for (int j = 0; j < x.length; j++) z[i][j] = x[i][j] + y[i][j];
        return z;
    }

    static long[][] sub(long[][] x, long[][] y) {
        long[][] z = new long[x.length][x.length];
        for (int i = 0; i < x.length; i++)
            for (int j = 0; j < x.length; j++) z[i][j] = x[i][j] - y[i][j];
        return z;
    }
}
