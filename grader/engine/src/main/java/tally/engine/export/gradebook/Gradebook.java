package tally.engine.export.gradebook;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tally.engine.export.gradebook.FilledGradebook.Finding;
import tally.engine.text.CsvSheet;
import tally.protocol.util.UsageException;

/** Fills a column. Rows with no sure grade are left out, since a blank could erase one. */
public final class Gradebook {
  /** A title may have been typed above the header. */
  private static final int MAX_HEADER_ROW = 10;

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

  /** The export with the grades in the named column, saved as the export was. */
  public static FilledGradebook fill(CsvSheet export, String column, List<Grade> grades) {
    ImportTemplate template = templateOf(export.rows(), column);
    Gradebook gradebook =
        new Gradebook(template, DecimalStyle.markOf(export.rows(), export.separator()));
    List<List<String>> filled = gradebook.filledRows(grades);
    List<List<String>> rows = new ArrayList<>(template.headRows());
    rows.addAll(filled);
    return new FilledGradebook(
        export.write(rows), gradebook.headline(filled.size()), gradebook.findings);
  }

  private static ImportTemplate templateOf(List<List<String>> rows, String column) {
    for (int header = 0; header < Math.min(rows.size(), MAX_HEADER_ROW); header++) {
      ExportTable table = new ExportTable(rows.get(header), rows.subList(header + 1, rows.size()));
      for (ExportKind site : ExportKind.values()) {
        if (site.recognises(table)) {
          return site.read(table, column);
        }
      }
    }
    throw new UsageException(
        (rows.isEmpty()
                ? "The export is empty."
                : "The export's header is not one that Tally knows.")
            + " Give a CSV file as Canvas, Moodle, Brightspace or Blackboard exports it.");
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
      } else if (!own.get(0).grade().graderError()) {
        rows.add(filledRow(student, own.get(0)));
      }
    }
    return rows;
  }

  private IdentityHashMap<StudentRow, List<Claim>> claims(List<Grade> grades) {
    Roster roster = new Roster(template, grades);
    IdentityHashMap<StudentRow, List<Claim>> claims = new IdentityHashMap<>();
    for (Grade grade : grades) {
      Roster.Match match = roster.match(grade);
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
    if (!grade.attention().isEmpty() && grade.score().compareTo(grade.maxScore()) < 0) {
      note(Finding.DOUBTFUL, grade.id() + ": " + grade.attention().get(0));
    }
    List<String> cells = new ArrayList<>(student.cells());
    String earlier = cells.get(template.column()).strip();
    if (DecimalStyle.exceeds(earlier, score)) {
      note(Finding.DOUBTFUL, student.label() + " goes down from " + earlier + " to " + score);
    }
    cells.set(template.column(), score.toPlainString().replace('.', decimalMark));
    return cells;
  }

  private String headline(int filled) {
    String scale =
        points == null
            ? "not scaled, as the export gives no points for it"
            : "out of " + points.stripTrailingZeros().toPlainString();
    return "Filled \""
        + template.columnName()
        + "\" for "
        + filled
        + " of "
        + template.students().size()
        + " students in "
        + template.site().description()
        + ", "
        + scale
        + ".";
  }

  private void note(Finding finding, String line) {
    findings.computeIfAbsent(finding, unused -> new ArrayList<>()).add(line);
  }
}
