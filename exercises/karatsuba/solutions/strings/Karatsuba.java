public class Karatsuba {

	public static int[] multiply(int[] x, int[] y) {
		String product = karatsuba(text(x), text(y));
		int[] digits = new int[product.length()];
		for (int i = 0; i < digits.length; i++) {
			digits[i] = Character.getNumericValue(product.charAt(digits.length - 1 - i));
		}
		return digits;
	}

	static String text(int[] digits) {
		StringBuilder sb = new StringBuilder();
		for (int d : digits) sb.append(d);
		return sb.reverse().toString();
	}

	static String karatsuba(String x, String y) {
		int n = Math.max(x.length(), y.length());
		if (n <= 4) {
			return String.valueOf(Integer.parseInt(x) * Integer.parseInt(y));
		}
		x = pad(x, n);
		y = pad(y, n);
		int m = n / 2;
		String a = x.substring(0, n - m), b = x.substring(n - m);
		String c = y.substring(0, n - m), d = y.substring(n - m);
		String ac = karatsuba(a, c);
		String bd = karatsuba(b, d);
		String abcd = karatsuba(plus(a, b, 1), plus(c, d, 1));
		String middle = plus(abcd, plus(ac, bd, 1), -1);
		return plus(plus(ac + "0".repeat(2 * m), middle + "0".repeat(m), 1), bd, 1);
	}

	static String pad(String s, int n) {
		return "0".repeat(n - s.length()) + s;
	}

	static String plus(String x, String y, int sign) {
		int n = Math.max(x.length(), y.length()) + 1;
		x = pad(x, n);
		y = pad(y, n);
		StringBuilder sb = new StringBuilder();
		int carry = 0;
		for (int i = n - 1; i >= 0; i--) {
			int sum = (x.charAt(i) - '0') + sign * (y.charAt(i) - '0') + carry + 10;
			sb.append(sum % 10);
			carry = sum / 10 - 1;
		}
		while (sb.length() > 1 && sb.charAt(sb.length() - 1) == '0') {
			sb.setLength(sb.length() - 1);
		}
		return sb.reverse().toString();
	}

	public static void main(String[] args) {
		java.util.Scanner in = new java.util.Scanner(System.in);
		System.out.println(karatsuba(in.next(), in.next()));
	}
}
