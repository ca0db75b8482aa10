package tally.engine.authoring.importing;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;

/** Splits a script of Groovy or Kotlin into statements, without running it. */
final class GradleScript {
  /** A string, a comment, or any one character. */
  private static final Pattern TOKEN =
      Pattern.compile(
          "(?s)\"\"\".*?\"\"\"|'''.*?'''|\"(?:[^\"\\\\\\n]++|\\\\.)*+\"|'(?:[^'\\\\\\n]++|\\\\.)*+'"
              + "|//[^\\n]*|/\\*.*?\\*/|.");

  private GradleScript() {}

  static String withoutComments(String script) {
    return TOKEN.matcher(script).replaceAll(it -> it.group().matches("(?s)/.+") ? " " : "$0");
  }

  /** Each statement, after the blocks that hold it: {@code a { b { c 1 } }} gives "a.b.c 1". */
  static List<String> statements(String code) {
    List<String> statements = new ArrayList<>();
    Deque<String> blocks = new ArrayDeque<>();
    StringBuilder line = new StringBuilder();
    int depth = 0;
    for (String token : TOKEN.matcher(code + "\n").results().map(MatchResult::group).toList()) {
      depth += token.equals("(") || token.equals("[") ? 1 : 0;
      depth -= depth > 0 && (token.equals(")") || token.equals("]")) ? 1 : 0;
      if (depth > 0 || token.length() > 1 || !"{};\n".contains(token)) {
        line.append(token);
        continue;
      }
      String text = line.toString().strip();
      if (token.equals("\n") && (text.endsWith(",") || text.endsWith("="))) {
        continue;
      } else if (token.equals("{")) {
        blocks.addLast(text + ".");
      } else if (!text.isEmpty()) {
        statements.add(String.join("", blocks) + text.replaceAll("\\s*\\n\\s*", " "));
      }
      if (token.equals("}")) {
        blocks.pollLast();
      }
      line.setLength(0);
    }
    return statements;
  }
}
