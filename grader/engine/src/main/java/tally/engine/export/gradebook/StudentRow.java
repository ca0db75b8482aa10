package tally.engine.export.gradebook;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A student's row of an export. What the export leaves out is empty.
 *
 * @param key the id that this site's downloads carry
 * @param otherKeys logins, student numbers and email addresses
 * @param hold why the row must not be given a grade
 */
record StudentRow(
    List<String> cells,
    String name,
    String key,
    List<String> otherKeys,
    String group,
    @Nullable String hold) {

  /** What Moodle calls the group of those who are in none. */
  private static final Set<String> NO_GROUP =
      Set.of(
          "", "-", "default group", "standardgruppe", "groupe par défaut", "grupo predeterminado");

  boolean isInGroup() {
    return !NO_GROUP.contains(NameMatching.plain(group));
  }

  StudentRow held(@Nullable String reason) {
    return new StudentRow(cells, name, key, otherKeys, group, reason);
  }

  String label() {
    String id = key.isEmpty() && !otherKeys.isEmpty() ? otherKeys.get(0) : key;
    return name.isEmpty() || id.isEmpty() ? name + id : name + " (" + id + ")";
  }
}
