package tally.protocol.job;

import java.util.List;

/**
 * What is kept of a right answer, to compare another with it in any JVM.
 *
 * @param digest equal for equal values
 * @param text the value as it is shown, cut short when it is long
 * @param looseDigest equal for values that may well be equal, though their classes differ
 * @param classes how the objects of each class in the value are compared
 * @param codes two characters for each of the value's first parts, to find where another differs
 * @param parts the first of those parts as text
 * @param reals its doubles and floats, where an error is allowed in them
 * @param thrown whether the answer is an exception, which the text names
 */
public record ExpectedValue(
    long digest,
    String text,
    long looseDigest,
    List<ComparedClass> classes,
    String codes,
    List<String> parts,
    List<Double> reals,
    boolean thrown) {
  /** For an answer that the check judges by itself. */
  public static final ExpectedValue NONE =
      new ExpectedValue(0, "", 0, List.of(), "", List.of(), List.of(), false);
}
