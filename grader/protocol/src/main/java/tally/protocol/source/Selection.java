package tally.protocol.source;

import java.util.List;
import java.util.stream.Stream;

/**
 * The files of one submission that bear on one exercise. No two declare the same qualified name.
 *
 * @param roots the files that declare the classes to hand in; empty when there are none
 * @param support the other files that the roots may need; only those really needed are compiled
 * @param untouchedStarter whether the roots are the starter as handed out
 */
public record Selection(
    List<SourceFile> roots,
    List<SourceFile> support,
    boolean untouchedStarter,
    List<String> notes,
    List<String> attention) {
  /** The roots, and then the support. */
  public List<SourceFile> files() {
    return Stream.concat(roots.stream(), support.stream()).toList();
  }
}
