package tally.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tally.cli.TallyJar.Run;

/** A hunt through an exercise whose author thought only of random inputs. */
class HuntIT {
  private static final String CHECKS =
      """
      import org.junit.jupiter.api.Test;
      import tally.api.*;

      class RunsChecks {
        static final Generator<int[]> ARRAYS = Generator.of("random", (random, n) -> random.ints(n, 0, 1000).toArray());
        static final Call<int[], Integer> LONGEST = Call.of(Runs::longest);
        @Test void answers(Inputs inputs) { inputs.forAll(ARRAYS/*answers*/, LONGEST); }
        @Test void cost(Ladder ladder) {
          ladder.sizes(32, 2048).climb(ARRAYS/*cost*/, LONGEST).assertComplexity(Metric.STEPS, Growth.LINEAR);
        }
      }
      """;

  private static final String ONE_PASS =
      "int run = 0; for (int i = 0; i < a.length; i++) { run = i > 0 && a[i - 1] <= a[i] ? run + 1 : 1; best = Math.max(best, run); }";

  @TempDir Path folder;

  private static String runs(String body) {
    return "public class Runs { public static int longest(int[] a) { int best = 0;\n"
        + body
        + "\nreturn best; } }";
  }

  @Test
  void findsWhatTheChecksMissAndPrintsLinesThatCatchIt() {
    TallyJar tally = TallyJar.in(folder);
    tally.write("course/runs/exercise.json", "{\"title\": \"The longest rising run\"}");
    tally.write("course/runs/checks/RunsChecks.java", CHECKS);
    tally.write("course/runs/reference/Runs.java", runs(ONE_PASS));
    tally.write("class/right/Runs.java", runs(ONE_PASS));
    tally.write("class/wrong/Runs.java", runs(ONE_PASS + " best = Math.min(best, 15);"));
    tally.write("class/caught/Runs.java", runs(""));
    tally.write(
        "class/slow/Runs.java",
        runs(
            "for (int i = 0; i < a.length; i++) { int j = i + 1; while (j < a.length && a[j - 1] <= a[j]) j++; best = Math.max(best, j - i); }"));
    Object[] options = {"--exercises", "course", "--exercise", "runs", "--steps", 20_000_000};
    Function<String, Run> hunt =
        path -> tally.run(Stream.concat(Stream.of("hunt", path), Stream.of(options)).toArray());

    Run all = hunt.apply("class");

    assertThat(all.status()).as(all.toString()).isOne();
    assertThat(all.out())
        .contains("FOUND  slow, in \"cost\"", "Yours is n²", "FOUND  wrong, in \"answers\"")
        .endsWith(
            "Found a fault in 2 of 3 solutions with full marks. The checks already catch 1 more.\n");
    assertThat(all.err()).contains("4 of 4: ");
    assertThat(all.out()).startsWith(hunt.apply("class/slow").out().replaceAll("Found a.*\n", ""));

    List<String> lines =
        all.out().lines().filter(it -> it.strip().startsWith(".andFound(")).toList();
    tally.write(
        "course/runs/checks/RunsChecks.java",
        CHECKS.replace("/*cost*/", lines.get(0)).replace("/*answers*/", lines.get(1)));
    Run graded = tally.run("grade", "class", "--exercises", "course", "--json");
    assertThat(graded.json().at("/submissions").findValues("exercises"))
        .extracting(exercises -> exercises.get(0).get("score").asDouble())
        .containsExactly(0.0, 10.0, 5.0, 0.0);
  }
}
