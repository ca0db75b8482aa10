/** The function c · r^n · n^p · log^q n. */
public record Term(double c, double r, Exponent p, int q) {}
