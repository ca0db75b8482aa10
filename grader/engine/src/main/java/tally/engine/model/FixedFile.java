package tally.engine.model;

import java.util.List;

/**
 * A file that the staff mended before it was graded.
 *
 * @param handedIn a digest of the student's own text
 * @param fixed a digest of the text that was graded
 * @param lines the lines that differ, each run with a few unchanged ones around it
 */
public record FixedFile(String path, String handedIn, String fixed, List<Line> lines) {
  /** What the fix did to a line. */
  public enum Change {
    KEPT,
    REMOVED,
    ADDED
  }

  /** A removed line has its number in the student's file, and any other in the fixed one. */
  public record Line(Change change, int number, String text) {}
}
