package tally.engine.grading;

import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tally.engine.javasource.CodeLexer;
import tally.engine.javasource.CodeShape;
import tally.engine.model.Fingerprint;
import tally.engine.model.Submission;
import tally.engine.text.Printable;
import tally.protocol.exercise.Exercise;
import tally.protocol.source.Selection;
import tally.protocol.source.SourceFile;
import tally.protocol.source.TextFile;
import tally.protocol.util.Digest;

/**
 * Takes the fingerprint of a solution. One that is too short for a match to mean anything gets no
 * digest.
 */
final class Fingerprints {
  /** About five short statements. Honest students often coincide on less. */
  static final int FEWEST_OWN_TOKENS = 50;

  /** Shorter ones, such as "base case" or i, are written alike by everyone. */
  private static final int FEWEST_WORDS = 3;

  private static final int FEWEST_LETTERS = 3;

  /** These bound what is saved for each solution. */
  private static final int MOST_KEPT = 60;

  private static final int LONGEST_KEPT = 160;
  private static final int METHOD_DIGITS = 12;

  private final Exercise exercise;
  private final CodeShape starter;
  private final CodeShape reference;
  private final Set<String> starterComments;

  Fingerprints(Exercise exercise) {
    List<String> starterTexts = exercise.starter().stream().map(TextFile::text).toList();
    List<SourceFile> roots = exercise.reference().roots();
    this.exercise = exercise;
    this.starter = CodeShape.of(starterTexts);
    this.starterComments = commentsOf(starterTexts).collect(Collectors.toSet());
    // The reference may come with a whole library, of which it uses little.
    this.reference =
        CodeShape.of(
            SelectedFiles.ownFiles(exercise.reference(), exercise).stream()
                .filter(
                    file ->
                        roots.contains(file)
                            || roots.stream()
                                .anyMatch(
                                    root -> !Collections.disjoint(root.mentions(), file.types())))
                .map(it -> it.file().text())
                .toList());
  }

  Fingerprint of(Submission submission, Selection selection) {
    List<String> own =
        SelectedFiles.ownFiles(selection, exercise).stream().map(it -> it.file().text()).toList();
    CodeShape shape = CodeShape.of(own);
    List<String> comments =
        kept(
            commentsOf(own)
                .filter(
                    it ->
                        it.split(" ").length >= FEWEST_WORDS
                            && !starterComments.contains(it)
                            && !it.contains("Auto-generated")));
    Digest whole = new Digest();
    own.stream()
        .map(it -> String.join("\n", CodeLexer.tokens(it)) + CodeLexer.comments(it))
        .sorted()
        .forEach(whole::add);
    String text = whole.hex();
    // Short solutions often agree but for their names, so only identical ones are listed.
    String digest = shape.tokensBeyond(starter) >= FEWEST_OWN_TOKENS ? shape.digest() : text;
    List<String> team =
        Stream.concat(Stream.of(submission.id()), submission.origin().teammates().stream())
            .toList();
    return new Fingerprint(
        selection.untouchedStarter() || isTestStudent(submission) ? null : digest,
        Collections.min(team),
        text,
        comments,
        kept(
            shape.names().stream()
                .filter(
                    it ->
                        it.length() >= FEWEST_LETTERS
                            && !starter.names().contains(it)
                            && !reference.names().contains(it))),
        kept(
            shape.methods().stream()
                .filter(it -> !starter.methods().contains(it) && !reference.methods().contains(it))
                .map(it -> it.substring(0, METHOD_DIGITS))));
  }

  private static Stream<String> commentsOf(List<String> texts) {
    return texts.stream().flatMap(text -> CodeLexer.comments(text).stream());
  }

  private static List<String> kept(Stream<String> items) {
    return items.map(it -> Printable.cut(it, LONGEST_KEPT)).distinct().limit(MOST_KEPT).toList();
  }

  /** The account with which staff try out a course site. It often hands in a student's file. */
  private static boolean isTestStudent(Submission submission) {
    return switch (submission.origin().site()) {
      case CANVAS -> submission.id().equals("studenttest");
      case BLACKBOARD -> String.valueOf(submission.lmsId()).endsWith("_previewuser");
      default -> false;
    };
  }
}
