import java.math.BigInteger;

/** One level of a recursion tree: how many nodes, the size of each, and the work of them all. */
public record Level(BigInteger nodes, BigInteger size, BigInteger work) {}
