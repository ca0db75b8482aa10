package tally.engine.report;

import static org.assertj.core.api.Assertions.assertThat;
import static tally.engine.report.SampleReports.MARKUP;
import static tally.engine.report.SampleReports.check;
import static tally.engine.report.SampleReports.failed;
import static tally.engine.report.SampleReports.flagged;
import static tally.engine.report.SampleReports.graded;
import static tally.engine.report.SampleReports.karatsuba;
import static tally.engine.report.SampleReports.overridden;
import static tally.engine.report.SampleReports.passed;
import static tally.engine.report.SampleReports.results;
import static tally.engine.report.SampleReports.student;
import static tally.engine.report.SampleReports.unrun;

import java.math.BigDecimal;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import tally.engine.model.CheckResult;
import tally.engine.model.ExerciseResult;
import tally.engine.model.Results;
import tally.engine.model.SubmissionResult;
import tally.protocol.outcome.Cause;
import tally.protocol.outcome.CheckKind;
import tally.protocol.outcome.CheckStatus;
import tally.protocol.outcome.ExerciseStatus;
import tally.protocol.outcome.Visibility;
import tally.protocol.source.Location;

class TerminalReportTest {
  private static String text(ExerciseResult... exercises) {
    return TerminalReport.student(student("ada", exercises), ConsoleStyle.PLAIN);
  }

  @Test
  void showsEachCheckAndTheRecurrenceOnce() {
    assertThat(text(karatsuba(4)))
        .isEqualTo(
            """
            karatsuba                                                          5.0 / 10
              ok    multiplies the worked examples
              FAIL  steps grow like n^1.585
                    Too steep.
                    Your code behaves like   T(n) = 4 T(n/2) + Θ(n)
            """);
    assertThat(text(karatsuba(3))).endsWith("  Your code behaves like T(n) = 3 T(n/2) + Θ(n)\n");
  }

  @Test
  void saysOneMessageOnce() {
    String report =
        text(
            graded(
                "k",
                failed("a", 1, "Stopped."),
                failed("b", 1, "Stopped."),
                passed("c", 1),
                failed("d", 1, "Stopped.")),
            unrun("m", ExerciseStatus.COMPILE_ERROR, "';' expected"));
    assertThat(report).containsOnlyOnce("Stopped.").containsOnlyOnce("';' expected");
    assertThat(report).contains("FAIL  b\n", "FAIL  d\n        As for \"a\".", "m: compile error");
  }

  @Test
  void explainsOneBugOnce() {
    Cause thrown = Cause.of(Cause.Kind.EXCEPTION).withException("NullPointerException");
    Cause wrong = Cause.of(Cause.Kind.ANSWER).withFamily("random");
    Location line = new Location("K.java", 7);
    String report =
        text(
            graded(
                "k",
                caused("a", CheckKind.CORRECTNESS, thrown, line),
                caused("b", CheckKind.CORRECTNESS, thrown, line),
                caused("c", CheckKind.CORRECTNESS, thrown, new Location("K.java", 9)),
                caused("d", CheckKind.CORRECTNESS, wrong, null),
                caused("e", CheckKind.CORRECTNESS, wrong, null),
                caused("f", CheckKind.COST, wrong, null)));
    assertThat(report)
        .contains("input a", "input c", "input d", "input e")
        .contains("The same fault at K.java:7 as for \"a\".", "Begin with \"d\".")
        .doesNotContain("input b", "input f");
  }

  private static CheckResult caused(String name, CheckKind kind, Cause cause, Location line) {
    return new CheckResult(
        name,
        kind,
        CheckStatus.FAILED,
        BigDecimal.ZERO,
        BigDecimal.ONE,
        "On input " + name,
        List.of(),
        Visibility.VISIBLE,
        line,
        "",
        List.of(),
        null,
        List.of(),
        cause,
        false);
  }

  @Test
  void foldsManyCases() {
    CheckResult[] cases =
        IntStream.rangeClosed(1, 100)
            .mapToObj(
                i ->
                    i % 10 == 0
                        ? failed("adds [" + i + "] x", 1, "wrong on " + i)
                        : passed("adds [" + i + "] x", 1))
            .toArray(CheckResult[]::new);
    assertThat(text(graded("k", cases)))
        .hasLineCount(9)
        .contains("wrong on 30", "ok    adds (90 ", "FAIL  adds (7 more of 100 cases)");
  }

  @Test
  void showsTheStartOfWhatAFailedCheckPrinted() {
    String prints = "debug\n".repeat(500);
    assertThat(
            text(graded("k", check("a", CheckStatus.FAILED, 1, "no", prints, Visibility.VISIBLE))))
        .contains("Your code printed:\n        | debug\n")
        .hasLineCount(9);
  }

  @Test
  void usesOnlyWhatTheConsoleCanShow() {
    SubmissionResult zoe = student("Zoë\033", karatsuba(4), graded("k", failed(MARKUP, 1, MARKUP)));
    ConsoleStyle ascii = new ConsoleStyle(false, false);
    assertThat(TerminalReport.student(zoe, ascii)).matches("[ -~\n]+").contains("Theta(n)");
    assertThat(TerminalReport.table(results(zoe), ascii)).matches("[ -~\n]+");
    String coloured = TerminalReport.student(zoe, new ConsoleStyle(true, true));
    assertThat(coloured).contains("\033[31mFAIL");
    assertThat(coloured.replaceAll("\033\\[\\d+m", ""))
        .isEqualTo(TerminalReport.student(zoe, ConsoleStyle.PLAIN));
  }

  @Test
  void theTableShowsOverridesAndWhatNeedsAPerson() {
    Results results =
        results(
            student("ada", karatsuba(3)),
            student("bob", overridden(karatsuba(4), 8, "agreed in office hours")),
            student("cy", unrun("karatsuba", ExerciseStatus.GRADER_ERROR, "The worker died.")),
            flagged(
                "李明",
                List.of("Only class files."),
                unrun("karatsuba", ExerciseStatus.MISSING, "Nothing found.")));
    assertThat(TerminalReport.table(results, ConsoleStyle.PLAIN))
        .isEqualTo(
            """
            student     karatsuba       total
            ada              10.0   10.0 / 10
            bob              *8.0    8.0 / 10
            cy       grader error  not graded
            李明          missing    0.0 / 10

            exercise   attempts  full marks  mean  out of
            karatsuba         3           1   9.0      10

            * Overrides
              bob, karatsuba: Set to 8.0 by the course staff (measured 5.0): agreed in office hours

            Needs a person
              cy: grader error in karatsuba: The worker died.
              李明: Only class files.
            """);
  }

  @Test
  void aLargeClassOnManyExercisesStaysNarrow() {
    ExerciseResult[] exercises =
        IntStream.rangeClosed(1, 29)
            .mapToObj(i -> graded("long-exercise-" + i, passed("a", 7.25), failed("b", 2.75, "no")))
            .toArray(ExerciseResult[]::new);
    SubmissionResult[] students =
        IntStream.range(0, 300)
            .mapToObj(i -> student("student-" + i, exercises))
            .toArray(SubmissionResult[]::new);
    String table = TerminalReport.table(results(students), ConsoleStyle.PLAIN);
    assertThat(table.lines()).allMatch(line -> line.length() <= 110);
    assertThat(table).contains("#29 long-exercise-29");
    assertThat(
            table
                .lines()
                .filter(line -> line.startsWith("student-299 "))
                .flatMap(line -> Stream.of(line.split(" +"))))
        .filteredOn("7.25"::equals)
        .hasSize(29);
  }
}
