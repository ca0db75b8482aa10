package tally.engine.report.html.review;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import tally.engine.javasource.Colouring;
import tally.engine.report.html.SourceListing;
import tally.engine.review.Work;
import tally.protocol.source.Location;

/** A graded file in colour, with Tally's findings and the markers' remarks at their lines. */
record CodeFile(String key, String path, List<CodeFile.Line> lines) {
  /** Something that went wrong: a check, or the compiler. */
  record Finding(
      String name,
      String look,
      String points,
      String message,
      @Nullable Location location,
      boolean hidden) {}

  record Line(
      SourceListing.Line measured,
      List<Colouring.Span> spans,
      List<Finding> findings,
      List<Work.Decision> decisions) {}

  static CodeFile of(SourceListing listing, NameMask mask) {
    List<List<Colouring.Span>> coloured = Colouring.lines(listing.file().text());
    List<Line> lines = new ArrayList<>();
    for (SourceListing.Line line : listing.lines()) {
      boolean namesPackage = line.text().matches("\\s*(package|import)\\s(?!(static )?java\\.).*");
      List<Colouring.Span> spans =
          coloured.get(Math.min(lines.size(), coloured.size() - 1)).stream()
              .map(span -> namesPackage || isProse(span) ? masked(span, mask) : span)
              .toList();
      lines.add(new Line(line, spans, new ArrayList<>(), new ArrayList<>()));
    }
    return new CodeFile(Work.keyOf(listing.file()), mask.over(listing.file().path()), lines);
  }

  private static boolean isProse(Colouring.Span span) {
    return span.kind() == Colouring.Kind.COMMENT || span.kind() == Colouring.Kind.LITERAL;
  }

  private static Colouring.Span masked(Colouring.Span span, NameMask mask) {
    return new Colouring.Span(span.kind(), mask.over(span.text()));
  }

  static String styleOf(Colouring.Span span) {
    return span.kind().name().toLowerCase(Locale.ROOT);
  }
}
