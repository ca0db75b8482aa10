package tally.engine.submissions;

import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import tally.engine.javasource.SourceParser;
import tally.engine.javasource.SourceParser.Parsed;
import tally.engine.submissions.archive.FileKind;
import tally.protocol.source.SourceFile;
import tally.protocol.source.TextFile;

/** Parses the files of a whole class in one go, and retries broken ones in other encodings. */
final class ParsedSources {
  private record Reading(UnparsedSource draft, Parsed parsed) {}

  private final IdentityHashMap<TextFile, Reading> readings = new IdentityHashMap<>();

  ParsedSources(List<UnparsedSource> drafts) {
    List<UnparsedSource> rereadings = new ArrayList<>();
    List<TextFile> originals = new ArrayList<>();
    for (Reading reading : parse(drafts)) {
      readings.put(reading.draft().file(), reading);
      if (reading.parsed().broken()) {
        for (UnparsedSource other : inOtherEncodings(reading.draft())) {
          rereadings.add(other);
          originals.add(reading.draft().file());
        }
      }
    }
    // A wrong guess can swallow a quote. An encoding in which the file parses is the right one.
    List<Reading> second = parse(rereadings);
    for (int i = second.size() - 1; i >= 0; i--) {
      if (!second.get(i).parsed().broken()) {
        readings.put(originals.get(i), second.get(i));
      }
    }
  }

  /** A draft's file, as the parser found it. */
  SourceFile of(UnparsedSource draft) {
    return reading(draft).parsed().source();
  }

  /** Those of the drafts that declare a class. Notes what was done to each. */
  List<SourceFile> accept(List<UnparsedSource> drafts, Remarks notes, Remarks attention) {
    List<SourceFile> accepted = new ArrayList<>();
    for (UnparsedSource draft : drafts) {
      Reading reading = reading(draft);
      SourceFile source = reading.parsed().source();
      String path = source.file().path();
      String name = source.file().fileName();
      if (FileKind.of(name) == FileKind.PERHAPS_JAVA && reading.parsed().broken()) {
        notes.add(path, "was left out: it is not named .java and is not valid Java");
      } else if (source.types().isEmpty()) {
        notes.add(path, source.file().text().isBlank() ? "is empty" : "declares no class");
      } else {
        accepted.add(source);
        reading.draft().repairs().forEach(repair -> notes.add(path, repair));
        if (reading.draft().doubtful()) {
          attention.add(
              path,
              "is not in UTF-8, and has too few letters outside ASCII to be sure of its encoding."
                  + " If its text was misread, save it as UTF-8 or give --encoding");
        }
        if (source.types().stream().noneMatch(type -> name.equals(type + ".java"))) {
          notes.add(
              path,
              "declares " + Remarks.some(source.types()) + ", and was read despite its file name");
        }
      }
    }
    return List.copyOf(accepted);
  }

  private Reading reading(UnparsedSource draft) {
    return Objects.requireNonNull(readings.get(draft.file()));
  }

  private static List<Reading> parse(List<UnparsedSource> drafts) {
    List<Parsed> parsed = SourceParser.examine(drafts.stream().map(UnparsedSource::file).toList());
    List<Reading> readings = new ArrayList<>();
    for (int i = 0; i < drafts.size(); i++) {
      readings.add(new Reading(drafts.get(i), parsed.get(i)));
    }
    return readings;
  }

  private static List<UnparsedSource> inOtherEncodings(UnparsedSource draft) {
    byte[] bytes = draft.bytes();
    if (bytes == null) {
      return List.of();
    }
    return Stream.of(
            StandardCharsets.UTF_8.name(), "windows-1252", "windows-31j", "GB18030", "Big5")
        .map(charset -> UnparsedSource.of(draft.file().path(), bytes, Charset.forName(charset)))
        .filter(other -> !other.file().equals(draft.file()))
        .toList();
  }
}
