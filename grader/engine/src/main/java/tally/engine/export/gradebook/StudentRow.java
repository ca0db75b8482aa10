package tally.engine.export.gradebook;

import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tally.engine.text.Placeholder;

/**
 * A student's row of an export. What the export leaves out is empty.
 *
 * @param key the id that this site's downloads carry
 * @param otherKeys logins, student numbers and email addresses
 * @param hold why the row must not be given a grade
 * @param submitted when the work was handed in, as written
 * @param siteDue the student's own due date on the site, as written
 * @param status what an English Moodle worksheet says of the hand-in
 */
public record StudentRow(
    List<String> cells,
    String name,
    String key,
    List<String> otherKeys,
    String group,
    @Nullable String hold,
    String submitted,
    String siteDue,
    String status) {
  /** What people and sites write for those who are in no group, without case, spaces and signs. */
  private static final Set<String> NO_GROUP =
      Set.of(
          ("0 no nogroup nogroups noteam nopartner notinagroup notingroup solo alone single self individual"
                  + " individually tba tbc tbd pending unknown unassigned notassigned ungrouped false keine"
                  + " aucun ninguno defaultgroup standardgruppe groupepardefaut grupopredeterminado")
              .split(" "));

  static StudentRow of(List<String> cells, String name, String key, List<String> otherKeys) {
    return new StudentRow(cells, name, key, otherKeys, "", null, "", "", "");
  }

  public boolean isInGroup() {
    return !Placeholder.standsForNothing(group)
        && !NO_GROUP.contains(NameMatching.squashed(NameMatching.key(group)));
  }

  StudentRow held(@Nullable String reason) {
    return new StudentRow(cells, name, key, otherKeys, group, reason, submitted, siteDue, status);
  }

  /** The same student, with the cells that go back to the site. */
  StudentRow cutTo(List<String> kept) {
    return new StudentRow(kept, name, key, otherKeys, group, hold, submitted, siteDue, status);
  }

  /**
   * The same row, with a group and a time wherever these are not empty. A TA's time outranks the
   * status.
   */
  StudentRow with(String ownGroup, String time) {
    return new StudentRow(
        cells,
        name,
        key,
        otherKeys,
        ownGroup.isEmpty() ? group : ownGroup,
        hold,
        time.isEmpty() ? submitted : time,
        siteDue,
        time.isEmpty() ? status : "");
  }

  public String label() {
    String id = key.isEmpty() && !otherKeys.isEmpty() ? otherKeys.get(0) : key;
    return name.isEmpty() || id.isEmpty() ? name + id : name + " (" + id + ")";
  }
}
