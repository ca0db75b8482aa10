package tally.engine.report;

import static org.assertj.core.api.Assertions.assertThat;
import static tally.engine.report.SampleReports.MARKUP;
import static tally.engine.report.SampleReports.check;
import static tally.engine.report.SampleReports.flagged;
import static tally.engine.report.SampleReports.graded;
import static tally.engine.report.SampleReports.growth;
import static tally.engine.report.SampleReports.karatsuba;
import static tally.engine.report.SampleReports.overridden;
import static tally.engine.report.SampleReports.passed;
import static tally.engine.report.SampleReports.results;
import static tally.engine.report.SampleReports.student;
import static tally.engine.report.SampleReports.unrun;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WebElement;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.interactions.Actions;
import tally.engine.assignment.FinalScore;
import tally.engine.model.AssignmentSummary;
import tally.engine.model.ExerciseResult;
import tally.engine.model.Fingerprint;
import tally.engine.model.FixedFile;
import tally.engine.model.Results;
import tally.engine.model.SubmissionResult;
import tally.engine.store.Correction;
import tally.engine.store.Enrolment;
import tally.protocol.outcome.CheckStatus;
import tally.protocol.outcome.ExerciseStatus;
import tally.protocol.outcome.Visibility;

/** The pages as a reader meets them: opened from a file in a real browser. */
class PagesInBrowserTest {
  private static final String MARKED = "zz " + MARKUP;
  private static final String SHOWN_MARKUP = MARKUP.replace("\033", "\\u001B");
  private static final String MARKED_PAGE = "students/" + PageNames.of(List.of(MARKED)).get(MARKED);

  private static final String FINAL_GRADE = "lab/students/exampleada.html";

  /** The least contrast between any text and the colour behind it, as WCAG defines it. */
  private static final String LEAST_CONTRAST =
      """
      const light = (colour) => colour.match(/[\\d.]+/g).slice(0, 3).map((v) => v / 255)
          .map((v) => v <= 0.04045 ? v / 12.92 : ((v + 0.055) / 1.055) ** 2.4)
          .reduce((sum, v, i) => sum + v * [0.2126, 0.7152, 0.0722][i], 0.05);
      const behind = (e) => getComputedStyle(e).backgroundColor.startsWith('rgba')
          ? behind(e.parentElement) : getComputedStyle(e).backgroundColor;
      return Math.min(...[...document.querySelectorAll('body :not(script)')]
          .filter((e) => [...e.childNodes].some((n) => n.nodeType === 3 && n.data.trim()))
          .map((e) => light(getComputedStyle(e).color) / light(behind(e)))
          .map((ratio) => Math.max(ratio, 1 / ratio)));
      """;

  @TempDir static Path folder;
  private static ChromeDriver browser;

  @BeforeAll
  static void writePagesAndStartTheBrowser() throws IOException {
    ExerciseResult power = graded("power", passed("raises", 10));
    ExerciseResult marked =
        graded("power", check(MARKUP, CheckStatus.FAILED, 10, MARKUP, MARKUP, Visibility.VISIBLE));
    ReportFiles.writeClass(
        results(
            student("ada", karatsuba(4), power),
            student("bob", karatsuba(3), unrun("power", ExerciseStatus.GRADER_ERROR, "It died.")),
            student("cy", unrun("karatsuba", ExerciseStatus.MISSING, "Nothing found."), power),
            student("Zoë", karatsuba(4), unrun("power", ExerciseStatus.COMPILE_ERROR, "No ';'.")),
            flagged(MARKED, List.of(MARKUP), overridden(karatsuba(5), 7.5, MARKUP), marked)),
        List.of(),
        folder);
    Fingerprint same =
        new Fingerprint("same", "ada", "text", List.of(MARKUP), List.of(), List.of());
    ReportFiles.writeClass(
        results(
            student("ada", graded("karatsuba", growth("secret", 4, Visibility.HIDDEN)).with(same)),
            student(MARKED, karatsuba(3).with(same.withAuthor(MARKED)))),
        List.of(),
        folder.resolve("copied"));
    writeAnAssignment(karatsuba(4));
    browser = Browser.start(folder.resolve("profile"));
  }

  private static void writeAnAssignment(ExerciseResult exercise) throws IOException {
    List<FixedFile.Line> lines =
        List.of(
            new FixedFile.Line(FixedFile.Change.KEPT, 2, "class Karatsuba {"),
            new FixedFile.Line(FixedFile.Change.REMOVED, 3, "  // " + MARKUP),
            new FixedFile.Line(FixedFile.Change.ADDED, 3, "  int mended;"));
    Enrolment ada =
        new Enrolment(
            "exampleada",
            "41",
            "Ada Example",
            "Team 3",
            List.of(),
            "exampleada",
            new Enrolment.Lateness(true, BigDecimal.TEN, null, "1 day late."),
            List.of(new FixedFile("Karatsuba.java", "a", "b", lines)),
            List.of());
    List<AssignmentSummary.Mark> marks =
        List.of(new AssignmentSummary.Mark("style", BigDecimal.TEN));
    List<Correction> corrections =
        List.of(
            new Correction(
                "exampleada", "style", BigDecimal.TEN, "Tidy", null, false, null, null, null),
            new Correction(
                "exampleada",
                "total",
                null,
                MARKUP,
                BigDecimal.ONE.negate(),
                false,
                null,
                null,
                null),
            new Correction("exampleada", "karatsuba", null, MARKUP, null, false, null, null, null));
    SubmissionResult result =
        FinalScore.of(ada, student("exampleada", exercise), marks, corrections);
    ReportFiles.writeClass(
        new Results(
            1,
            1,
            false,
            results(result).exercises(),
            List.of(result),
            new AssignmentSummary("Lab 2", marks, List.of())),
        List.of(),
        folder.resolve("lab"));
  }

  @AfterAll
  static void stopTheBrowser() {
    if (browser != null) {
      browser.quit();
    }
  }

  @BeforeEach
  void useALightDesktopScreen() {
    resize(1280);
    emulate("screen", "light");
  }

  @Test
  void markupStaysText() {
    for (String page : List.of("index.html", MARKED_PAGE)) {
      open(page);
      assertThat(browser.findElements(By.cssSelector("img, #planted"))).isEmpty();
      assertThat(browser.getTitle()).endsWith("Tally");
      assertThat(browser.executeScript("return performance.getEntriesByType('resource').length"))
          .isEqualTo(0L);
    }
    for (String place : List.of("h1", ".notes", ".override", ".name", ".message", ".listing")) {
      assertThat(texts(place)).as(place).anyMatch(text -> text.contains(SHOWN_MARKUP));
    }
  }

  @Test
  void theStudentSeesEachStepToTheFinalGradeAndWhatWasFixed() {
    open("lab/index.html");
    assertThat(texts(".roster tbody th").get(0)).contains("Ada Example", "Team 3", "late");
    assertThat(texts("#decisions li").get(0)).contains("1 day late. (-1.5)", SHOWN_MARKUP);
    browser.findElement(By.linkText("Ada Example")).click();
    assertThat(texts(".top").get(0)).containsIgnoringCase("Lab 2").contains("12.5 / 20");
    assertThat(texts(".steps tr"))
        .containsExactly(
            "Exercises 5.0 / 10",
            "style, 10 of 10: Tidy +10",
            "1 day late. -1.5",
            SHOWN_MARKUP + " -1",
            "Final grade 12.5 / 20");
    assertThat(texts(".comments p")).containsExactly("karatsuba " + SHOWN_MARKUP);
    assertThat(texts(".fix del").get(0)).contains(SHOWN_MARKUP);
    assertThat(texts(".fix ins").get(0)).contains("int mended;");
    assertThat(browser.findElements(By.cssSelector("img, #planted"))).isEmpty();
  }

  @Test
  void theStudentSeesThePlotTheTreesAndTheShares() {
    open("students/ada.html");
    assertThat(texts(".total")).containsExactly("15.0 / 20");
    assertThat(texts(".checks .bad .name")).containsExactly("steps grow like n^1.585 failed");
    // On log-log axes a power is a straight line, and its rise is in proportion to the exponent.
    assertThat(rise("g.own polyline") / rise("g.reference polyline")).isBetween(1.25, 1.27);
    assertThat(rise(".target") / rise("g.reference polyline")).isBetween(0.99, 1.01);
    assertThat(texts(".counts tbody tr:last-child"))
        .containsExactly("512 34.1 M ×4.00 4.72 M ×3.00", "512 1,731 2");
    assertThat(texts(".ratio figcaption").get(0)).startsWith("Yours is n². Here your count");
    assertThat(number("return document.querySelector('.ratio polyline').getBBox().height"))
        .isGreaterThan(50);
    assertThat(browser.findElements(By.className("nodes")))
        .extracting(path -> path.getDomAttribute("d").split("h0").length)
        .containsExactly(1 + 4 + 16 + 64, 1 + 3 + 9 + 27);
    assertThat(texts(".tree tbody tr:nth-child(3)"))
        .containsExactly("2 16 128 81,920", "2 9 128 46,080");
    assertThat(texts(".tree.own tbody tr:last-child"))
        .containsExactly("deeper, or outside the recursion 13.1 M");
    assertThat(texts(".listing .hot").get(1)).startsWith("75%").contains("in Arrays.copyOf");
  }

  @Test
  void aFailureLeadsToItsLineByKeyboard() {
    open("students/ada.html");
    new Actions(browser).sendKeys(Keys.TAB, Keys.TAB, Keys.TAB, Keys.ENTER).perform();
    assertThat(texts(":target")).singleElement().asString().contains("multiply(a, b)");
  }

  @Test
  void aGraderErrorComesFirstAndIsNoZero() {
    open("index.html");
    assertThat(texts("main > :first-child li").get(0)).contains("Grader error", "It died.", "bob");
    browser.findElement(By.linkText("bob")).click();
    assertThat(texts(".score")).containsExactly("10.0 / 10", "grader error not graded");
  }

  @Test
  void theClassIsGroupedByWhatItWrote() {
    open("index.html");
    assertThat(texts(".recurrences summary"))
        .containsExactly(
            "2 wrote T(n) = 4 T(n/2) + Θ(n)",
            "1 wrote T(n) = 3 T(n/2) + Θ(n) reference",
            "1 wrote T(n) = 5 T(n/2) + Θ(n)");
    assertThat(texts(".orders .bad summary")).containsExactly("2 are n²", "1 is n^2.322");
    assertThat(texts(".orders .good summary")).containsExactly("1 is n^1.585");
    assertThat(texts(".failed summary").get(0))
        .isEqualTo("2 Fails, and grows as n² fails “steps grow like n^1.585”");
    assertThat(browser.findElement(By.cssSelector(".distribution svg")).getAccessibleName())
        .isEqualTo("Students by score: 2 from 5, 1 from 7, 1 from 10");
    browser.findElement(By.cssSelector(".recurrences summary")).sendKeys(Keys.ENTER);
    assertThat(texts(".recurrences [open] a")).containsExactly("ada", "Zoë");
  }

  @Test
  void theTableSortsByNumberWithKeyboardAndMouse() {
    open("index.html");
    WebElement heading = browser.findElements(By.cssSelector(".roster button")).get(2);
    heading.sendKeys(Keys.ENTER);
    assertThat(names()).containsExactly("cy", "ada", "Zoë", "zz " + SHOWN_MARKUP, "bob");
    heading.click();
    assertThat(names()).containsExactly("bob", "zz " + SHOWN_MARKUP, "ada", "Zoë", "cy");
    assertThat(texts("[aria-sort=descending]")).containsExactly("karatsuba");
  }

  @Test
  void theTableFiltersByNameAndByKind() {
    open("index.html");
    browser.findElement(By.id("find")).sendKeys("ZOE");
    assertThat(names()).containsExactly("Zoë");
    assertThat(texts("#shown")).containsExactly("1 of 5");
    new Actions(browser)
        .sendKeys(Keys.BACK_SPACE.toString().repeat(3), Keys.TAB, Keys.DOWN)
        .perform();
    assertThat(names()).containsExactly("bob", "zz " + SHOWN_MARKUP);
  }

  @Test
  void theSameWorkStandsSideBySide() {
    open("copied/index.html");
    browser.findElement(By.linkText("See it side by side")).click();
    List<WebElement> sides = browser.findElements(By.cssSelector(":target th"));
    assertThat(sides).hasSize(2);
    assertThat(texts(":target q")).containsExactly(SHOWN_MARKUP);
    assertThat(texts(":target td")).contains("1").anyMatch(line -> line.contains(SHOWN_MARKUP));
    assertThat(sides.get(1).getRect().y).isEqualTo(sides.get(0).getRect().y);
    assertThat(sides.get(1).getRect().x).isGreaterThan(sides.get(0).getRect().x + 400);
    assertThat(browser.findElements(By.cssSelector("img, #planted"))).isEmpty();
    assertThat(number(LEAST_CONTRAST)).isGreaterThanOrEqualTo(4.5);
  }

  @Test
  void onlyTheFullPageShowsAHiddenFailure() {
    open("copied/index.html");
    browser.findElement(By.linkText("full page")).click();
    assertThat(texts(".checks .bad .name")).containsExactly("secret failed");
    assertThat(texts("#hidden-checks")).singleElement().asString().startsWith("Do not send");
    open("copied/students/ada.html");
    assertThat(texts("body")).singleElement().asString().doesNotContain("secret", "zz ");
  }

  @Test
  void pagesFitAPhone() {
    resize(340);
    for (String page :
        List.of(
            "index.html",
            "students/ada.html",
            MARKED_PAGE,
            "lab/index.html",
            FINAL_GRADE,
            "copied/index.html",
            "copied/same-work.html")) {
      open(page);
      assertThat(number("return document.documentElement.scrollWidth")).as(page).isEqualTo(340);
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"light", "dark"})
  void allTextIsLegible(String scheme) {
    emulate("screen", scheme);
    for (String page : List.of("index.html", MARKED_PAGE, FINAL_GRADE)) {
      open(page);
      assertThat(inkIsLight()).isEqualTo(scheme.equals("dark"));
      assertThat(number(LEAST_CONTRAST)).as(page).isGreaterThanOrEqualTo(4.5);
    }
  }

  @Test
  void printIsDarkOnWhiteWithoutControls() {
    emulate("print", "dark");
    open("index.html");
    assertThat(inkIsLight()).isFalse();
    assertThat(browser.findElement(By.id("find")).isDisplayed()).isFalse();
  }

  private static void open(String page) {
    browser.get(folder.resolve(page).toUri().toString());
  }

  private static void resize(int width) {
    browser.executeCdpCommand(
        "Emulation.setDeviceMetricsOverride",
        Map.of("width", width, "height", 800, "deviceScaleFactor", 1, "mobile", width < 500));
  }

  private static void emulate(String media, String scheme) {
    Map<String, String> preference = Map.of("name", "prefers-color-scheme", "value", scheme);
    browser.executeCdpCommand(
        "Emulation.setEmulatedMedia", Map.of("media", media, "features", List.of(preference)));
  }

  private static List<String> texts(String selector) {
    return browser.findElements(By.cssSelector(selector)).stream()
        .map(element -> element.getText().replaceAll("\\s+", " "))
        .toList();
  }

  private static List<String> names() {
    return texts(".roster tbody tr:not([hidden]) th");
  }

  private static boolean inkIsLight() {
    return number("return parseInt(getComputedStyle(document.body).color.slice(4))") > 127;
  }

  private static double rise(String line) {
    return number("return document.querySelector('.plot " + line + "').getBBox().height");
  }

  private static double number(String script) {
    return ((Number) browser.executeScript(script)).doubleValue();
  }
}
