package tally.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.zip.ZipFile;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import tally.cli.TallyJar.Run;
import tally.cli.TallyJar.Running;

/** Two markers take a class from grade to feedback in a browser, and edit no file. */
class ReviewIT {
  private static final String MARKUP = "<img id=planted src=x onerror=\"document.body.remove()\">";
  private static final double READABLE = 4.5;

  @TempDir Path folder;
  private TallyJar tally;

  @Test
  @Tag("sweep")
  void marksAClassFromGradeToFeedback() throws Exception {
    tally = TallyJar.in(folder);
    try (MarkersBrowser browser = new MarkersBrowser(folder.resolve("profile"))) {
      handIn();
      grade();
      assertThat(read("results/grades.csv").lines().skip(1))
          .allMatch(it -> it.endsWith(",pending"));
      assertThat(run("feedback").out()).contains("A mark shows as pending for ada, ben, cy, di");

      // Each review ends by being killed.
      try (Running ann = review("--overrides ann.csv")) {
        browser.open(ann.out().strip(), "light");
        markInTheLight(browser);
      }
      browser.press("c", "Too late\n");
      assertThat(browser.texts("#offline, #editor textarea")).hasSize(2).endsWith("Too late");
      browser.click("[data-do=cancel]");
      try (Running bob = review("--overrides bob.csv --overrides ann.csv --hide-names")) {
        browser.open(bob.out().strip(), "dark");
        markInTheDark(browser);
      }

      grade("--overrides", "ann.csv", "--overrides", "bob.csv");
      assertThat(
              read("results/grades.csv")
                  .lines()
                  .map(it -> it.replaceAll("^\uFEFF?(\\w+),.*,(.*)", "$1 $2")))
          .containsExactly("student style", "ada 4.0", "ben 3.0", "cy 2.5", "di 5.0");
      assertThat(run("feedback").out()).startsWith("Wrote 4 pages").doesNotContain("pending");
      readTheReturnedPages(browser);
    }

    String fromTwo = read("results/results.json");
    tally.write("one.csv", read("ann.csv") + read("bob.csv").replaceFirst(".*\n", ""));
    tally.write("class/ada/Twice.java", TinyCourse.WRONG + "// Handed in again\n");
    assertThat(grade("--overrides", "one.csv").out())
        .contains(
            "No grade differs",
            "ada: the adjustment of twice by -1 at Twice.java:3 is still applied");
    assertThat(read("results/index.html")).contains("ada: the adjustment of twice by -1");
    assertThat(read("results/results.json")).isEqualTo(fromTwo);
    tally.write("other.csv", "ada,style,1,");
    assertThat(grade("--overrides", "other.csv").err())
        .contains("rows of one.csv, and this one applies none");
  }

  private void handIn() {
    TinyCourse.writeTo(tally);
    tally.write("class/ada/Twice.java", TinyCourse.WRONG);
    tally.write("class/ben/Twice.java", TinyCourse.solution("return 2 + 2; // " + MARKUP));
    tally.write("class/cy/Twice.java", TinyCourse.solution("return x / 0;"));
    tally.write("class/di/Twice.java", TinyCourse.RIGHT);
    tally.write("class/di/old.zip", "PK\3\4 broken");
    tally.write(
        "lab.json",
        """
        {"course": "course", "exercises": {"twice": 8}, "marks": {"style": 5},
         "rubric": {"magic": {"adjust": -0.5, "reason": "A magic number", "exercise": "style"}}}""");
  }

  private void markInTheLight(MarkersBrowser browser) {
    assertThat(browser.texts("h1, #total, #progress span"))
        .containsExactly("4 of 4 left to mark", "ada", "2.0 / 13");
    browser.click(".line[data-line='3']");
    browser.press("Always 4, \"whatever\" x is " + MARKUP + "\t1\n");
    assertThat(browser.texts(".line[data-line='3'] + .remark p"))
        .containsExactly("Always 4, \"whatever\" x is " + MARKUP);
    browser.press("m9\n");
    assertThat(browser.texts("#toast span"))
        .containsExactly("Not saved: style takes a number from 0 to 5.");
    browser.press(Keys.BACK_SPACE + "4\n");
    assertThat(browser.texts("#total, #progress span"))
        .containsExactly("3 of 4 left to mark", "5.0 / 13");

    // Typed ahead, before the next student is there.
    browser.press("nm3\n1");
    assertThat(browser.texts("h1, #total")).containsExactly("ben", "4.5 / 13");
    assertThat(browser.texts(".line .comment, #planted")).containsExactly("// " + MARKUP);
    browser.press("u");
    assertThat(browser.texts("#total")).containsExactly("5.0 / 13");
    assertThat(browser.leastContrast()).isGreaterThan(READABLE);
    assertThat(browser.background()).startsWith("rgba(245,");

    browser.click("#to-causes");
    assertThat(browser.texts(".cause[data-cause]:not([data-secret]) :is(.count, h3)"))
        .containsExactly("2", "Wrong answer", "1", "Throws ArithmeticException");
    browser.click("[data-do=comment-on-all]");
    browser.press("Use x\n");
    assertThat(browser.texts(".remark").get(0)).isEqualTo("Use x 2 of 2 have this");
    assertThat(browser.leastContrast()).isGreaterThan(READABLE);
    browser.click("#to-students");
  }

  private void markInTheDark(MarkersBrowser browser) {
    assertThat(browser.texts("#list a")).hasSize(4).allMatch(it -> it.matches("Student \\d"));
    assertThat(browser.texts("#progress span")).containsExactly("2 of 4 left to mark");
    browser.click("[data-do=needy]");
    assertThat(browser.texts(".note p")).singleElement().asString().contains("old.zip");
    browser.click("[data-do=settle]");
    browser.press("m5\n");
    browser.click("#show option[value=left]");
    browser.press("n", "f1", "m3\n", "c");
    assertThat(browser.texts(".blamed ~ .finding pre").get(0)).contains("ArithmeticException");
    assertThat(browser.texts("#total, #progress span")).containsExactly("All 4 marked", "2.5 / 13");
    assertThat(browser.leastContrast()).isGreaterThan(READABLE);
    assertThat(browser.background()).startsWith("rgba(16,");
  }

  private void readTheReturnedPages(MarkersBrowser browser) throws IOException {
    try (ZipFile zip = new ZipFile(folder.resolve("feedback.zip").toFile())) {
      for (String page : List.of("ada.html", "cy.html")) {
        Files.copy(zip.getInputStream(zip.getEntry(page)), folder.resolve(page));
      }
    }
    browser.open(folder.resolve("ada.html").toUri().toString(), "light");
    assertThat(browser.texts(".total, #comments p:last-child"))
        .containsExactly("5.0 / 13", "twice Use x");
    assertThat(browser.texts("tr:has(+ .said), .said, #planted"))
        .containsExactly("3 return 4;", "Always 4, \"whatever\" x is " + MARKUP + " -1");
    assertThat(browser.leastContrast()).isGreaterThan(READABLE);
    browser.open(folder.resolve("cy.html").toUri().toString(), "dark");
    assertThat(browser.texts(".total, .said")).containsExactly("2.5 / 13", "A magic number -0.5");
    assertThat(browser.leastContrast()).isGreaterThan(READABLE);
    browser.open(folder.resolve("results/index.html").toUri().toString(), "dark");
    assertThat(browser.texts("#attention h2")).containsExactly("Nothing needs a person");
    assertThat(browser.texts(".roster tr > :last-child"))
        .containsExactly("style", "4.0", "3.0", "2.5", "5.0");
  }

  private Run grade(String... more) {
    return run("grade class --assignment lab.json --jobs 1 " + String.join(" ", more));
  }

  private Run run(String command) {
    Run run = tally.run((Object[]) command.split(" "));
    assertThat(run.status()).as(run.toString()).isZero();
    return run;
  }

  private Running review(String options) throws InterruptedException {
    Running running =
        tally.start((Object[]) ("review --results results --no-open " + options).split(" "));
    running.awaitOutput("/\n");
    return running;
  }

  private String read(String path) {
    return TallyJar.read(folder.resolve(path));
  }
}
