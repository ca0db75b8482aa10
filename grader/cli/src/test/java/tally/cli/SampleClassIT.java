package tally.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The sample class, graded by a copy of the jar far from the checkout. */
class SampleClassIT {
  private static final Path SAMPLES = TallyJar.ROOT.resolve("submissions");

  /** In the order closest-pair, karatsuba, merge-sort, power. */
  private static final String EXPECTED =
      """
      ada 10.0 5.0 10.0 10.0
      ben 10.0 10.0 10.0 10.0
      chen missing missing 10.0 missing
      dara missing 10.0 missing 10.0
      eli 5.0 5.0 7.0 5.0
      farah 7.5 missing 8.5 8.0
      gus missing compile-error wrong-signature 10.0
      hana missing missing 0.0 0.0
      ivo missing missing 0.0 9.0
      jo missing missing missing 10.0
      kai missing missing missing missing
      """;

  @TempDir static Path folder;
  private static TallyJar tally;
  private static TallyJar.Run run;

  @BeforeAll
  static void grade() throws IOException {
    Path copy = Files.createDirectory(folder.resolve("a folder")).resolve("tally.jar");
    tally = TallyJar.in(folder).using(Files.copy(TallyJar.JAR, copy));
    run = tally.run("grade", SAMPLES, "--json", "--jobs", "2");
  }

  @Test
  void eachSampleGetsItsScores() {
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(scores(run.json())).isEqualTo(EXPECTED);
    assertThat(run.json().at("/submissions/0/exercises/1/recurrence/text").asText())
        .isEqualTo("T(n) = 4 T(n/2) + Θ(n)");
    assertThat(run.json().at("/submissions/0/exercises/1/checks/4/location/line").asInt())
        .as("the line of the extra product")
        .isEqualTo(20);
  }

  @Test
  void theFileIsWhatWasPrintedAndMeetsTheSchema() {
    String schema = TallyJar.read(TallyJar.ROOT.resolve("schemas/results.schema.json"));
    assertThat(
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(schema)
                .validate(run.json()))
        .isEmpty();
    assertThat(TallyJar.read(folder.resolve("results/results.json")))
        .isEqualTo(run.out())
        .doesNotContain(SAMPLES.toString());
  }

  @Test
  void oneWorkerInAnotherLocaleAndZoneGivesTheSameBytes() {
    TallyJar.Run other =
        tally
            .with("LC_ALL", "C")
            .with("TZ", "Asia/Tokyo")
            .with("JAVA_TOOL_OPTIONS", "-Duser.language=tr -Duser.country=TR -ea")
            .run("grade", SAMPLES, "--jobs", "1", "--sandbox", "off", "--out", "other");
    assertThat(other.out()).contains("ada", "Sandbox: none (turned off)").matches("\\p{ASCII}*");
    assertThat(TallyJar.read(folder.resolve("other/results.json"))).isEqualTo(run.out());
  }

  @Test
  void java25GivesTheSameScores() {
    TallyJar.Run newer = tally.on(Tools.jdk(25)).run("grade", SAMPLES, "--json", "--out", "newer");
    assertThat(scores(newer.json())).isEqualTo(EXPECTED);
  }

  private static String scores(JsonNode results) {
    StringBuilder table = new StringBuilder();
    for (JsonNode submission : results.get("submissions")) {
      table.append(submission.get("id").asText());
      for (JsonNode exercise : submission.get("exercises")) {
        String status = exercise.get("status").asText();
        table.append(' ').append(status.equals("graded") ? exercise.get("score") : status);
      }
      table.append('\n');
    }
    return table.toString();
  }
}
