package tally.engine.export.gradebook;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tally.engine.text.CsvSheet;

/**
 * Matches submissions to the rows of a class list. A numeric id counts only when the name agrees
 * too, since numbers from two systems can coincide.
 */
public final class Roster {
  /** Too few ids to conclude from their all missing that they belong to another system. */
  private static final int FEW = 2;

  /**
   * The outcome for one submission.
   *
   * @param rows one, or a group's; when empty, {@code remark} says why
   * @param ambiguous whether several rows fit
   * @param group whether the submission bears the name of the rows' group
   */
  public record Match(
      List<StudentRow> rows, boolean ambiguous, @Nullable String remark, boolean group) {
    static Match ambiguous(String remark) {
      return new Match(List.of(), true, remark, false);
    }
  }

  private final Map<String, List<StudentRow>> byKey = new HashMap<>();
  private final Map<String, List<StudentRow>> byOtherKey = new HashMap<>();
  private final Map<String, List<StudentRow>> byName = new HashMap<>();
  private final Map<String, List<StudentRow>> byGroup = new HashMap<>();
  private final Map<String, List<StudentRow>> bySquashedGroup = new HashMap<>();
  private final List<StudentRow> students;
  private List<String> header = List.of();

  /** Null for a list that a person made, whose ids may be of any kind. */
  private final @Nullable ExportKind site;

  private final boolean idsAreForeign;

  Roster(@Nullable ExportKind site, List<StudentRow> students, List<SubmissionName> everyone) {
    this.site = site;
    this.students = students;
    for (StudentRow student : students) {
      index(byKey, Set.of(NameMatching.key(student.key())), student);
      index(byOtherKey, otherKeysOf(student), student);
      Set<String> names = NameMatching.spellings(student.name());
      if (site == null && student.key().matches("[^\\d@]+")) {
        names.addAll(NameMatching.spellings(student.key()));
      }
      index(byName, names, student);
      if (student.isInGroup()) {
        index(byGroup, Set.of(NameMatching.asMoodleFolder(student.group())), student);
        index(bySquashedGroup, Set.of(NameMatching.squashed(student.group())), student);
      }
    }
    List<SubmissionName> withIds =
        everyone.stream().filter(submission -> submission.lmsId() != null).toList();
    idsAreForeign =
        site == null
            || !site.sharesIdsWithDownloads()
            || (withIds.size() > FEW
                && withIds.stream()
                    .allMatch(
                        submission -> !isFromCanvas(submission) && byId(submission).isEmpty()));
  }

  /** The class in a site's export, or empty when the sheet is no export. */
  public static Optional<Roster> ofExport(CsvSheet sheet, List<SubmissionName> everyone) {
    return ExportKind.find(sheet.rows())
        .filter(found -> found.kind().isSurely(found.table()))
        .map(
            found -> {
              Roster roster =
                  new Roster(found.kind(), found.kind().students(found.table()), everyone);
              roster.header = found.table().header();
              return roster;
            });
  }

  /** The class in a list whose keys may be ids, logins or names. */
  public static Roster ofList(List<StudentRow> students, List<SubmissionName> everyone) {
    return new Roster(null, students, everyone);
  }

  public List<StudentRow> rows() {
    return students;
  }

  /** An export's headers; empty for a list. */
  public List<String> header() {
    return header;
  }

  public boolean isExport() {
    return site != null;
  }

  public Match match(SubmissionName submission) {
    List<StudentRow> members = find(byGroup, NameMatching.asMoodleFolder(submission.name()));
    if (members.isEmpty()) {
      members = find(bySquashedGroup, NameMatching.squashed(submission.name()));
    }
    List<String> groups = members.stream().map(StudentRow::group).distinct().toList();
    if (groups.stream().map(NameMatching::plain).distinct().count() > 1) {
      return Match.ambiguous("could be the group " + String.join(" or ", groups));
    }
    List<StudentRow> namesakes =
        submission.lmsId() == null ? find(byKey, NameMatching.key(submission.id())) : List.of();
    if (!members.isEmpty() && !members.containsAll(namesakes)) {
      return Match.ambiguous("could be the group " + groups.get(0) + " or " + labels(namesakes));
    }
    if (!members.isEmpty()) {
      return new Match(members, false, null, true);
    }
    List<StudentRow> rows = byId(submission);
    if (rows.size() == 1
        && !rows.get(0).name().isEmpty()
        && isFromCanvas(submission)
        && !NameMatching.overlap(submission.name(), rows.get(0).name())) {
      return new Match(
          rows,
          false,
          "went to "
              + rows.get(0).label()
              + " by its id. If it is a group's, the other members need the grade too",
          false);
    }
    if (rows.isEmpty()
        && (submission.lmsId() == null
            || submission.id().equals(submission.lmsId())
            || idsAreForeign)) {
      rows = byOwnName(submission);
    }
    if (rows.size() > 1) {
      return Match.ambiguous("could be " + labels(rows));
    }
    return new Match(rows, false, rows.isEmpty() ? whyNot(submission) : null, false);
  }

  private List<StudentRow> byId(SubmissionName submission) {
    String id = submission.lmsId();
    if (id == null) {
      return List.of();
    }
    List<StudentRow> named = id.contains(" ") ? find(byName, NameMatching.squashed(id)) : List.of();
    if (!named.isEmpty()) {
      return named; // GitHub Classroom's roster may be a list of names.
    }
    List<StudentRow> own =
        find(byKey, NameMatching.key(id)).stream()
            .filter(
                row ->
                    ((site == null || site == ExportKind.CANVAS) && isFromCanvas(submission))
                        || bearsOut(submission, id, row))
            .toList();
    return own.isEmpty()
        ? find(byOtherKey, NameMatching.key(id)).stream()
            .filter(row -> bearsOut(submission, id, row))
            .toList()
        : own;
  }

  private boolean bearsOut(SubmissionName submission, String id, StudentRow row) {
    if (!NameMatching.isNumber(id) || submission.id().equals(id)) {
      return true;
    }
    if (site != null && !site.sharesIdsWithDownloads()) {
      return NameMatching.spellings(row.name()).contains(NameMatching.squashed(submission.name()));
    }
    boolean anonymous =
        site == ExportKind.MOODLE_WORKSHEET
            && row.cells().stream()
                .anyMatch(
                    cell ->
                        NameMatching.plain(cell)
                            .equals(NameMatching.plain(submission.name() + " " + id)));
    return anonymous || row.name().isEmpty() || NameMatching.overlap(submission.name(), row.name());
  }

  /** A folder may be named by a login, a number, an address or a name. */
  private List<StudentRow> byOwnName(SubmissionName submission) {
    String key = NameMatching.key(submission.name());
    List<StudentRow> rows = new ArrayList<>(find(byKey, key));
    find(byOtherKey, key).stream().filter(row -> !rows.contains(row)).toList().forEach(rows::add);
    return rows.isEmpty() ? find(byName, NameMatching.squashed(submission.name())) : rows;
  }

  private String whyNot(SubmissionName submission) {
    List<StudentRow> namesakes = find(byName, NameMatching.squashed(submission.name()));
    List<StudentRow> sameId =
        submission.lmsId() == null ? List.of() : find(byKey, NameMatching.key(submission.lmsId()));
    if (!sameId.isEmpty()) {
      return "has the id of " + labels(sameId) + ", but another name";
    }
    if (!namesakes.isEmpty()) {
      return "has the name of " + labels(namesakes) + ", but the id " + submission.lmsId();
    }
    return byName.isEmpty() && idsAreForeign
        ? "is not in the export, which has no names to match by: export it with names"
        : "is not in the export";
  }

  /** Canvas alone writes names in lower case without spaces, beside a number. */
  private static boolean isFromCanvas(SubmissionName submission) {
    return submission.lmsId() != null
        && NameMatching.isNumber(submission.lmsId())
        && submission.name().matches("[\\p{Ll}\\p{Lo}\\p{M}\\p{N}_]+")
        && submission.name().matches(".*\\p{Ll}.*");
  }

  private static Set<String> otherKeysOf(StudentRow student) {
    Set<String> keys = new LinkedHashSet<>();
    for (String key : student.otherKeys()) {
      keys.add(NameMatching.key(key));
      keys.add(NameMatching.key(key.replaceFirst("@.*", "")));
    }
    return keys;
  }

  private static void index(
      Map<String, List<StudentRow>> index, Set<String> keys, StudentRow student) {
    for (String key : keys) {
      if (!key.isEmpty()) {
        index.computeIfAbsent(key, unused -> new ArrayList<>()).add(student);
      }
    }
  }

  private static List<StudentRow> find(Map<String, List<StudentRow>> index, String key) {
    return index.getOrDefault(key, List.of());
  }

  private static String labels(List<StudentRow> rows) {
    return rows.stream().map(StudentRow::label).collect(Collectors.joining(" or "));
  }
}
