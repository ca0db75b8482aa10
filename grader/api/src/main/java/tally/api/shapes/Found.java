package tally.api.shapes;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tally.api.shapes.Pattern.Outlier;
import tally.api.shapes.Shape.Single;

/**
 * What a hunt found: a shape, or one input of it. Checks hold its text, so that form is fixed:
 * {@code "rising stride=1 back & flat; singles=least; n=17; seed=5"}.
 *
 * @param size null for a whole family; or else the size of its one input
 * @param seed the chance that this input is made from
 */
public record Found(Shape shape, @Nullable Integer size, long seed) {
  public static Found family(Shape shape) {
    return new Found(shape, null, 0);
  }

  public static Found parse(String text) {
    try {
      String[] parts = text.split("; ");
      Shape shape =
          Shape.of(Stream.of(parts[0].split(" & ")).map(Found::pattern).toArray(Pattern[]::new));
      Found found = family(shape);
      for (String setting : List.of(parts).subList(1, parts.length)) {
        String value = valueOf(setting);
        found =
            switch (nameOf(setting)) {
              case "singles" ->
                  new Found(shape.withSingles(Single.valueOf(value)), found.size, found.seed);
              case "n" -> new Found(found.shape, Integer.valueOf(value), found.seed);
              case "seed" -> new Found(found.shape, found.size, Long.parseLong(value));
              default -> throw new IllegalArgumentException(setting);
            };
      }
      return found;
    } catch (IllegalArgumentException e) {
      throw new IllegalArgumentException("\"" + text + "\" is not as tally hunt printed it", e);
    }
  }

  private static Pattern pattern(String text) {
    String[] words = text.split(" ");
    Pattern pattern = Pattern.of(Curve.valueOf(valueOf(words[0])));
    for (String word : List.of(words).subList(1, words.length)) {
      pattern =
          switch (nameOf(word)) {
            case "stride" -> pattern.withStride(Integer.parseInt(valueOf(word)));
            case "shift" -> pattern.withShift(Integer.parseInt(valueOf(word)));
            case "runs" -> pattern.withRuns(Integer.parseInt(valueOf(word)));
            case "noise" -> pattern.withNoise(Integer.parseInt(valueOf(word)));
            case "odd" -> pattern.withOutlier(Outlier.valueOf(valueOf(word)));
            case "back" -> pattern.reversed();
            case "top" -> pattern.upsideDown();
            default -> throw new IllegalArgumentException(word);
          };
    }
    return pattern;
  }

  private static String nameOf(String setting) {
    return setting.split("=")[0];
  }

  private static String valueOf(String setting) {
    return setting.substring(setting.indexOf('=') + 1).toUpperCase(Locale.ROOT);
  }

  public String text() {
    String text =
        shape.series().stream().map(Found::text).collect(Collectors.joining(" & "))
            + (shape.singles() == Single.MIDDLE ? "" : "; singles=" + shape.singles())
            + (size == null ? "" : "; n=" + size + "; seed=" + seed);
    return text.toLowerCase(Locale.ROOT);
  }

  private static String text(Pattern pattern) {
    return pattern.curve()
        + (pattern.stride() == Pattern.SPREAD ? "" : " stride=" + pattern.stride())
        + (pattern.shift() == 0 ? "" : " shift=" + pattern.shift())
        + (pattern.runs() == 1 ? "" : " runs=" + pattern.runs())
        + (pattern.noise() == 0 ? "" : " noise=" + pattern.noise())
        + (pattern.outlier() == Outlier.NONE ? "" : " odd=" + pattern.outlier())
        + (pattern.backwards() ? " back" : "")
        + (pattern.fromTop() ? " top" : "");
  }

  /** The name of its family, in plain words. */
  public String name(String base) {
    return base + ", " + shape.name() + (size == null ? ", found" : ", case " + seed);
  }

  public <I> I make(Recipe.Maker<I> maker, Random random, int n) {
    return new Recipe<>("", maker, shape, false)
        .make(size == null ? random : new Random(seed), size == null ? n : size);
  }
}
