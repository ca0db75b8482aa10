import java.util.Arrays;

public class Karatsuba {
    public static int[] multiply(int[] x, int[] y) {
        return new Natural(x).times(new Natural(y)).digits;
    }
}

/** An immutable natural number. */
class Natural {
    final int[] digits;

    Natural(int[] raw) {
        int length = raw.length;
        while (length > 1 && raw[length - 1] == 0) {
            length--;
        }
        this.digits = Arrays.copyOf(raw, Math.max(1, length));
    }

    int size() {
        return digits.length;
    }

    int digit(int i) {
        return i < size() ? digits[i] : 0;
    }

    Natural times(Natural other) {
        return Math.min(size(), other.size()) < 16 ? timesByRows(other) : timesByHalves(other);
    }

    private Natural timesByHalves(Natural other) {
        int m = Math.max(size(), other.size()) / 2;
        Natural top = high(m).times(other.high(m));
        Natural bottom = low(m).times(other.low(m));
        Natural mixed = high(m).plus(low(m)).times(other.high(m).plus(other.low(m)));
        return top.shifted(m).plus(mixed.minus(top).minus(bottom)).shifted(m).plus(bottom);
    }

    private Natural timesByRows(Natural other) {
        int[] out = new int[size() + other.size()];
        for (int i = 0; i < digits.length; i++) {
            int carry = 0;
            for (int j = 0; j < other.digits.length; j++) {
                carry += out[i + j] + digits[i] * other.digits[j];
                out[i + j] = carry % 10;
                carry /= 10;
            }
            out[i + other.size()] = carry;
        }
        return new Natural(out);
    }

    Natural low(int m) {
        return new Natural(Arrays.copyOf(digits, m));
    }

    Natural high(int m) {
        return new Natural(Arrays.copyOfRange(digits, Math.min(m, size()), size()));
    }

    Natural shifted(int m) {
        int[] out = new int[size() + m];
        System.arraycopy(digits, 0, out, m, size());
        return new Natural(out);
    }

    Natural plus(Natural other) {
        int[] out = new int[Math.max(size(), other.size()) + 1];
        for (int i = 0, carry = 0; i < out.length; i++) {
            int sum = digit(i) + other.digit(i) + carry;
            out[i] = sum % 10;
            carry = sum / 10;
        }
        return new Natural(out);
    }

    Natural minus(Natural other) {
        int[] out = new int[size()];
        for (int i = 0, borrow = 0; i < out.length; i++) {
            int difference = digit(i) - other.digit(i) - borrow;
            borrow = difference < 0 ? 1 : 0;
            out[i] = difference + 10 * borrow;
        }
        return new Natural(out);
    }
}
