import java.util.Arrays;

public class Karatsuba
{
    private static final int THRESHOLD = 256;

    public static int[] multiply(int[] x, int[] y)
    {
        int[] result = new int[x.length + y.length + 2];
        if (x.length <= THRESHOLD || y.length <= THRESHOLD)
        {
            for (int i = 0; i < x.length; i++)
                for (int j = 0; j < y.length; j++)
                    result[i + j] += x[i] * y[j];
            return normalize(result);
        }

        int half = Math.min(x.length, y.length) / 2;
        int[] xLow = Arrays.copyOf(x, half);
        int[] xHigh = Arrays.copyOfRange(x, half, x.length);
        int[] yLow = Arrays.copyOf(y, half);
        int[] yHigh = Arrays.copyOfRange(y, half, y.length);

        int[] low = multiply(xLow, yLow);
        int[] high = multiply(xHigh, yHigh);
        int[] both = multiply(sum(xHigh, xLow), sum(yHigh, yLow));

        addAt(result, low, 0, 1);
        addAt(result, high, 2 * half, 1);
        addAt(result, both, half, 1);
        addAt(result, low, half, -1);
        addAt(result, high, half, -1);
        return normalize(result);
    }

    private static int[] sum(int[] longer, int[] shorter)
    {
        int[] result = Arrays.copyOf(longer, longer.length + 1);
        addAt(result, shorter, 0, 1);
        return normalize(result);
    }

    private static void addAt(int[] target, int[] source, int offset, int sign)
    {
        for (int i = 0; i < source.length; i++)
            target[offset + i] += sign * source[i];
    }

    private static int[] normalize(int[] columns)
    {
        int carry = 0, length = 1;
        for (int i = 0; i < columns.length; i++)
        {
            int value = columns[i] + carry;
            columns[i] = Math.floorMod(value, 10);
            carry = Math.floorDiv(value, 10);
            if (columns[i] != 0)
                length = i + 1;
        }
        return Arrays.copyOf(columns, length);
    }
}
