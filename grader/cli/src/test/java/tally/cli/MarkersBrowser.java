package tally.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.chrome.ChromeDriver;
import org.openqa.selenium.chrome.ChromeDriverService;
import org.openqa.selenium.chrome.ChromeOptions;
import org.openqa.selenium.interactions.Actions;

/** Headless Chromium, used as a marker uses it: by clicks and keys. */
final class MarkersBrowser implements AutoCloseable {
  /** Waits until the page has had every answer that it asked for. */
  private static final String IDLE =
      "const look = () => document.body.ariaBusy === 'true' ? setTimeout(look, 10) : arguments[0](); look();";

  /**
   * The text with the least contrast against its background, by WCAG's formula, drawn to be sure.
   */
  private static final String FAINTEST =
      """
      const pen = document.createElement('canvas').getContext('2d', {willReadFrequently: true});
      const glow = (colours) => {
        for (pen.fillStyle of colours) pen.fillRect(0, 0, 1, 1);
        const [r, g, b] = [...pen.getImageData(0, 0, 1, 1).data]
            .map((v) => v <= 10 ? v / 3294.6 : ((v / 255 + 0.055) / 1.055) ** 2.4);
        return 0.2126 * r + 0.7152 * g + 0.0722 * b + 0.05;
      };
      const layers = (e) => e ? [...layers(e.parentElement), getComputedStyle(e).backgroundColor] : [];
      let least = 21;
      for (const texts = document.createTreeWalker(document.body, NodeFilter.SHOW_TEXT); texts.nextNode(); ) {
        const e = texts.currentNode.parentElement;
        if (texts.currentNode.data.trim() && e.checkVisibility()) {
          const [ink, paper] = [glow([getComputedStyle(e).color]), glow(layers(e))];
          least = Math.min(least, Math.max(ink, paper) / Math.min(ink, paper));
        }
      }
      return least;
      """;

  private final ChromeDriver chrome;

  /** Naming both programs keeps Selenium from downloading any. */
  MarkersBrowser(Path profile) {
    ChromeOptions options =
        new ChromeOptions()
            .setBinary(Tools.program("chromium").toFile())
            .addArguments(
                "--headless",
                "--disable-gpu",
                "--window-size=1400,900",
                "--user-data-dir=" + profile)
            .addArguments("--disable-background-networking", "--disable-component-update");
    if ("root".equals(System.getProperty("user.name"))) {
      options.addArguments("--no-sandbox");
    }
    File driver = Tools.program("chromedriver").toFile();
    chrome =
        new ChromeDriver(
            new ChromeDriverService.Builder().usingDriverExecutable(driver).build(), options);
  }

  /** The scheme is light or dark. */
  void open(String address, String scheme) {
    chrome.executeCdpCommand(
        "Emulation.setEmulatedMedia",
        Map.of("features", List.of(Map.of("name", "prefers-color-scheme", "value", scheme))));
    chrome.get(address);
    chrome.executeAsyncScript(IDLE);
  }

  void click(String selector) {
    chrome.findElement(By.cssSelector(selector)).click();
    chrome.executeAsyncScript(IDLE);
  }

  /** Types each run of keys, and lets the page answer before the next. A line feed is Enter. */
  void press(String... runs) {
    for (String keys : runs) {
      new Actions(chrome)
          .sendKeys(keys.replace("\n", Keys.ENTER).replace("\t", Keys.TAB))
          .perform();
      chrome.executeAsyncScript(IDLE);
    }
  }

  /** Of each element that is shown. */
  List<String> texts(String selector) {
    String script =
        "return [...document.querySelectorAll(arguments[0])].filter((e) => e.checkVisibility())"
            + ".map((e) => (e.value || e.innerText).replace(/\\s+/g, ' ').trim())";
    return ((List<?>) chrome.executeScript(script, selector))
        .stream().map(String::valueOf).toList();
  }

  double leastContrast() {
    return ((Number) chrome.executeScript(FAINTEST)).doubleValue();
  }

  String background() {
    return chrome.findElement(By.tagName("body")).getCssValue("background-color");
  }

  @Override
  public void close() {
    chrome.quit();
  }
}
