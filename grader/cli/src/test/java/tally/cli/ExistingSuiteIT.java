package tally.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import org.assertj.core.api.Assertions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An instructor's suite that was written with AssertJ, and with no thought of Tally. */
class ExistingSuiteIT {
  private static final String ACCOUNT =
      """
      package %s;
      public class Account {
        int balance;
        public void deposit(int amount) { balance += amount; }
        %s
      }
      """;
  private static final String WITHDRAW =
      "public void withdraw(int amount) { if (amount %s balance) throw new Overdrawn(); balance -= amount; }";
  private static final String OVERDRAWN =
      "package %s; public class Overdrawn extends RuntimeException {}";

  @TempDir Path folder;

  @Test
  void gradesUnchangedInAnyPackageAndWithAMethodMissing() throws Exception {
    TallyJar tally = TallyJar.in(folder);
    tally.write("course/bank/exercise.json", "{\"title\": \"Bank\"}");
    tally.write(
        "course/bank/checks/bank/AccountTest.java",
        """
        package bank;
        import static org.assertj.core.api.Assertions.*;
        import org.junit.jupiter.api.*;
        class AccountTest {
          final Account account = new Account();
          @BeforeEach void open() { account.deposit(5); }
          @Test void startsEmpty() { assertThat(new Account().balance).isZero(); }
          @Test void deposits() { assertThat(account.balance).isEqualTo(5); }
          @Nested class Withdrawing {
            @Test void everything() { account.withdraw(5); assertThat(account.balance).isZero(); }
            @Test void tooMuch() { assertThatThrownBy(() -> account.withdraw(6)).isInstanceOf(Overdrawn.class); }
          }
        }
        """);
    Path assertJ =
        Path.of(Assertions.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    Files.copy(assertJ, Files.createDirectory(folder.resolve("course/lib")).resolve("assertj.jar"));
    write(tally, "course/bank/reference", "bank", WITHDRAW.formatted(">"));
    write(tally, "class/a-right", "edu.lab1", WITHDRAW.formatted(">"));
    write(tally, "class/b-strict", "bank", WITHDRAW.formatted(">="));
    write(tally, "class/c-unfinished", "bank", "");

    JsonNode students =
        tally.run("grade", "class", "--exercises", "course", "--json").json().get("submissions");

    assertThat(students)
        .extracting(student -> student.get("score").asDouble())
        .containsExactly(10.0, 7.5, 5.0);
    assertThat(students.at("/2/exercises/0/checks/3/message").asText()).contains("withdraw");
  }

  private static void write(TallyJar tally, String home, String packageName, String withdraw) {
    tally.write(home + "/Account.java", ACCOUNT.formatted(packageName, withdraw));
    tally.write(home + "/Overdrawn.java", OVERDRAWN.formatted(packageName));
  }
}
