package tally.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.networknt.schema.InputFormat;
import com.networknt.schema.SchemaRegistry;
import com.networknt.schema.SpecificationVersion;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tally.cli.TallyJar.Run;

/** {@code cost} and {@code new --from}, on files as practice sites have them. */
class CostIT {
  private static final String PAIRS =
      """
      class Solution {
        public boolean hasDuplicate(int[] nums) {
          for (int i = 0; i < nums.length; i++)
            for (int j = 0; j < i; j++)
              if (nums[i] == nums[j]) return true; // <b>
          return false;
        }
      }
      """;

  @TempDir Path folder;

  @Test
  void namesOrdersNarrowsInputsAndSaysWhatItCannotRun() {
    TallyJar tally = TallyJar.in(folder);
    tally.write("Pairs.java", PAIRS);
    tally.write(
        "Others.java",
        """
        class Solution {
          public int marked(int[] nums) {
            boolean[] seen = new boolean[nums.length];
            for (int x : nums) seen[x] = true;
            return 0;
          }
          public int fib(int n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); }
          public void leaves(int[] nums) { System.exit(0); }
        }
        """);

    Run run = tally.run("cost", "Pairs.java", "Others.java", "--format", "json", "--out", "page");

    assertThat(run.status()).as(run.toString()).isZero();
    assertThat(
            SchemaRegistry.withDefaultDialect(SpecificationVersion.DRAFT_2020_12)
                .getSchema(TallyJar.read(TallyJar.ROOT.resolve("schemas/cost.schema.json")))
                .validate(run.out(), InputFormat.JSON))
        .isEmpty();
    assertThat(orders(run)).containsExactly("n²; 1", "n; n", "exponential; n", "; ");
    JsonNode methods = run.json().get("methods");
    assertThat(methods.at("/0/time/exponent").asInt()).isEqualTo(2);
    assertThat(methods.at("/0/assumptions/0").asText()).isEqualTo("n is the length of nums");
    assertThat(methods.at("/1/notes/0").asText()).contains("from 0 to n - 1", "Others.java:4");
    assertThat(methods.at("/2/recurrence").asText()).contains("T(n - 1) + T(n - 2)");
    assertThat(methods.at("/3/notes/0").asText()).contains("System.exit");
    assertThat(TallyJar.read(folder.resolve("page/cost.html")))
        .contains("Side by side", "<polyline", "// &lt;b&gt;");
  }

  @Test
  @Tag("sweep")
  void takesEachFormOfParameterFromAKitsJar() {
    TallyJar tally = TallyJar.in(folder);
    String forms =
        TallyJar.read(TallyJar.ROOT.resolve("grader/cli/src/test/resources/cost/Forms.txt"));
    tally.write("Forms.java", forms);
    assertThat(tally.run("kit", "--exercise", "gauss-complex", "--out", "kit").status()).isZero();

    Run run =
        tally.using(folder.resolve("kit/tally.jar")).run("cost", "Forms.java", "--format", "json");

    assertThat(orders(run))
        .as(run.toString())
        .isEqualTo(
            Pattern.compile("  // (.*)").matcher(forms).results().map(it -> it.group(1)).toList());
  }

  @Test
  @Tag("sweep")
  void refusesWhatDoesNotCompileAndNamesThatAreNotThere() {
    TallyJar tally = TallyJar.in(folder);
    tally.write("Pairs.java", PAIRS);
    tally.write("Broken.java", PAIRS.replace("false", "no"));

    Run broken = tally.run("cost", "Broken.java");
    Run unknown = tally.run("cost", "Pairs.java", "--assume", "num=sorted");

    assertThat(List.of(broken.status(), unknown.status())).containsOnly(2);
    assertThat(broken.err()).contains("Broken.java:6");
    assertThat(unknown.err()).contains("Did you mean nums?");
  }

  @Test
  @Tag("sweep")
  void anExerciseFromASolutionVerifiesAndMarksDownASlowOne() {
    TallyJar tally = TallyJar.in(folder);
    String solution =
        """
        class ListNode { int val; ListNode next; }
        class Solution {
          public boolean repeats(ListNode head) {
            Set<Integer> seen = new HashSet<>();
            for (; head != null; head = head.next) if (!seen.add(head.val)) return true;
            return false;
          }
        }
        """;
    tally.write("Mine.java", solution);
    tally.write(
        "Slow.java",
        solution
            .replace("new HashSet<>()", "null; List<Integer> all = new ArrayList<>()")
            .replace("!seen.add(head.val)", "all.contains(head.val) || !all.add(head.val)"));

    Run made = tally.run("new", "repeats", "--from", "Mine.java", "Slow.java", "--exercises", "c");
    Run verify = tally.run("verify", "--exercises", "c");

    assertThat(made.out())
        .as(made.toString())
        .contains("n is the length of head", "Bound: n steps", "slow scores 5", "mutant");
    assertThat(verify.status()).as(verify.toString()).isZero();
    assertThat(folder.resolve("c/repeats/given/ListNode.java")).exists();
    assertThat(TallyJar.read(folder.resolve("c/repeats/starter/Solution.java")))
        .contains("public boolean repeats(ListNode head)")
        .doesNotContain("Set");
  }

  private static List<String> orders(Run run) {
    List<String> orders = new ArrayList<>();
    for (JsonNode method : run.json().get("methods")) {
      orders.add(method.at("/time/text").asText() + "; " + method.at("/memory/text").asText());
    }
    return orders;
  }
}
