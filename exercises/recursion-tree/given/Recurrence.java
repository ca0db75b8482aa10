/** T(n) = a T(n/b) + c n^d, with T(1) = c. */
public record Recurrence(int a, int b, int c, int d) {}
