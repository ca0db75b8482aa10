package tally.engine.export.gradebook;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tally.engine.text.Printable;

/** Puts Tally's account of a grade in a feedback cell, beside whatever a person wrote there. */
final class FeedbackCell {
  private static final String OPENING = "Graded with Tally: ";

  /** A site may export the paragraph with its tags or without them. */
  private static final Pattern EARLIER =
      Pattern.compile("(?s)(<p[^>]*>)?" + OPENING + ".*?(</p>|$)");

  private FeedbackCell() {}

  /** The sites show feedback as HTML, so each line is escaped. */
  static String with(String cell, List<String> lines) {
    return EARLIER.matcher(cell).replaceAll("")
        + lines.stream()
            .map(FeedbackCell::escaped)
            .collect(Collectors.joining("<br>", "<p>" + OPENING, "</p>"));
  }

  private static String escaped(String line) {
    return Printable.text(line)
        .replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\n", "<br>");
  }
}
