package tally.protocol.job;

import java.util.List;
import tally.protocol.source.SourceFile;
import tally.protocol.source.TextFile;

/**
 * Asks for the orders of growth of one method, which no exercise bounds.
 *
 * @param candidates the first whose inputs the method takes is measured; none only compiles
 * @param isLastTry whether the best candidate will do, even if the method fails on some of it
 */
public record SurveyJob(
    List<SourceFile> solution, List<Candidate> candidates, boolean isLastTry, long seed) {
  /** The static field that holds a candidate's generator. */
  public static final String INPUTS = "INPUTS";

  /** The static field that holds its call. */
  public static final String CALL = "CALL";

  /**
   * A class of checks without tests, named as its file.
   *
   * @param variants the fields of further generators
   * @param top the largest size
   * @param isLenient whether it takes exceptions for answers. It is tried only if the method has
   *     returned for some other input
   */
  public record Candidate(TextFile source, List<Variant> variants, int top, boolean isLenient) {}

  /** A generator, and the words that set its families' names apart. */
  public record Variant(String field, String label) {}
}
