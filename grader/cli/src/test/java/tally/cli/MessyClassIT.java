package tally.cli;

import static java.nio.charset.StandardCharsets.UTF_16;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.tuple;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.net.URI;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** From a Canvas download of untidy work to the gradebook, in the C locale. */
class MessyClassIT {
  private static final String POWER =
      """
      import java.util.function.BinaryOperator;

      public class Power {
        public static <T> T power(T a, long n, T one, BinaryOperator<T> times) {
          if (n <= 1) {
            return n == 0 ? one : a;
          }
          T half = power(a, n / 2, one, times);
          T square = times.apply(half, half);
          return n % 2 == 0 ? square : times.apply(a, square);
        }
      }
      """;
  private static final String EXPORT =
      """
      Student,ID,Section,Lab (9)
          Points Possible,,,20.00
      "Núñez, Zoë",4102,A,%s
      "Broken, Bea",4106,A,%s
      """;

  @TempDir Path folder;

  @Test
  void untidyWorkGetsTheScoreOfCleanWork() throws IOException {
    Files.createDirectory(folder.resolve("class"));
    upload("clean_4101_880011_Power.java", POWER.getBytes(UTF_8));
    upload(
        "n%C3%BA%C3%B1ezzo%C3%AB_LATE_4102_880012_power%20(1).JAVA",
        POWER.replace("\n", "\r\n").getBytes(UTF_16));
    upload(
        "pasted_4103_880013_Power.java.txt",
        ("// Größe\n" + POWER.replace(' ', '\u00a0')).getBytes(Charset.forName("windows-1252")));
    upload("again_4104_880014_Power.java", "public class Power {}".getBytes(UTF_8));
    upload(
        "again_4104_880099_Power-1.java",
        (POWER + "class Words { String s = \"表\"; }").getBytes(Charset.forName("Shift_JIS")));
    upload("project_4105_880015_lab.zip", zip(Map.of("inner.zip", project())));
    upload("brokenbea_4106_880016_lab.zip", "PK\3\4 cut".getBytes(UTF_8));
    TallyJar tally = TallyJar.in(folder).with("LC_ALL", "C");

    TallyJar.Run graded = tally.run("grade", "class", "--json", "--jobs", 1);

    assertThat(graded.status()).as(graded.err()).isZero();
    JsonNode submissions = graded.json().get("submissions");
    assertThat(submissions)
        .extracting(
            row -> row.get("id").asText(),
            row -> row.get("score").asDouble(),
            row -> row.get("notes").isEmpty())
        .containsExactly(
            tuple("again", 10.0, false),
            tuple("brokenbea", 0.0, false),
            tuple("clean", 10.0, true),
            tuple("núñezzoë", 10.0, false),
            tuple("pasted", 10.0, false),
            tuple("project", 10.0, false));
    assertThat(submissions.get(1).get("notes").toString()).contains("corrupt");
    assertThat(graded.out()).doesNotContain(folder.toString());
    fillsTheGradebook(tally);
  }

  private void fillsTheGradebook(TallyJar tally) {
    Path export = tally.write("export.csv", EXPORT.formatted("", ""));
    TallyJar.Run unnamed = tally.run("gradebook", export, "--column", "Lab", "--out", "import.csv");
    assertThat(unnamed.status()).isEqualTo(2);
    assertThat(unnamed.err()).contains("--exercise power");

    TallyJar.Run over =
        tally.run(
            "gradebook", export, "--column", "Lab", "--out", "./export.csv", "--exercise", "power");
    assertThat(over.status()).isEqualTo(2);
    assertThat(TallyJar.read(export)).isEqualTo(EXPORT.formatted("", ""));

    TallyJar.Run filled =
        tally.run(
            "gradebook", export, "--column", "Lab", "--out", "import.csv", "--exercise", "power");
    assertThat(filled.status()).as(filled.err()).isZero();
    assertThat(filled.out()).contains("clean is not in the export", "corrupt");
    assertThat(TallyJar.read(folder.resolve("import.csv")))
        .isEqualTo(EXPORT.formatted("20.00", "0.00"));
  }

  private static byte[] project() throws IOException {
    String split = "package lab; import util.Halves;\n" + POWER.replace("n / 2", "Halves.of(n)");
    return zip(
        Map.of(
            "lab\\src\\main\\java\\lab\\Power.java",
            split.getBytes(UTF_8),
            "lab\\src\\main\\java\\util\\Halves.java",
            "package util; public class Halves { public static long of(long n) { return n / 2; } }"
                .getBytes(UTF_8),
            "lab\\src\\main\\java\\lab\\Unfinished.java",
            "package lab; class Unfinished {".getBytes(UTF_8),
            "lab\\src\\main\\java\\module-info.java",
            "module lab {}".getBytes(UTF_8),
            "lab\\src\\test\\java\\lab\\PowerTest.java",
            "package lab; import org.testng.Assert; class PowerTest { Power p; }".getBytes(UTF_8),
            "lab\\Power.java",
            Files.readAllBytes(TallyJar.ROOT.resolve("exercises/power/starter/Power.java"))));
  }

  /** The name is escaped as in a URI, which reaches any name in any locale. */
  private void upload(String name, byte[] content) throws IOException {
    Files.write(Path.of(URI.create(folder.resolve("class").toUri() + name)), content);
  }

  private static byte[] zip(Map<String, byte[]> files) throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ZipOutputStream zip = new ZipOutputStream(bytes)) {
      for (Map.Entry<String, byte[]> file : files.entrySet()) {
        zip.putNextEntry(new ZipEntry(file.getKey()));
        zip.write(file.getValue());
      }
    }
    return bytes.toByteArray();
  }
}
