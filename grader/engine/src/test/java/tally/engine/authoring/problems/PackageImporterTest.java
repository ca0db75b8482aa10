package tally.engine.authoring.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tally.engine.course.Course;
import tally.engine.io.AtomicFile;
import tally.protocol.exercise.OutputRules;
import tally.protocol.exercise.Program;
import tally.protocol.util.Folders;
import tally.protocol.util.UsageException;

/** With one accepted solution no worker is needed, so these read what was written. */
class PackageImporterTest {
  private static final String SOLUTION =
      "public class Sum { public static void main(String[] a) {} }";

  @TempDir Path folder;
  private final Map<String, String> files = new TreeMap<>();

  @BeforeEach
  void smallestPackage() {
    files.put("problem.yaml", "");
    files.put("submissions/accepted/ada.java", SOLUTION);
    cases("sample/1", "secret/a/1", "secret/a/2", "secret/b/1");
  }

  private void cases(String... names) {
    for (String name : names) {
      files.put("data/" + name + ".in", "1 2\n");
      files.put("data/" + name + ".ans", "3\n");
    }
  }

  private Path onDisk() {
    files.forEach((path, text) -> AtomicFile.write(folder.resolve("sum").resolve(path), text));
    return folder.resolve("sum");
  }

  private Course imported(Path origin) {
    assertThat(PackageImporter.recognises(origin)).isTrue();
    PackageImporter.run(
        origin,
        folder.resolve("course"),
        null,
        course -> {
          throw new AssertionError("No worker is needed");
        });
    return Course.open(folder.resolve("course"));
  }

  private static String checksOf(Course course) {
    return course.exercise("sum").checks().get(0).text().replaceAll("\\s+", " ");
  }

  @Test
  void aLegacyPackageKeepsItsNameFlagsMultiplierAndVerdicts() {
    files.put(
        "problem.yaml", "limits:\n  time_multiplier: 2.5\nvalidator_flags: float_tolerance 1e-4\n");
    files.put("data/secret/b/testdata.yaml", "output_validator_flags: case_sensitive");
    files.put("problem_statement/problem.sv.tex", "\\problemname{Summa}");
    files.put(
        "problem_statement/problem.en.tex",
        "\\problemname{Sum}\n% draft\nAdd \\emph{two}~numbers, $a~b$.\n\\section*{Input}\nAll 100\\% of it.");
    files.put("submissions/wrong_answer/off/Sum.java", SOLUTION);
    files.put(
        "submissions/mixed/tagged.java",
        "// @EXPECTED_RESULTS@: TIMELIMIT, RUN-ERROR\n" + SOLUTION);
    files.put("submissions/mixed/untagged.java", SOLUTION);
    files.put("submissions/accepted/quick.cpp", "");

    Course course = imported(onDisk());

    Program program = course.exercise("sum").spec().program();
    assertThat(program.timesReference()).isEqualTo(2.5);
    assertThat(program.outputOf("secret/a/1"))
        .isEqualTo(new OutputRules(true, false, 1e-4, 1e-4, List.of()));
    assertThat(program.outputOf("secret/b/1").ignoreCase()).isFalse();
    assertThat(course.statementOf("sum"))
        .startsWith(
            "# Sum\n\nAdd *two* numbers, $a~b$.\n\n## Input\n\nAll 100% of it.\n\n## Sample 1");
    assertThat(course.solutions("sum"))
        .extracting(it -> it.name() + " " + it.verdict().atMost())
        .containsExactly("accepted-ada 10", "mixed-tagged 9.9999", "wrong_answer-off 9.9999");
    assertThat(folder.resolve("course/sum/reference/Sum.java")).exists();
  }

  @Test
  void legacyGroupsKeepTheirPoints() {
    files.put("problem.yaml", "type: scoring");
    files.put("data/testdata.yaml", "grader_flags: ignore_sample");
    files.put(
        "data/secret/testdata.yaml",
        "grader_flags: first_error accept_if_any_accepted\naccept_score: 70");
    files.put("data/secret/a/testdata.yaml", "grader_flags: min\naccept_score: 30");

    Course course = imported(onDisk());

    assertThat(course.exercise("sum").spec().points()).isEqualByComparingTo("100");
    assertThat(checksOf(course))
        .contains(
            "}) @Points(0) @DisplayName(\"sample\")",
            "@Test @Hidden @Points(30) @DisplayName(\"secret/a\")",
            "@Hidden @Points(70)");
  }

  @Test
  void currentGroupsKeepTheirPointsAndWhatTheyRequire() {
    files.put(
        "problem.yaml",
        "problem_format_version: 2025-09\ntype: [scoring]\nname: {de: Summe, en: Sum}\nconstants: {few: 40}");
    files.put("statement/problem.en.md", "At most {{few}}. {{nextsample}}");
    files.put("data/secret/a/test_group.yaml", "max_score: {{few}}\nscore_aggregation: sum");
    files.put(
        "data/secret/b/test_group.yaml",
        "max_score: 60\nrequire_pass: secret/a\noutput_validator_args: [float_absolute_tolerance, 0.5]");
    files.put("submissions/partial/half.java", SOLUTION);
    files.put("submissions/submissions.yaml", "partial/{half,third}.*:\n  score: [20, 40]");

    Course course = imported(onDisk());

    Program program = course.exercise("sum").spec().program();
    assertThat(program.timesReference()).isEqualTo(2);
    assertThat(program.outputOf("secret/b/1").absoluteTolerance()).isEqualTo(0.5);
    assertThat(course.statementOf("sum")).startsWith("# Sum\n\nAt most 40.\n");
    assertThat(checksOf(course))
        .contains(
            "\"secret/a/2\" }) @Hidden @Points(40)",
            "inputs.forData(\"secret/a/\", RUN); inputs.forData(\"secret/b/\", RUN);");
    assertThat(course.solutions("sum").get(1).verdict().atLeast()).isEqualByComparingTo("20");
  }

  @ParameterizedTest
  @CsvSource({"''", "inner/"})
  void domjudgesZipNeedsNoProblemYaml(String top) throws IOException {
    files.remove("problem.yaml");
    files.put("domjudge-problem.ini", "Name = 'Two numbers' ; checked\ntimelimit=2\n");
    files.put("data/secret/b/1.in", "../a/1.in");
    files.put("../data/secret/outside.in", "");
    try (ZipArchiveOutputStream zip = new ZipArchiveOutputStream(folder.resolve("sum.zip"))) {
      for (Map.Entry<String, String> file : files.entrySet()) {
        ZipArchiveEntry entry = new ZipArchiveEntry(top + file.getKey());
        entry.setUnixMode(file.getValue().startsWith("..") ? 0120777 : 0100644);
        zip.putArchiveEntry(entry);
        zip.write(file.getValue().getBytes(StandardCharsets.UTF_8));
        zip.closeArchiveEntry();
      }
    }

    Course course = imported(folder.resolve("sum.zip"));

    assertThat(course.titleOf("sum")).isEqualTo("Two numbers");
    assertThat(course.exercise("sum").spec().program().cases()).hasSize(4);
    assertThat(course.caseFile("sum", "secret/b/1.in")).asString().isEqualTo("1 2\n");
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aLinkOutOfThePackageIsNotFollowed() throws IOException {
    files.remove("data/sample/1.in");
    Files.createSymbolicLink(
        onDisk().resolve("data/sample/1.in"),
        Files.writeString(folder.resolve("private.txt"), "1"));

    assertThatThrownBy(() -> imported(folder.resolve("sum")))
        .hasMessageContaining("leads out of the package");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      validation: custom interactive | | is an interactive problem
      {problem_format_version: 2025-09, type: [pass-fail, multi-pass]} | | is a multi-pass problem
      validation: custom | output_validators/check/check.cpp | another language than Java (output_validators/check/check.cpp)
      problem_format_version: 2025-09 | output_validator/check.py | another language than Java
      validation: custom | | holds none in Java
      validation: custom score | | is scored by a program
      problem_format_version: 2031-01 | | is in the format 2031-01
      validator_flags: fuzzy | | the flag "fuzzy"
      limits: {time_multiplier: lots} | | time_multiplier is "lots"
      name: [ | | is not valid YAML
      name: Sum | data/secret/2.in | lacks data/secret/2.ans
      """)
  void whatCannotBeGradedIsRefusedByNameAndNothingIsWritten(
      String settings, String extra, String message) {
    files.put("problem.yaml", settings);
    files.put(extra == null ? "notes.txt" : extra, "");

    assertThatThrownBy(() -> imported(onDisk()))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining(message);
    assertThat(Folders.children(folder.resolve("course"))).isEmpty();
  }

  @Test
  void anAcceptedJavaSolutionIsNeeded() {
    files.put("submissions/accepted/ada.py", files.remove("submissions/accepted/ada.java"));

    assertThatThrownBy(() -> imported(onDisk()))
        .hasMessageContaining("has no accepted Java solution")
        .hasMessageContaining("Add one");
  }
}
