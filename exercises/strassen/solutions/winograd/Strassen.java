import java.util.Arrays;

public class Strassen {
    record Matrix(int n, long[] cells) {
        Matrix(int n) { this(n, new long[n * n]); }

        Matrix plus(Matrix o, int sign) {
            Matrix z = new Matrix(n);
            for (int i = 0; i < cells.length; i++) z.cells[i] = cells[i] + sign * o.cells[i];
            return z;
        }

        Matrix part(int r, int c) {
            int k = (n + 1) / 2;
            Matrix z = new Matrix(k);
            for (int i = 0; i < k && r * k + i < n; i++)
                System.arraycopy(cells, (r * k + i) * n + c * k, z.cells, i * k, Math.min(k, n - c * k));
            return z;
        }

        void put(int r, int c, Matrix p) {
            for (int i = 0, k = p.n; i < k && r * k + i < n; i++)
                System.arraycopy(p.cells, i * k, cells, (r * k + i) * n + c * k, Math.min(k, n - c * k));
        }

        Matrix times(Matrix o) {
            Matrix z = new Matrix(n);
            if (n <= 8) {
                for (int i = 0; i < n; i++)
                    for (int j = 0; j < n; j++)
                        for (int k = 0; k < n; k++) z.cells[i * n + j] += cells[i * n + k] * o.cells[k * n + j];
                return z;
            }
            Matrix a11 = part(0, 0), a12 = part(0, 1), a21 = part(1, 0), a22 = part(1, 1);
            Matrix b11 = o.part(0, 0), b12 = o.part(0, 1), b21 = o.part(1, 0), b22 = o.part(1, 1);
            Matrix s1 = a21.plus(a22, 1), s2 = s1.plus(a11, -1), t1 = b12.plus(b11, -1), t2 = b22.plus(t1, -1);
            Matrix m1 = a11.times(b11), m5 = s1.times(t1);
            Matrix u2 = m1.plus(s2.times(t2), 1);
            Matrix u3 = u2.plus(a11.plus(a21, -1).times(b22.plus(b12, -1)), 1);
            z.put(0, 0, m1.plus(a12.times(b21), 1));
            z.put(0, 1, u2.plus(m5, 1).plus(a12.plus(s2, -1).times(b22), 1));
            z.put(1, 0, u3.plus(a22.times(t2.plus(b21, -1)), -1));
            z.put(1, 1, u3.plus(m5, 1));
            return z;
        }
    }

    public static long[][] multiply(long[][] a, long[][] b) {
        int n = a.length;
        long[] z = flat(a).times(flat(b)).cells();
        long[][] out = new long[n][];
        Arrays.setAll(out, i -> Arrays.copyOfRange(z, i * n, i * n + n));
        return out;
    }

    static Matrix flat(long[][] m) {
        return new Matrix(m.length, Arrays.stream(m).flatMapToLong(Arrays::stream).toArray());
    }
}
