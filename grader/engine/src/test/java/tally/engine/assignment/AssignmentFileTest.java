package tally.engine.assignment;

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
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tally.engine.text.DateOrder;
import tally.protocol.util.UsageException;

class AssignmentFileTest {
  private static final String WHOLE =
      """
      {"formatVersion": 1, "title": "Lab 2", "course": "../my-course", "seed": -7,
       "exercises": {"merge-sort": 20, "power": 7.5}, "marks": {"style": 5},
       "due": "2026-10-02T23:59", "timeZone": "Europe/Berlin", "dateOrder": "dmy",
       "late": {"percentPerDay": 10, "graceMinutes": 0, "maxDays": 3}, "roster": "export.csv",
       "extensions": "extensions.csv", "overrides": "corrections.csv", "fixes": "fixes"}
      """;

  @TempDir Path folder;

  private AssignmentFile read(String json) throws IOException {
    return AssignmentFile.read(Files.writeString(folder.resolve("lab.json"), json));
  }

  private static boolean meetsTheSchema(String json) throws IOException {
    Path file = Path.of(System.getProperty("tally.root"), "schemas", "assignment.schema.json");
    Schema schema =
        SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
            .getSchema(Files.readString(file));
    return schema.validate(json, InputFormat.JSON).isEmpty();
  }

  @Test
  void readsEveryField() throws IOException {
    AssignmentFile file = read("\ufeff" + WHOLE);
    assertThat(meetsTheSchema(WHOLE)).isTrue();
    assertThat(file.summary().title()).isEqualTo("Lab 2");
    assertThat(file.seed()).isEqualTo(-7);
    assertThat(file.exercises()).containsEntry("power", new BigDecimal("7.5"));
    assertThat(file.deadline().due()).isEqualTo("2026-10-02T21:59:00Z");
    assertThat(file.with(DateOrder.MDY).dateOrder()).isEqualTo(DateOrder.MDY);
  }

  @Test
  void aPathIsRelativeToTheFileAndNeededOnlyWhenItIsUsed() throws IOException {
    AssignmentFile file = read(WHOLE);
    assertThatThrownBy(() -> file.path("roster"))
        .hasMessageContainingAll("lab.json:4", "export.csv, which does not exist");
    Path roster = Files.createFile(folder.resolve("export.csv"));
    assertThat(file.path("roster")).contains(roster);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "due": "2026-10-02T23:59"                     | "due" needs a "timeZone". Add
          "due": "2026-10-02", "timeZone": "UTC"        | Make it a date and a time
          "due": "02/10/2026 23:59", "timeZone": "UTC"  | such as "2026-10-02T23:59"
          "late": {"percentPerDay": 10}                 | "late" needs a "due"
          "extensions": "e.csv"                         | "extensions" needs a "due"
          "timezone": "UTC"                             | Did you mean "timeZone"?
          "seed": 1.5                                   | Make it a whole number
          "marks": {"total": 5}                         | needs a name of its own
          "marks": {"style": 0}                         | Make it a number above 0
          "dateOrder": "ymd"                            | Make it "dmy" or "mdy"
          "roster": 3                                   | Make it some text
          "formatVersion": 2                            | Use a newer Tally
          "due": "2026-10-02T23:59", "timeZone": "UTC", "late": {"percentPerDay": 110} | from 0 to 100
          "due": "2026-10-02T23:59", "timeZone": "UTC", "late": {"maxDays": -1}        | a whole number from 0
          "due": "2026-10-02T23:59", "timeZone": "UTC", "late": {"grace": 5}           | Did you mean "graceMinutes"?
          """)
  void theReaderAndTheSchemaRefuseAlike(String fields, String message) throws IOException {
    String json = "{\"exercises\": {\"power\": 10},\n" + fields + "}";
    assertThatThrownBy(() -> read(json))
        .isInstanceOf(UsageException.class)
        .hasMessageContainingAll("lab.json:2", message);
    assertThat(meetsTheSchema(json)).isFalse();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {}                                                            | Add "exercises"
          {"exercises": {}}                                             | is empty
          {"exercises": ["power"]}                                      | Make it an object
          {"exercises": {"a": 1}, "marks": {"A": 1}}                    | a name of its own
          {"exercises": {"a": 1}, "timeZone": "Europe/Berln"}           | such as "Europe/Berlin"
          {"exercises": {"a": 1}, "timeZone": "New_York"}               | such as "America/New_York"
          {"exercises": {"a": 1}, "timeZone": "UTC", "due": "2026-02-30T10:00"} | a date and a time
          """)
  void namesTheFix(String json, String message) {
    assertThatThrownBy(() -> read(json)).hasMessageContainingAll("lab.json:1", message);
  }
}
