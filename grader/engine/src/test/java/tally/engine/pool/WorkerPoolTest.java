package tally.engine.pool;

import static org.assertj.core.api.Assertions.assertThat;
import static tally.engine.pool.Scripts.messages;
import static tally.engine.pool.Scripts.run;
import static tally.protocol.outcome.CheckStatus.FAILED;
import static tally.protocol.outcome.CheckStatus.PASSED;
import static tally.protocol.outcome.CheckStatus.SKIPPED;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tally.engine.pool.process.Sandbox;
import tally.engine.pool.process.WorkerOptions;
import tally.protocol.job.Answer;
import tally.protocol.job.Counts;
import tally.protocol.job.Outcome;
import tally.protocol.job.Recording;
import tally.protocol.outcome.ExerciseStatus;

class WorkerPoolTest {
  private static final CpuTimeLimits QUICK = new CpuTimeLimits(400, 400, 500, 1000);

  @TempDir Path folder;
  private final List<String> log = new ArrayList<>();
  private WorkerPool pool = Scripts.pool(Sandbox.OFF, null, QUICK, log::add);

  @AfterEach
  void close() {
    pool.close();
  }

  @Test
  void oneWorkerServesJobAfterJobUntilItRetires() {
    assertThat(pool.confinement()).isEmpty();
    String first = messages(run(pool, "", "pid")).get(0);
    List<String> later = messages(run(pool, "", "pid", "retire", "pid"));

    assertThat(later.subList(0, 2)).containsOnly(first);
    assertThat(later.get(2)).isNotEqualTo(first);
  }

  @Test
  void aLongReferenceGetsAWorkerWithBothJitTiersWhichThenServesEveryJob() {
    Recording manyShortRuns = recording(1_000_000);
    assertThat(messages(run(pool, manyShortRuns, "", "tiers"))).containsExactly("1");

    List<String> optimising = messages(run(pool, recording(2_000_000_000L), "", "tiers", "pid"));

    assertThat(optimising.get(0)).isEqualTo("2");
    assertThat(messages(run(pool, "", "pid"))).containsExactly(optimising.get(1));
  }

  private static Recording recording(long longestRun) {
    Map<String, Answer> answers = Map.of("input", Answer.costing(Counts.ofSteps(longestRun)));
    return new Recording(3_000_000_000L, 1, answers, Map.of(), Map.of());
  }

  @Test
  void aDeathOrAHangThatDoesNotRecurCostsNothing() {
    JobTranscript transcript =
        run(pool, "", "once die " + folder.resolve("a"), "once spin " + folder.resolve("b"));
    assertThat(messages(transcript)).containsExactly("again", "again");
    assertThat(transcript.complete()).isTrue();
  }

  @Test
  void aSecondDeathIsAGraderErrorAndTheNextJobIsUnharmed() {
    JobTranscript transcript = run(pool, "", "pid", "die");
    assertThat(transcript.build().status()).isEqualTo(ExerciseStatus.GRADER_ERROR);
    assertThat(transcript.complete()).isFalse();
    assertThat(log).singleElement().asString().contains("exit status 9");
    assertThat(run(pool, "", "pid").complete()).isTrue();
  }

  @Test
  void aHangThatRecursFailsItsCheckAndTheOthersStillRun() {
    JobTranscript transcript = run(pool, "", "wait", "pid", "spin", "pulse", "pid");
    assertThat(transcript.outcomes())
        .extracting(Outcome::status)
        .containsExactly(FAILED, PASSED, FAILED, FAILED, PASSED);
    assertThat(messages(transcript).get(0)).contains("JDK at X.java:4 waits");
    assertThat(transcript.complete()).isTrue();
  }

  @Test
  void aCompilerThatHangsTwiceIsACompileError() {
    JobTranscript transcript = run(pool, "pulse", "pid");
    assertThat(transcript.build().status()).isEqualTo(ExerciseStatus.COMPILE_ERROR);
  }

  @Test
  void soIsOneThatHangsAndThenKeepsFailing() {
    JobTranscript transcript = run(pool, "pulse-then-die " + folder.resolve("hung"), "pid");
    assertThat(transcript.build().status()).isEqualTo(ExerciseStatus.COMPILE_ERROR);
  }

  @Test
  void aWorkerThatGetsNoProcessorTimeIsNotBlamed() {
    assertThat(messages(run(pool, "", "idle 1200"))).containsExactly("woke");
  }

  @Test
  void atTheDeadlineFinishedChecksCountAndTheRestAreSkipped() throws InterruptedException {
    pool.close();
    pool = Scripts.pool(Sandbox.OFF, null, CpuTimeLimits.STANDARD, log::add);
    Path reached = folder.resolve("reached");
    CompletableFuture<JobTranscript> job =
        CompletableFuture.supplyAsync(
            () -> run(pool, "", "pid", "idle 100", "once pulse " + reached, "pid"));
    while (!Files.exists(reached) && !job.isDone()) {
      Thread.sleep(20);
    }
    pool.expireAfter(Duration.ZERO);

    assertThat(job.join().outcomes())
        .extracting(Outcome::status)
        .containsExactly(PASSED, PASSED, SKIPPED, SKIPPED);
    assertThat(job.join().complete()).isFalse();
    assertThat(run(pool, "", "pid").outcomes()).extracting(Outcome::status).containsOnly(SKIPPED);
  }

  @Test
  void jobsFitTheMemoryAsWellAsTheCores() {
    assertThat(WorkerOptions.jobsWithin(8, 64_000, 512)).isEqualTo(8);
    assertThat(WorkerOptions.jobsWithin(64, 2048, 512)).isEqualTo(3);
    assertThat(WorkerOptions.jobsWithin(64, 512, 512)).isEqualTo(1);
  }
}
