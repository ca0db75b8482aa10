package tally.engine.export.gradebook;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tally.engine.export.gradebook.FilledGradebook.Finding;
import tally.engine.model.ScoreMath;
import tally.engine.text.CsvSheet;
import tally.protocol.util.UsageException;

/**
 * Writes the grades into one column of an export. Rows with no sure grade are left out, since a
 * blank cell could erase a grade.
 */
public final class Gradebook {
  /** What the sites put in a cell that has no grade yet. */
  private static final Set<String> NO_GRADE = Set.of("", "-", "needs grading", "in progress");

  private static final Set<String> EXCUSED = Set.of("ex", "excused", "exempt");

  private record Claim(Grade grade, @Nullable String remark) {}

  private final Map<Finding, List<String>> findings = new EnumMap<>(Finding.class);
  private final ImportTemplate template;
  private final @Nullable BigDecimal points;
  private final char decimalMark;

  private Gradebook(ImportTemplate template, char decimalMark) {
    this.template = template;
    this.decimalMark = decimalMark;
    points =
        template.points() == null || template.points().signum() == 0 ? null : template.points();
  }

  /** The export with the grades in the named column, saved in a way that its site takes. */
  public static FilledGradebook fill(CsvSheet export, String column, List<Grade> grades) {
    ExportKind.Found found = ExportKind.find(export.rows()).orElseThrow(() -> unknown(export));
    ImportTemplate template = found.kind().read(found.table(), column);
    ImportStyle style = ImportStyle.of(export, template);
    Gradebook gradebook = new Gradebook(template, style.decimalMark());
    List<List<String>> filled = gradebook.filledRows(grades);
    List<List<String>> rows = new ArrayList<>(template.headRows());
    rows.addAll(filled);
    String saved =
        style.change().isEmpty() ? "" : " The file is " + style.change() + ", as the site needs.";
    return new FilledGradebook(
        style.write(rows), gradebook.headline(filled.size()) + saved, gradebook.findings);
  }

  private static UsageException unknown(CsvSheet export) {
    return new UsageException(
        (export.rows().isEmpty()
                ? "The export is empty."
                : "The export's header is not one that Tally knows.")
            + " Give a CSV file as Canvas, Moodle, Brightspace or Blackboard exports it. If it is"
            + " in another language, switch the site to English and export it again.");
  }

  private List<List<String>> filledRows(List<Grade> grades) {
    IdentityHashMap<StudentRow, List<Claim>> claims = claims(grades);
    List<List<String>> rows = new ArrayList<>();
    for (StudentRow student : template.students()) {
      List<Claim> own = claims.getOrDefault(student, List.of());
      if (own.isEmpty()) {
        note(Finding.NO_SUBMISSION, student.label());
      } else if (own.size() > 1) {
        String ids =
            own.stream().map(claim -> claim.grade().id()).collect(Collectors.joining(" and "));
        note(Finding.AMBIGUOUS, ids + " each fit " + student.label());
      } else if (student.hold() != null) {
        note(Finding.HELD, student.label() + " " + student.hold());
      } else if (EXCUSED.contains(NameMatching.plain(student.cells().get(template.column())))) {
        note(Finding.HELD, student.label() + " is excused");
      } else if (own.get(0).grade().excused()) {
        excuse(student).ifPresent(rows::add);
      } else if (!own.get(0).grade().graderError()) {
        rows.add(filledRow(student, own.get(0)));
      }
    }
    return rows;
  }

  private IdentityHashMap<StudentRow, List<Claim>> claims(List<Grade> grades) {
    Roster roster =
        new Roster(
            template.site(), template.students(), grades.stream().map(Grade::submission).toList());
    IdentityHashMap<StudentRow, List<Claim>> claims = new IdentityHashMap<>();
    for (Grade grade : grades) {
      Roster.Match match = roster.match(grade.submission());
      if (match.rows().isEmpty()
          && !match.ambiguous()
          && grade.realName() != null
          && grade.lmsId() == null) {
        match = roster.match(new SubmissionName(grade.realName(), null));
      }
      if (grade.graderError()) {
        note(Finding.GRADER_ERROR, grade.id());
      }
      if (match.rows().isEmpty()) {
        note(
            match.ambiguous() ? Finding.AMBIGUOUS : Finding.UNMATCHED,
            grade.id() + " " + match.remark());
      }
      for (StudentRow row : match.rows()) {
        claims
            .computeIfAbsent(row, unused -> new ArrayList<>())
            .add(new Claim(grade, match.remark()));
      }
    }
    return claims;
  }

  private List<String> filledRow(StudentRow student, Claim claim) {
    Grade grade = claim.grade();
    BigDecimal score = grade.outOf(points == null ? grade.maxScore() : points);
    if (template.site() == ExportKind.MOODLE_WORKSHEET
        && points != null
        && score.compareTo(points) > 0) {
      score = points.setScale(2, RoundingMode.DOWN);
      note(Finding.DOUBTFUL, grade.id() + " was capped, as Moodle skips a grade above the maximum");
    }
    if (claim.remark() != null) {
      note(Finding.DOUBTFUL, grade.id() + " " + claim.remark());
    }
    if (grade.score().compareTo(grade.maxScore()) < 0 || !grade.feedback().isEmpty()) {
      grade.attention().forEach(text -> note(Finding.DOUBTFUL, grade.id() + ": " + text));
    }
    List<String> cells = new ArrayList<>(student.cells());
    String earlier = cells.get(template.column()).strip();
    String written = score.toPlainString().replace('.', decimalMark);
    if (!NO_GRADE.contains(NameMatching.plain(earlier)) && !DecimalStyle.holds(earlier, score)) {
      note(Finding.REPLACED, student.label() + " goes from " + earlier + " to " + written);
    }
    cells.set(template.column(), written);
    int feedback = template.feedback();
    if (feedback >= 0 && !grade.feedback().isEmpty()) {
      cells.set(feedback, FeedbackCell.with(cells.get(feedback), grade.feedback()));
      if (template.site() == ExportKind.BLACKBOARD && feedback + 1 < cells.size()) {
        cells.set(feedback + 1, "HTML");
      }
    }
    return cells;
  }

  /** Only Canvas takes an excuse in a file. */
  private Optional<List<String>> excuse(StudentRow student) {
    if (template.site() != ExportKind.CANVAS) {
      note(Finding.HELD, student.label() + " is excused, which must be entered on the site");
      return Optional.empty();
    }
    List<String> cells = new ArrayList<>(student.cells());
    String earlier = cells.set(template.column(), "EX").strip();
    if (!NO_GRADE.contains(NameMatching.plain(earlier))) {
      note(Finding.REPLACED, student.label() + " goes from " + earlier + " to EX");
    }
    return Optional.of(cells);
  }

  private String headline(int filled) {
    String scale =
        points == null
            ? "not scaled, as the export gives no points for it"
            : "out of " + ScoreMath.plain(points);
    return "Filled \"%s\" for %s of %s students in %s, %s."
        .formatted(
            template.columnName(),
            filled,
            template.students().size(),
            template.site().description(),
            scale);
  }

  private void note(Finding finding, String line) {
    findings.computeIfAbsent(finding, unused -> new ArrayList<>()).add(line);
  }
}
