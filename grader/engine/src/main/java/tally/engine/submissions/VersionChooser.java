package tally.engine.submissions;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToIntFunction;
import org.jspecify.annotations.Nullable;
import tally.engine.javasource.CodeLexer;
import tally.engine.javasource.SourceParser;
import tally.engine.javasource.SourceParser.Parsed;
import tally.engine.model.Submission;
import tally.engine.submissions.lms.ClassList;
import tally.protocol.source.SourceFile;
import tally.protocol.source.TextFile;

/** Chooses between files that declare the same class, and records why where they differ. */
final class VersionChooser {
  /** Keeps the versions with the lowest rank. The reason is said of those that are kept. */
  private record Rule(String reason, ToIntFunction<SourceFile> rank) {}

  private final List<String> attention = new ArrayList<>();
  private final Map<TextFile, Parsed> parsed = new HashMap<>();
  private final String exerciseId;
  private final List<TextFile> starter;
  private final List<SourceFile> given;
  private final List<SourceFile> files;
  private final List<String> uploads;
  private @Nullable List<String> starterEssences;

  VersionChooser(
      String exerciseId, List<TextFile> starter, List<SourceFile> given, Submission submission) {
    this.files = submission.files();
    this.uploads = submission.origin().uploads();
    this.given = given;
    this.exerciseId = exerciseId;
    this.starter = starter;
  }

  /** For use where no exercise is known. */
  static VersionChooser none() {
    return new VersionChooser("", List.of(), List.of(), Submission.of("", List.of()));
  }

  List<String> attention() {
    return List.copyOf(attention);
  }

  boolean isStarter(SourceFile source) {
    if (starterEssences == null) {
      starterEssences = starter.stream().map(file -> CodeLexer.essence(file.text())).toList();
    }
    return !starter.isEmpty() && starterEssences.contains(CodeLexer.essence(source.file().text()));
  }

  /** Whether it is a copy of a given type, which the exercise's own replaces. */
  boolean isGiven(SourceFile source) {
    return given.stream().anyMatch(file -> file.types().containsAll(source.types()));
  }

  /** Chooses a class to hand in, for {@code user} when another of those uses it. */
  SourceFile chooseRoot(String type, List<SourceFile> versions, @Nullable SourceFile user) {
    return choose(type, withoutNamesakes(type, versions, user), user, false);
  }

  /** Chooses among files with a {@code main}. An IDE's "Hello, world" is often one of them. */
  SourceFile chooseProgram(String usualName, List<SourceFile> programs) {
    List<SourceFile> reading = programs.stream().filter(this::readsInput).toList();
    return choose(usualName, reading.isEmpty() ? programs : reading, null, false);
  }

  /** Whether it names standard input, or uses another of the student's files that does. */
  private boolean readsInput(SourceFile program) {
    return files.stream()
        .filter(
            file -> file.equals(program) || !Collections.disjoint(file.types(), program.mentions()))
        .anyMatch(file -> !Collections.disjoint(file.mentions(), List.of("in", "readln", "StdIn")));
  }

  SourceFile chooseHelper(String type, List<SourceFile> versions, SourceFile user) {
    return choose(type, withoutNamesakes(type, versions, user), user, true);
  }

  /**
   * A starter may be complete as handed out, so it loses only to an edited copy of itself. This
   * drops the classes further from the user that merely have its name.
   */
  private List<SourceFile> withoutNamesakes(
      String type, List<SourceFile> versions, @Nullable SourceFile user) {
    if (user == null || versions.size() == 1) {
      return versions;
    }
    ToIntFunction<SourceFile> away = file -> distance(PathHints.of(file), PathHints.of(user));
    int nearestStarter =
        versions.stream().filter(this::isStarter).mapToInt(away).min().orElse(Integer.MAX_VALUE);
    return versions.stream()
        .filter(
            file -> away.applyAsInt(file) <= nearestStarter || isEditedStarter(type, file, user))
        .toList();
  }

  /** It has the starter's methods, and no other class beside it has a use for it. */
  private boolean isEditedStarter(String type, SourceFile file, SourceFile user) {
    List<String> home = PathHints.of(file).folders();
    return !starterMethods(file).isEmpty()
        && missingMethods(file).isEmpty()
        && files.stream()
            .filter(other -> other.mentions().contains(type) && !other.types().contains(type))
            .filter(other -> Collections.disjoint(other.types(), user.types()))
            .noneMatch(other -> PathHints.of(other).folders().equals(home));
  }

  private SourceFile choose(
      String type, List<SourceFile> versions, @Nullable SourceFile user, boolean helper) {
    if (versions.size() == 1) {
      return versions.get(0);
    }
    List<SourceFile> left = versions;
    String reason = "";
    for (Rule rule : rules(type, user)) {
      if (left.size() > 1) {
        List<SourceFile> kept = best(left, rule);
        reason = differ(left) && !differ(kept) ? rule.reason() : reason;
        left = kept;
      }
    }
    SourceFile chosen =
        left.stream()
            .max(Comparator.comparing(file -> ClassList.byNumber(file.file().path())))
            .orElseThrow();
    String essence = CodeLexer.essence(chosen.file().text());
    List<String> losers =
        versions.stream()
            .filter(file -> !helper || user == null || !belongsElsewhere(file, chosen, user))
            .map(SourceFile::file)
            .filter(file -> !CodeLexer.essence(file.text()).equals(essence))
            .map(TextFile::path)
            .toList();
    if (!losers.isEmpty() && !isGiven(chosen)) {
      attention.add(
          (versions.stream().allMatch(file -> file.types().contains(type))
                  ? "There are different versions of " + type
                  : "There are several programs")
              + ". Graded "
              + chosen.file().path()
              + " and not "
              + Remarks.some(losers)
              + ", because "
              + (differ(left) ? "its path sorts last" : reason)
              + ".");
    }
    return chosen;
  }

  private List<Rule> rules(String type, @Nullable SourceFile user) {
    return List.of(
        new Rule("an untouched starter loses", file -> isStarter(file) ? 1 : 0),
        new Rule("the latest attempt wins", file -> -PathHints.of(file).attempt()),
        new Rule(
            "it is nearest to the code that uses it",
            file -> user == null ? 0 : distance(PathHints.of(file), PathHints.of(user))),
        new Rule(
            "backups, tests and build output lose", file -> PathHints.of(file).asideMarks(type)),
        new Rule("it was uploaded later", file -> -uploads.lastIndexOf(PathHints.of(file).top())),
        new Rule(
            "it is in the exercise's folder",
            file -> PathHints.of(file).isInFolderOf(exerciseId) ? 0 : 1),
        new Rule("a file with syntax errors loses", file -> parsed(file.file()).broken() ? 1 : 0),
        new Rule("it has the starter's methods", file -> missingMethods(file).size()),
        new Rule(
            "its file is named after the class",
            file -> PathHints.of(file).isNamedAfter(type) ? 0 : 1),
        new Rule(
            "the highest-numbered copy is the latest", file -> -PathHints.of(file).copyNumber()),
        new Rule(
            "it is in a src folder", file -> PathHints.of(file).folders().contains("src") ? 0 : 1),
        new Rule("it lies in the fewest folders", file -> PathHints.of(file).folders().size()));
  }

  /** Exercises often each keep a helper of one name in their own folders, which is no ambiguity. */
  private static boolean belongsElsewhere(SourceFile other, SourceFile chosen, SourceFile user) {
    List<String> home = PathHints.of(user).folders();
    return PathHints.of(chosen).folders().equals(home)
        && !PathHints.of(other).folders().equals(home);
  }

  /** The user's own folder is nearest; after that, the more folders shared the nearer. */
  private static int distance(PathHints helper, PathHints user) {
    return helper.folders().equals(user.folders())
        ? Integer.MIN_VALUE
        : -helper.sharedFolders(user);
  }

  private static List<SourceFile> best(List<SourceFile> versions, Rule rule) {
    int[] ranks = versions.stream().mapToInt(rule.rank()).toArray();
    int lowest = Arrays.stream(ranks).min().orElseThrow();
    List<SourceFile> kept = new ArrayList<>();
    for (int i = 0; i < ranks.length; i++) {
      if (ranks[i] == lowest) {
        kept.add(versions.get(i));
      }
    }
    return kept;
  }

  private static boolean differ(List<SourceFile> versions) {
    return versions.stream().map(file -> CodeLexer.essence(file.file().text())).distinct().count()
        > 1;
  }

  List<String> missingMethods(SourceFile source) {
    List<String> own = parsed(source.file()).methods();
    return starterMethods(source).stream().filter(method -> !own.contains(method)).toList();
  }

  /** The methods that the starter gives the classes of this file. */
  List<String> starterMethods(SourceFile source) {
    return starter.stream()
        .map(this::parsed)
        .filter(file -> !Collections.disjoint(file.source().types(), source.types()))
        .flatMap(file -> file.methods().stream())
        .filter(method -> !method.equals("main") && !method.equals("<init>"))
        .toList();
  }

  private Parsed parsed(TextFile file) {
    return parsed.computeIfAbsent(file, key -> SourceParser.examine(List.of(key)).get(0));
  }
}
