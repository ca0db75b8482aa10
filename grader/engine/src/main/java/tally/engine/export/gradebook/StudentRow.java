package tally.engine.export.gradebook;

import java.util.List;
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

  String label() {
    String id = key.isEmpty() && !otherKeys.isEmpty() ? otherKeys.get(0) : key;
    return name.isEmpty() || id.isEmpty() ? name + id : name + " (" + id + ")";
  }
}
