package tally.protocol.exercise;

import java.util.List;
import java.util.Map;
import tally.protocol.source.Selection;
import tally.protocol.source.SourceFile;
import tally.protocol.source.TextFile;

/**
 * An exercise.
 *
 * @param given the types that students are given, which replace any copy they submit
 * @param givenJars the jars that students are given, by path within {@code given/}
 * @param reference roots and support of the reference solution, without the given types
 * @param resources the files of {@code checks/} that are not Java, by path within that folder
 * @param digest changes whenever anything that can affect a grade does
 */
public record Exercise(
    String id,
    Spec spec,
    String statement,
    List<TextFile> starter,
    List<SourceFile> given,
    Map<String, byte[]> givenJars,
    Selection reference,
    List<TextFile> checks,
    Map<String, byte[]> resources,
    CheckLibrary library,
    String digest) {

  /**
   * Begins the path of each {@code lib/} source that is among the checks, as it uses given types.
   */
  public static final String FROM_LIBRARY = "../lib/";

  public Exercise withSpec(Spec other, String newDigest) {
    return new Exercise(
        id, other, statement, starter, given, givenJars, reference, checks, resources, library,
        newDigest);
  }

  /** The same exercise with other checks, as a kit has. */
  public Exercise withChecks(
      List<TextFile> sources, Map<String, byte[]> data, CheckLibrary helpers, String newDigest) {
    return new Exercise(
        id, spec, statement, starter, given, givenJars, reference, sources, data, helpers,
        newDigest);
  }
}
