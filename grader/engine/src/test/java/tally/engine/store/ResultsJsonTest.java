package tally.engine.store;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import tally.engine.model.Results;

class ResultsJsonTest {
  private static final String JSON =
      new String(
          ResultsJson.render(
              new Results(
                  1,
                  7,
                  false,
                  SampleResults.EXERCISES,
                  List.of(SampleResults.saved("ada").result()),
                  null)),
          UTF_8);

  @Test
  void meetsThePublishedSchema() throws IOException {
    Path file = Path.of(System.getProperty("tally.root"), "schemas", "results.schema.json");
    Schema schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(Files.readString(file));
    assertThat(schema.validate(JSON, InputFormat.JSON)).isEmpty();
    assertThat(schema.validate(JSON.replace("wrong-signature", "wrong"), InputFormat.JSON))
        .isNotEmpty();
  }

  /** A component that is added to a record inside the file must not become a field unnoticed. */
  @Test
  void writesNoFieldThatTheSchemaLacks() throws IOException {
    String schema =
        Files.readString(
            Path.of(System.getProperty("tally.root"), "schemas", "results.schema.json"));
    assertThat(Pattern.compile("\"\\w+\":").matcher(JSON).results().map(MatchResult::group))
        .isNotEmpty()
        .allMatch(schema::contains);
  }

  @Test
  void writesPlainNumbersNullsAndStandIns() {
    assertThat(JSON)
        .contains("\"maxScore\": 10.0,", "\"score\": 0.00000001,", "\"shrink\": null,")
        .contains("\"message\": \"bell \\\\u0007, lone \\\\uD800\"", "Θ(n)", "\"a/X.java\"")
        .doesNotContain("secret", "profile", "\r")
        .endsWith("}\n");
  }
}
