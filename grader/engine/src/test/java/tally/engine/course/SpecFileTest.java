package tally.engine.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.networknt.schema.InputFormat;
import com.networknt.schema.Schema;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tally.protocol.exercise.Ban;
import tally.protocol.exercise.Limits;
import tally.protocol.exercise.Rules;
import tally.protocol.exercise.Spec;
import tally.protocol.exercise.SuiteSettings;
import tally.protocol.util.UsageException;

/** The reader and the published schema must agree on what is valid. */
class SpecFileTest {
  private static final Path ROOT = Path.of(System.getProperty("tally.root"));
  private static Schema schema;

  @TempDir Path folder;

  @BeforeAll
  static void readSchema() throws IOException {
    schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(Files.readString(ROOT.resolve("schemas/exercise.schema.json")));
  }

  @Test
  void readsEveryField() throws IOException {
    String json =
        """
        {"$schema": "exercise.schema.json", "formatVersion": 1, "title": "Pair", "points": 12.50,
         "reference": "Closest", "classes": ["Closest", "Strip"], "probes": ["Point.distanceTo"],
         "banned": ["Arrays.sort", {"call": "BigInteger.multiply", "aboveBits": 64}],
         "allowed": ["java.nio.file"], "limits": {"steps": 1e10, "depth": 50}}
        """;

    assertThat(schema.validate(json, InputFormat.JSON)).isEmpty();
    assertThat(read(json).spec())
        .isEqualTo(
            new Spec(
                "Pair",
                new BigDecimal("12.5"),
                List.of("Closest", "Strip"),
                List.of("Point.distanceTo"),
                new Rules(
                    List.of(new Ban("Arrays.sort", 0), new Ban("BigInteger.multiply", 64)),
                    List.of("java.nio.file"),
                    false,
                    false),
                Limits.of(10_000_000_000L, 50, null),
                SuiteSettings.NONE,
                null));
  }

  @Test
  void everyBuiltInSpecIsValid() throws IOException {
    Course course = Course.open(ROOT.resolve("exercises"));
    for (String id : course.ids()) {
      String json =
          Files.readString(ROOT.resolve("exercises").resolve(id).resolve(CourseLayout.SPEC));
      assertThat(schema.validate(json, InputFormat.JSON)).as(id).isEmpty();
      assertThat(course.exercise(id).reference().roots()).as(id).isNotEmpty();
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "pionts": 10                  | "pionts" is not a known field. Did you mean "points"?
          "colour": "red"               | Remove it, or use one of: title, points
          "points": "10"                | "points" is the text "10". Make it a number
          "points": 0                   | Make it a number above 0
          "points": -1                  | "points" is -1.
          "points": 1e30                | Make it a number of points
          "points": null                | "points" is null.
          "classes": "Bank"             | Make it a list
          "classes": []                 | "classes" is an empty list.
          "classes": ["a.b.Bank"]       | "classes[0]" is the text "a.b.Bank". Make it a class name with no
          "classes": ["Bank", "Bank"]   | repeats "Bank"
          "reference": "Bank.java"      | such as "MergeSort"
          "probes": ["distanceTo"]      | Make it a class and its method
          "banned": ["Arrays.sort()"]   | such as "Arrays.sort"
          "banned": [{"aboveBits": 64}] | "banned[0]" needs a "call"
          "limits": {"step": 5}         | "limits.step" is not a known field. Did you mean "steps"?
          "limits": {"depth": 2.5}      | Make it a whole number
          "formatVersion": 2, "new": 1  | Use a newer Tally
          """)
  void namesTheFileTheFieldAndTheFix(String field, String message) {
    String json = "{\"title\": \"Bank\",\n" + field + "}";

    assertThat(schema.validate(json, InputFormat.JSON)).isNotEmpty();
    assertThatThrownBy(() -> read(json))
        .isInstanceOf(UsageException.class)
        .hasMessageStartingWith(folder.resolve("exercise.json") + ":2: ")
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ''                           | holds no JSON object
          []                           | holds no JSON object
          {}                           | needs a "title"
          {"title": " "}               | "title" is empty
          {"title": "A",}              | Remove the comma
          {"title": "A"                | It ends too soon
          {"title": "A" "points": 1}   | Is a comma missing
          {title: "A"}                 | double quotes
          {"title": "A" /* why */}     | Remove the comment
          {"title": "A", "title": "B"} | is given twice
          {"title": "A"} {}            | what follows the closing
          """)
  void explainsBrokenJson(String json, String message) {
    assertThatThrownBy(() -> read(json))
        .isInstanceOf(UsageException.class)
        .hasMessageContainingAll("exercise.json", message);
  }

  private SpecFile read(String json) throws IOException {
    Files.writeString(folder.resolve("exercise.json"), json);
    return SpecFile.read(new DiskFiles(folder));
  }
}
