package tally.engine.model;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a solution is compared by. The lists leave out what the exercise itself supplies.
 *
 * @param digest equal for solutions that differ only in comments, layout, names, unused variables
 *     and the order of methods; null when the work is not to be compared
 * @param author the same for all who were given this very hand-in, such as the members of a group
 * @param text equal for solutions that differ only in layout; null if an earlier release saved it
 * @param methods a digest of the shape of each method that neither the starter nor the reference
 *     has
 */
public record Fingerprint(
    @Nullable String digest,
    String author,
    @Nullable String text,
    List<String> comments,
    List<String> names,
    List<String> methods) {
  public Fingerprint withAuthor(String other) {
    return new Fingerprint(digest, other, text, comments, names, methods);
  }
}
