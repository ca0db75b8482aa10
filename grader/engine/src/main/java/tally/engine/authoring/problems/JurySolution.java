package tally.engine.authoring.problems;

import java.math.BigDecimal;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tally.protocol.source.TextFile;

/**
 * One of the jury's Java submissions.
 *
 * @param path within {@code submissions/}
 * @param score the least and the most that the jury expects, if it gave figures
 * @param setsLimit whether the limit is meant to let it through
 */
record JurySolution(
    String path,
    List<TextFile> files,
    Expected expected,
    List<BigDecimal> score,
    boolean setsLimit) {
  private static final String FOLDER = "submissions";
  private static final Set<String> SHORT_OF_FULL =
      Set.of(
          "wrong_answer",
          "time_limit_exceeded",
          "run_time_error",
          "partially_accepted",
          "rejected",
          "brute_force");
  private static final Set<String> RIGHT = Set.of("AC", "CORRECT", "ACCEPTED");
  private static final Pattern EXPECTED_RESULTS =
      Pattern.compile("@EXPECTED_RESULTS@:([\\w, \\t-]*)");

  /** The jury's word on it. */
  enum Expected {
    FULL_MARKS,
    LESS,
    EITHER,
    UNSTATED
  }

  static List<JurySolution> allIn(ProblemPackage problem) {
    PackageFiles files = problem.files();
    YamlFields rules = problem.yaml(FOLDER + "/submissions.yaml");
    return files.children(FOLDER).stream()
        .flatMap(
            name ->
                files.has(FOLDER + "/" + name)
                    ? Stream.of(name)
                    : files.children(FOLDER + "/" + name).stream().map(child -> name + "/" + child))
        .flatMap(
            path -> {
              List<TextFile> sources = problem.javaIn(FOLDER + "/" + path);
              return sources.isEmpty() ? Stream.empty() : Stream.of(of(path, sources, rules));
            })
        .toList();
  }

  /** Its folder among the known solutions. */
  String name() {
    return path.replaceFirst("\\.java$", "").replace('/', '-');
  }

  private static JurySolution of(String path, List<TextFile> sources, YamlFields rules) {
    YamlFields own = YamlFields.NONE;
    for (String glob : rules.keys()) {
      own = matches(glob, path) ? rules.within(glob).over(own) : own;
    }
    YamlFields rule = own;
    Expected expected = expected(path.split("/")[0], sources, rule);
    return new JurySolution(
        path,
        sources,
        expected,
        rule.words("score").stream().map(figure -> rule.numberIn("score", figure)).toList(),
        expected == Expected.FULL_MARKS && !rule.words("use_for_time_limit").contains("false"));
  }

  private static Expected expected(String folder, List<TextFile> sources, YamlFields rule) {
    if (rule.has("required") && Collections.disjoint(rule.words("required"), RIGHT)) {
      return Expected.LESS;
    } else if (rule.has("permitted")
        && (RIGHT.containsAll(rule.words("permitted")) || !SHORT_OF_FULL.contains(folder))) {
      return RIGHT.containsAll(rule.words("permitted")) ? Expected.FULL_MARKS : Expected.EITHER;
    } else if (folder.equals("accepted") || SHORT_OF_FULL.contains(folder)) {
      return folder.equals("accepted") ? Expected.FULL_MARKS : Expected.LESS;
    }
    List<String> allowed =
        sources.stream()
            .flatMap(file -> EXPECTED_RESULTS.matcher(file.text()).results())
            .flatMap(
                line -> Stream.of(line.group(1).strip().toUpperCase(Locale.ROOT).split("[,\\s]+")))
            .toList();
    if (allowed.isEmpty()) {
      return rule.has("score") ? Expected.EITHER : Expected.UNSTATED;
    }
    return RIGHT.containsAll(allowed)
        ? Expected.FULL_MARKS
        : Collections.disjoint(allowed, RIGHT) ? Expected.LESS : Expected.EITHER;
  }

  /** A glob has stars and braces, and covers all that lies below what it names. */
  private static boolean matches(String glob, String path) {
    StringBuilder regex = new StringBuilder();
    int open = 0;
    for (int at = 0; at < glob.length(); at++) {
      char next = glob.charAt(at);
      if (next == '{' || (next == '}' && open > 0)) {
        open += next == '{' ? 1 : -1;
        regex.append(next == '{' ? '(' : ')');
      } else {
        regex.append(
            next == '*'
                ? "[^/]*"
                : next == ',' && open > 0 ? "|" : Pattern.quote(String.valueOf(next)));
      }
    }
    return open == 0 && path.matches(regex + "(/.*)?");
  }
}
