import java.util.*;

public class Karatsuba {
    public static int[] multiply(int[] x, int[] y) {
        List<Integer> product = times(toList(x), toList(y));
        int[] answer = new int[Math.max(1, product.size())];
        for (int i = 0; i < product.size(); i++) {
            answer[i] = product.get(i);
        }
        return answer;
    }

    private static List<Integer> toList(int[] digits) {
        List<Integer> list = new ArrayList<>();
        for (int d : digits) list.add(d);
        return list;
    }

    // The empty list is zero.
    private static List<Integer> times(List<Integer> x, List<Integer> y) {
        if (x.size() <= 6 && y.size() <= 6) {
            List<Integer> digits = new ArrayList<>();
            for (long p = value(x) * value(y); p > 0; p /= 10) digits.add((int) (p % 10));
            return digits;
        }
        int m = Math.max(x.size(), y.size()) / 2;
        List<Integer> x0 = new ArrayList<>(x.subList(0, Math.min(m, x.size())));
        List<Integer> x1 = new ArrayList<>(x.subList(x0.size(), x.size()));
        List<Integer> y0 = new ArrayList<>(y.subList(0, Math.min(m, y.size())));
        List<Integer> y1 = new ArrayList<>(y.subList(y0.size(), y.size()));

        List<Integer> z0 = times(x0, y0);
        List<Integer> z2 = times(x1, y1);
        List<Integer> z1 = times(combine(x0, x1, 1), combine(y0, y1, 1));
        z1 = combine(z1, combine(z0, z2, 1), -1);
        z1.addAll(0, Collections.nCopies(m, 0));
        z2.addAll(0, Collections.nCopies(2 * m, 0));
        return combine(combine(z0, z1, 1), z2, 1);
    }

    private static long value(List<Integer> digits) {
        long v = 0;
        for (int i = digits.size() - 1; i >= 0; i--) v = v * 10 + digits.get(i);
        return v;
    }

    // x + sign * y
    private static List<Integer> combine(List<Integer> x, List<Integer> y, int sign) {
        List<Integer> out = new ArrayList<>();
        Iterator<Integer> i = x.iterator(), j = y.iterator();
        int carry = 0;
        while (i.hasNext() || j.hasNext() || carry > 0) {
            int s = carry + (i.hasNext() ? i.next() : 0) + sign * (j.hasNext() ? j.next() : 0);
            carry = s < 0 ? -1 : s / 10;
            out.add(s - 10 * carry);
        }
        while (!out.isEmpty() && out.get(out.size() - 1) == 0) out.remove(out.size() - 1);
        return out;
    }
}
