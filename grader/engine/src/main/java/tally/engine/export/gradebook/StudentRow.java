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
 * @param submitted when the work was handed in, as written
 * @param siteDue the student's own due date on the site, as written
 */
public record StudentRow(
    List<String> cells,
    String name,
    String key,
    List<String> otherKeys,
    String group,
    @Nullable String hold,
    String submitted,
    String siteDue) {

  /** What Moodle calls the group of those who are in none. */
  private static final Set<String> NO_GROUP =
      Set.of(
          "", "-", "default group", "standardgruppe", "groupe par défaut", "grupo predeterminado");

  static StudentRow of(List<String> cells, String name, String key, List<String> otherKeys) {
    return new StudentRow(cells, name, key, otherKeys, "", null, "", "");
  }

  public boolean isInGroup() {
    return !NO_GROUP.contains(NameMatching.plain(group));
  }

  StudentRow held(@Nullable String reason) {
    return new StudentRow(cells, name, key, otherKeys, group, reason, submitted, siteDue);
  }

  /** The same student, with the cells that go back to the site. */
  StudentRow cutTo(List<String> kept) {
    return new StudentRow(kept, name, key, otherKeys, group, hold, submitted, siteDue);
  }

  /** The same row, with a group and a time wherever these are not empty. */
  StudentRow with(String ownGroup, String time, String due) {
    return new StudentRow(
        cells,
        name,
        key,
        otherKeys,
        ownGroup.isEmpty() ? group : ownGroup,
        hold,
        time.isEmpty() ? submitted : time,
        due.isEmpty() ? siteDue : due);
  }

  public String label() {
    String id = key.isEmpty() && !otherKeys.isEmpty() ? otherKeys.get(0) : key;
    return name.isEmpty() || id.isEmpty() ? name + id : name + " (" + id + ")";
  }
}
