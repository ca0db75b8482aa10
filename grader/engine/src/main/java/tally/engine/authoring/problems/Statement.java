package tally.engine.authoring.problems;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A package's statement as Markdown. Of TeX it turns the usual commands, and leaves formulas as
 * they are.
 *
 * @param body empty when the package has no statement in TeX, Markdown or plain text
 */
record Statement(Optional<String> title, String body) {
  private static final String ARGUMENT = "\\{((?:[^{}]++|\\{(?:[^{}]++|\\{[^{}]*+})*+})*+)}";
  private static final Pattern FILE =
      Pattern.compile("((problem_)?statement/)?problem(\\.[\\w-]+)?\\.(tex|md|txt)");
  private static final Pattern TITLE =
      Pattern.compile("(?m)^%+ *plainproblemname: *(.+)$|\\\\problemname" + ARGUMENT);
  private static final Pattern CODE =
      Pattern.compile(
          "(?s)\\\\begin\\{(?:verbatim|lstlisting)}\\n?(.*?)\\n?\\\\end\\{(?:verbatim|lstlisting)}");
  private static final Pattern FORMULA = Pattern.compile("(?<!\\\\)\\$\\$?[^$]++\\$\\$?");

  /** Each pattern, and what replaces it. They are applied in order. */
  private static final List<List<String>> COMMANDS =
      List.of(
          List.of("(?m)^[ \\t]*%.*\\n?|(?<!\\\\)%.*", ""),
          List.of(
              "\\\\(problemname|illustration|includegraphics|caption|label|vspace)\\*?(\\[[^]]*])?("
                  + ARGUMENT
                  + ")+",
              ""),
          List.of("\\\\(noindent|centering|nextsample|remainingsamples)\\b", ""),
          List.of("\\\\(?:sub)*section\\*?" + ARGUMENT, "\n## $1\n"),
          List.of("\\\\begin\\{(Input|Output)}", "\n## $1\n"),
          List.of(
              "\\\\(begin|end)\\{(Input|Output|itemize|enumerate|center|quote|figure)}(\\[[^]]*])?",
              ""),
          List.of("(?m)^[ \\t]+", ""),
          List.of("\\\\item\\b\\s*", "- "),
          List.of("\\\\[\\[\\]]", "\\$\\$"));

  /** The same, for the text between formulas. */
  private static final List<List<String>> WORDS =
      List.of(
          List.of("``|''", "\""),
          List.of("~", " "),
          List.of("\\\\([%&#])", "$1"),
          List.of("\\\\l?dots\\b", "..."));

  private static final Map<String, String> FONTS =
      Map.of("textbf", "**", "emph", "*", "textit", "*", "texttt", "`");

  static Statement of(ProblemPackage problem) {
    Optional<String> file =
        problem.files().below("").stream()
            .filter(FILE.asMatchPredicate())
            .min(Comparator.comparing(path -> !path.matches(".*problem(\\.en)?\\.\\w+")));
    String text = file.map(problem::text).orElse("");
    if (file.isEmpty() || !file.get().endsWith(".tex")) {
      return new Statement(
          Optional.empty(), text.replaceAll("\\{\\{(nextsample|remainingsamples)}}", "").strip());
    }
    String tex =
        Pattern.compile("\\\\constant\\{([\\w.]+)}")
            .matcher(text)
            .replaceAll(
                use ->
                    Matcher.quoteReplacement(problem.constant(use.group(1)).orElse(use.group())));
    Optional<String> title =
        TITLE
            .matcher(tex)
            .results()
            .min(Comparator.comparing(found -> found.group(1) == null))
            .map(
                found -> markdown(found.group(1) == null ? found.group(2) : found.group(1)).strip())
            .filter(name -> !name.isEmpty());
    return new Statement(
        title,
        outside(CODE, tex, Statement::markdown, code -> "\n```\n" + code.group(1) + "\n```\n")
            .replaceAll("\\n\\s*\\n", "\n\n")
            .strip());
  }

  private static String markdown(String tex) {
    String text =
        outside(FORMULA, replaced(tex, COMMANDS), words -> replaced(words, WORDS), Matcher::group);
    for (Map.Entry<String, String> font : new TreeMap<>(FONTS).entrySet()) {
      text =
          text.replaceAll(
              "\\\\" + font.getKey() + ARGUMENT, font.getValue() + "$1" + font.getValue());
    }
    return text;
  }

  private static String replaced(String text, List<List<String>> rules) {
    String result = text;
    for (List<String> rule : rules) {
      result = result.replaceAll(rule.get(0), rule.get(1));
    }
    return result;
  }

  /** Changes the text between the pattern's matches in one way, and the matches in another. */
  private static String outside(
      Pattern pattern,
      String text,
      UnaryOperator<String> between,
      Function<Matcher, String> within) {
    StringBuilder result = new StringBuilder();
    Matcher match = pattern.matcher(text);
    int done = 0;
    while (match.find()) {
      result.append(between.apply(text.substring(done, match.start()))).append(within.apply(match));
      done = match.end();
    }
    return result.append(between.apply(text.substring(done))).toString();
  }
}
