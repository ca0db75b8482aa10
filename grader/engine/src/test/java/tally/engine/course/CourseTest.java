package tally.engine.course;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import tally.protocol.exercise.Exercise;
import tally.protocol.outcome.ExerciseStatus;
import tally.protocol.source.SourceFile;
import tally.protocol.util.UsageException;

class CourseTest {
  @TempDir Path temp;
  private Path root;

  @BeforeEach
  void writeTheSmallestExercise() throws IOException {
    root = temp.resolve("exercises");
    write("bank/exercise.json", "{\"title\": \"Bank\"}");
    write("bank/checks/deep/BankTest.java", "package a.b; class BankTest { Bank b; Overdrawn o; }");
    write("bank/reference/src/a/b/Bank.java", "package a.b; class Bank { Ledger ledger; }");
    write("bank/reference/src/a/b/Ledger.java", "package a.b; class Ledger {}");
    write("bank/reference/Overdrawn.java", "package a.b; class Overdrawn extends Exception {}");
  }

  @Test
  void studentsHandInTheReferenceTypesThatTheChecksMention() {
    Exercise bank = Course.open(root).exercise("bank");

    assertThat(bank.spec().classes()).containsExactly("Bank", "Overdrawn");
    assertThat(bank.reference().support()).flatMap(SourceFile::types).containsExactly("Ledger");
    assertThat(bank.statement()).isEmpty();
    assertThat(bank.starter()).isEmpty();
    assertThat(Course.open(root).solutions("bank")).isEmpty();
  }

  @Test
  void otherFilesOfTheChecksAreResourcesButClutterIsNot() throws IOException {
    write("bank/checks/deep/rates.csv", "1,2");
    write("bank/checks/.DS_Store", "");
    write("bank/checks/deep/BankTest.class", "");

    assertThat(Course.open(root).exercise("bank").resources()).containsOnlyKeys("deep/rates.csv");
  }

  @Test
  void resourcesOfAMavenTreeStartBelowTheirFolder() throws IOException {
    write("bank/checks/src/test/java/RateTest.java", "class RateTest {}");
    write("bank/checks/src/test/resources/a/rates.csv", "1,2");
    write("bank/checks/deep/resources/fees.csv", "1,2");

    assertThat(Course.open(root).exercise("bank").resources())
        .containsOnlyKeys("a/rates.csv", "deep/resources/fees.csv");
  }

  @Test
  void aReferenceInAPackageKeepsItsOwnCopyOfAGivenType() throws IOException {
    write("bank/given/Overdrawn.java", "class Overdrawn extends Exception {}");

    Exercise bank = Course.open(root).exercise("bank");

    assertThat(bank.spec().classes()).containsExactly("Bank");
    assertThat(bank.given()).map(SourceFile::packageName).containsExactly("a.b");
  }

  @Test
  void opensOneExerciseOrTheFolderAboveTheCourse() throws IOException {
    write("other/exercise.json", "{}");
    write("lib/Money.java", "class Money {}");

    assertThat(Course.open(temp).ids()).containsExactly("bank", "other");
    Course one = Course.open(root.resolve("bank").resolve("."));
    assertThat(one.ids()).containsExactly("bank");
    assertThat(one.exercise("bank").library().sources()).hasSize(1);
  }

  @Test
  void theLibraryGivesTheReferenceAndItsOwnCopyOfAGivenType() throws IOException {
    write("../reference/src/main/java/lib/Closest.java", "package lib; class Closest {}");
    write("../reference/src/main/java/lib/Point.java", "package lib; record Point() {}");
    write("../reference/src/main/java/lib/Sorts.java", "package lib; class Sorts {}");
    write("pair/exercise.json", "{\"title\": \"Pair\", \"reference\": \"Closest\"}");
    write("pair/given/Point.java", "record Point() {}");
    write("pair/checks/PairChecks.java", "package lib; class PairChecks {}");

    Exercise pair = Course.open(root).exercise("pair");

    assertThat(pair.reference().roots()).flatMap(SourceFile::types).containsExactly("Closest");
    assertThat(pair.reference().support()).flatMap(SourceFile::types).containsExactly("Sorts");
    assertThat(pair.given()).map(SourceFile::packageName).containsExactly("lib");
  }

  @Test
  void namedClassesAreKnownWithoutReadingAnyJava() throws IOException {
    write("bare/exercise.json", "{\"title\": \"Bare\", \"reference\": \"Nowhere\"}");

    assertThat(Course.open(root).classesOf("bare")).containsExactly("Nowhere");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bank/checks/deep/BankTest.java",
        "bank/checks/data.txt",
        "bank/reference/src/a/b/Ledger.java",
        "bank/starter/Bank.java",
        "bank/given/Coin.java",
        "lib/Money.java",
        "lib/money.jar"
      })
  void theDigestFollowsWhatCanChangeAGrade(String path) throws IOException {
    String before = Course.open(root).exercise("bank").digest();
    write("bank/README.md", "A statement changes no grade.");
    assertThat(Course.open(root).exercise("bank").digest()).isEqualTo(before);

    write(path, "class Changed {}");

    assertThat(Course.open(root).exercise("bank").digest()).isNotEqualTo(before);
  }

  @ParameterizedTest
  @CsvSource({
    "UTF-8, true, Größe",
    "UTF-16LE, true, Größe",
    "UTF-16BE, true, Größe",
    "windows-1252, false, Größe der Straße",
    "GBK, false, 归并排序的时间复杂度是多少，请写出递归的算法",
    "Shift_JIS, false, マージソートのアルゴリズムを実装してください"
  })
  void readsASpecInAnyEncoding(String charset, boolean mark, String title) throws IOException {
    String json = (mark ? "\uFEFF" : "") + "{\r\n\"title\": \"" + title + "\"\r\n}";
    Files.writeString(root.resolve("bank/exercise.json"), json, Charset.forName(charset));

    assertThat(Course.open(root).titleOf("bank")).isEqualTo(title);
  }

  @Test
  void readsVerdicts() throws IOException {
    write("bank/solutions/slow/Bank.java", "class Bank {}");
    write("bank/solutions/new/Bank.java", "class Bank {}");
    write("bank/solutions/verdicts.json", "{\"slow\": {\"atMost\": 5, \"says\": \"n^2\"}}");

    List<KnownSolution> solutions = Course.open(root).solutions("bank");

    assertThat(solutions).map(KnownSolution::name).containsExactly("new", "slow");
    assertThat(solutions.get(0).verdict()).isNull();
    assertThat(solutions.get(1).verdict())
        .isEqualTo(new ExpectedResult(null, new BigDecimal(5), null, "n^2", ExerciseStatus.GRADED));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          {"slwo": {"score": 5}}                     | Did you mean "slow"?
          {"slow": {"says": "n^2"}}                  | "slow" needs either a "score"
          {"slow": {"score": 5, "atMost": 6}}        | "slow" needs either a "score"
          {"slow": {"atLeast": 7, "atMost": 6}}      | Swap them
          {"slow": {"score": 0, "status": "broken"}} | compile-error or wrong-signature
          {"slow": 5}                                | "slow" is 5. Make it an object
          """)
  void explainsABadVerdict(String json, String message) throws IOException {
    write("bank/solutions/slow/Bank.java", "class Bank {}");
    write("bank/solutions/verdicts.json", json);

    assertThatThrownBy(() -> Course.open(root).solutions("bank"))
        .isInstanceOf(UsageException.class)
        .hasMessageContainingAll("verdicts.json:1:", message);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          "classes": ["Bnak"]       | "classes" names Bnak | Did you mean Bank?
          "reference": "Bank"       | reference/ folder    | Remove this field
          "probes": ["Coin.weight"] | "probes" names Coin  | given/
          """)
  void explainsASpecThatDoesNotFitItsFolder(String field, String what, String fix)
      throws IOException {
    write("bank/exercise.json", "{\"title\": \"Bank\",\n" + field + "}");

    assertThatThrownBy(() -> Course.open(root).exercise("bank"))
        .isInstanceOf(UsageException.class)
        .hasMessageContainingAll("exercise.json:2:", what, fix);
  }

  @Test
  void explainsWhatIsMissing() throws IOException {
    assertThatThrownBy(() -> Course.open(root).exercise("banks"))
        .hasMessageContaining("Did you mean bank?");
    assertThatThrownBy(() -> Course.open(temp.resolve("nowhere")))
        .hasMessageContaining("does not exist");
    assertThatThrownBy(() -> Course.open(root.resolve("bank/checks")))
        .hasMessageContaining("holds no exercise");
    Files.delete(root.resolve("bank/checks/deep/BankTest.java"));
    assertThatThrownBy(() -> Course.open(root).exercise("bank"))
        .hasMessageContaining("checks holds no Java file");
    Files.delete(root.resolve("bank/exercise.json"));
    assertThatThrownBy(() -> Course.open(root).exercise("bank"))
        .hasMessageContaining("exercise.json is missing");
  }

  private void write(String path, String text) throws IOException {
    Path file = root.resolve(path).normalize();
    Files.createDirectories(file.getParent());
    Files.writeString(file, text);
  }
}
