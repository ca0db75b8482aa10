import java.util.ArrayList;
import java.util.List;

public class Addition {
    public static int[] add(int[] x, int[] y) {
        return combine(x, y, 1);
    }

    public static int[] subtract(int[] x, int[] y) {
        return combine(x, y, -1);
    }

    private static int[] combine(int[] x, int[] y, int sign) {
        List<Integer> digits = new ArrayList<>();
        int carry = 0;
        for (int i = 0; i < x.length || i < y.length; i++) {
            int column = carry;
            if (i < x.length) column += x[i];
            if (i < y.length) column += sign * y[i];
            digits.add(0, Math.floorMod(column, 10));
            carry = Math.floorDiv(column, 10);
        }
        if (carry > 0) digits.add(0, carry);
        java.util.Collections.reverse(digits);
        return digits.stream().mapToInt(Integer::intValue).toArray();
    }
}
