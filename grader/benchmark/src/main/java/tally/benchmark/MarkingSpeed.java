package tally.benchmark;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tally.engine.assignment.OverridesEditor;
import tally.engine.model.SubmissionResult;
import tally.engine.store.Enrolment;
import tally.engine.store.Manifest;
import tally.engine.store.SavedResult;
import tally.engine.store.SavedRun;
import tally.engine.store.Shard;
import tally.protocol.util.Folders;

/**
 * Times {@code tally review} in Chromium, from a key to the frame that shows its result. A dozen
 * sample students are graded, and their results are copied to fill the class.
 */
public final class MarkingSpeed {
  private static final int GRADED = 12;
  private static final int TURNS = 60;

  /** Presses a key on what has the focus, and times it until the page is idle and painted. */
  private static final String TIMED =
      """
      const press = (key) => document.activeElement.dispatchEvent(new KeyboardEvent('keydown', {key, bubbles: true}));
      const idle = () => new Promise((done) => {
        const look = () => document.body.ariaBusy === 'true' || done();
        new MutationObserver(look).observe(document.body, {attributeFilter: ['aria-busy']});
        look();
      });
      const timed = async (key, changing) => {
        await idle();
        const shown = () => document.querySelector(changing).textContent;
        const [before, start] = [shown(), performance.now()];
        press(key);
        await idle();
        await new Promise((done) => requestAnimationFrame(() => setTimeout(done)));
        if (shown() === before) throw new Error(key + ' changed nothing');
        return performance.now() - start;
      };
      """;

  private MarkingSpeed() {}

  /** Takes the command that runs Tally, after the size of the class. */
  public static void main(String[] arguments) throws Exception {
    int students = Integer.parseInt(arguments[0]);
    List<String> launcher = List.of(arguments).subList(1, arguments.length);
    Path scratch = Files.createTempDirectory("tally-marking");
    try {
      TallyRuns tally = new TallyRuns(launcher, scratch);
      Path results = fill(tally, scratch, students);
      long start = System.nanoTime();
      Process review =
          tally
              .command(
                  "review",
                  "--no-open",
                  "--results",
                  results.toString(),
                  "--overrides",
                  overrides(scratch, students).toString())
              .start();
      try {
        String address = review.inputReader(StandardCharsets.UTF_8).readLine();
        System.out.printf(
            Locale.ROOT,
            "%d students. Ready after %.1f s.%n",
            students,
            Timing.secondsSince(start));
        mark(address, scratch, Math.min(TURNS, students / 2));
      } finally {
        review.destroy();
      }
    } finally {
      Folders.remove(scratch);
    }
  }

  private static void mark(String address, Path scratch, int turns) throws Exception {
    try (Chromium browser = new Chromium(scratch.resolve("profile"))) {
      browser.open(address);
      time("Open the next student", "return timed('j', 'h1');", browser, turns);
      String marking =
          "press('m'); const box = document.activeElement; box.value = box.value === '4' ? 3 : 4;";
      time("Save a mark", marking + "return timed('Enter', '#total');", browser, turns);
    }
  }

  private static void time(String what, String script, Chromium browser, int turns)
      throws Exception {
    double[] millis = new double[turns];
    long tallyBefore = processorMillis(true);
    long browserBefore = processorMillis(false);
    for (int i = 0; i < turns; i++) {
      millis[i] = browser.run(TIMED + script);
    }
    Arrays.sort(millis);
    System.out.printf(
        Locale.ROOT,
        "%s: median %.0f ms, 95th percentile %.0f ms. Processor time: %d ms in Tally, %d ms in the browser.%n",
        what,
        millis[turns / 2],
        millis[turns * 95 / 100],
        (processorMillis(true) - tallyBefore) / turns,
        (processorMillis(false) - browserBefore) / turns);
  }

  private static long processorMillis(boolean ofJava) {
    return ProcessHandle.current()
        .descendants()
        .map(ProcessHandle::info)
        .filter(process -> process.command().orElse("").endsWith("java") == ofJava)
        .flatMap(process -> process.totalCpuDuration().stream())
        .mapToLong(Duration::toMillis)
        .sum();
  }

  private static Path fill(TallyRuns tally, Path scratch, int students) throws Exception {
    Path results = scratch.resolve("results");
    Path handedIn = new SampleClass().write(scratch.resolve("class"), GRADED, SampleClass::mixed);
    String points =
        SampleClass.EXERCISES.stream()
            .map(id -> "\"" + id + "\": 10")
            .collect(Collectors.joining(", "));
    Path assignment =
        Files.writeString(
            scratch.resolve("lab.json"),
            "{\"exercises\": {" + points + "}, \"marks\": {\"style\": 5}}");
    tally.run(
        "grade",
        handedIn.toString(),
        "--assignment",
        assignment.toString(),
        "--out",
        results.toString());
    SavedRun saved = new SavedRun(results);
    List<String> ids = IntStream.range(0, students).mapToObj(SampleClass::id).toList();
    for (int student = GRADED; student < students; student++) {
      SubmissionResult like = saved.require(ids.get(student % GRADED)).result();
      SubmissionResult copy =
          new SubmissionResult(
              ids.get(student),
              null,
              null,
              like.score(),
              like.maxScore(),
              like.notes(),
              like.attention(),
              like.exercises(),
              null);
      saved.save(new SavedResult(SavedResult.FORMAT_VERSION, Map.of(), copy, null));
    }
    Manifest.Run run = saved.wholeClass().run();
    Manifest.Run larger =
        new Manifest.Run(
            run.seed(),
            false,
            run.exercises(),
            run.course(),
            run.work(),
            run.grader(),
            run.java(),
            List.of(),
            run.assignment(),
            ids.stream().map(id -> Enrolment.alone(id, null, null)).toList());
    saved.finish(new Manifest(Manifest.FORMAT_VERSION, Shard.WHOLE, larger, ids, List.of()));
    return results;
  }

  /** Three rows a student, as late in a week of marking. */
  private static Path overrides(Path scratch, int students) throws IOException {
    StringBuilder rows = new StringBuilder(OverridesEditor.HEADER);
    for (int student = 0; student < students; student++) {
      for (int line = 1; line <= 3; line++) {
        rows.append(
            String.format(
                Locale.ROOT,
                "%s,power,,-0.5,Comment %d on this line,Power.java,%d\n",
                SampleClass.id(student),
                student * line % 200,
                line));
      }
    }
    return Files.writeString(scratch.resolve("marks.csv"), rows);
  }
}
