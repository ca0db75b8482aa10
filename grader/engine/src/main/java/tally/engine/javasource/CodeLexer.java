package tally.engine.javasource;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;

/** Tells a Java text's code from its comments and literals, whether or not it parses. */
public final class CodeLexer {
  public static final Set<String> TYPE_KEYWORDS = Set.of("class", "interface", "enum", "record");
  private static final Pattern PACKAGE_LINE = Pattern.compile("^package[^;]*;");
  private static final Pattern COMMENT_MARKS = Pattern.compile("(?m)^[ \\t]*+[/*]+|\\*/\\z");

  private CodeLexer() {}

  /** The text without comments, layout and package line. Equal essences are the same program. */
  public static String essence(String text) {
    return PACKAGE_LINE.matcher(String.join("", tokens(text))).replaceFirst("");
  }

  /** The text with spaces in place of its comments. Every other character stays where it was. */
  public static String withoutComments(String text) {
    char[] blanked = text.toCharArray();
    int at = 0;
    while (at < text.length()) {
      int end = endOfPiece(text, at);
      for (int i = at; i < end && isComment(text, at, end); i++) {
        blanked[i] = blanked[i] == '\n' ? '\n' : ' ';
      }
      at = end;
    }
    return new String(blanked);
  }

  /** Its words, numbers, literals and signs. A sign is one character, or one of -> :: and ... */
  public static List<String> tokens(String text) {
    List<String> tokens = new ArrayList<>();
    int at = 0;
    while (at < text.length()) {
      int end = endOfWord(text, at);
      char first = text.charAt(at);
      if (text.startsWith("->", at) || text.startsWith("::", at)) {
        end = at + 2;
      } else if (text.startsWith("...", at)) {
        end = at + 3;
      }
      if (!isComment(text, at, end) && !Character.isWhitespace(first)) {
        tokens.add(text.substring(at, end));
      }
      at = end;
    }
    return tokens;
  }

  /** The words of each comment that has any, parted by single spaces. */
  public static List<String> comments(String text) {
    List<String> comments = new ArrayList<>();
    for (int at = 0; at < text.length(); at = endOfPiece(text, at)) {
      int end = endOfPiece(text, at);
      if (isComment(text, at, end)) {
        String words = COMMENT_MARKS.matcher(text.substring(at, end)).replaceAll(" ");
        comments.add(words.strip().replaceAll("\\s+", " "));
      }
    }
    comments.removeIf(String::isEmpty);
    return comments;
  }

  /** The most parentheses that are open at once. */
  static int depth(String text) {
    int deepest = 0;
    int depth = 0;
    for (int at = 0; at < text.length(); at = endOfPiece(text, at)) {
      if (text.charAt(at) == '(') {
        deepest = Math.max(deepest, ++depth);
      } else if (text.charAt(at) == ')' && depth > 0) {
        depth--;
      }
    }
    return deepest;
  }

  private static boolean isComment(String text, int start, int end) {
    return text.charAt(start) == '/' && end > start + 1;
  }

  /**
   * Mends what cannot be seen and javac rejects: between tokens, typographic spaces become plain
   * ones, and marks, zero-width characters and NULs go. Line numbers stay.
   */
  public static String withoutInvisibles(String text) {
    if (text.chars().noneMatch(c -> isInvisible((char) c))) {
      return text;
    }
    StringBuilder mended = new StringBuilder(text.length());
    int at = 0;
    while (at < text.length()) {
      int end = endOfPiece(text, at);
      char first = text.charAt(at);
      if (!isInvisible(first)) {
        mended.append(text, at, end);
      } else if (Character.isSpaceChar(first)) {
        mended.append(' ');
      }
      at = end;
    }
    return mended.toString();
  }

  private static boolean isInvisible(char c) {
    if (c < 0x80) {
      return c == 0 || c == 0x1a;
    }
    return Character.isSpaceChar(c) || Character.getType(c) == Character.FORMAT;
  }

  /** The end of the comment or literal that starts here, or else of the one character. */
  static int endOfPiece(String text, int start) {
    char first = text.charAt(start);
    if (first == '"' && text.startsWith("\"\"\"", start)) {
      return endOfLiteral(text, start + 3, "\"\"\"");
    }
    if (first == '"' || first == '\'') {
      return endOfLiteral(text, start + 1, String.valueOf(first));
    }
    if (first == '/' && (text.startsWith("//", start) || text.startsWith("/*", start))) {
      String close = text.charAt(start + 1) == '/' ? "\n" : "*/";
      int found = text.indexOf(close, start + 2);
      return found < 0 ? text.length() : found + close.length();
    }
    return start + 1;
  }

  private static int endOfLiteral(String text, int from, String quote) {
    int at = from;
    while (at < text.length() && !text.startsWith(quote, at)) {
      if (text.charAt(at) == '\n' && quote.length() == 1) {
        return at;
      }
      at += text.charAt(at) == '\\' ? 2 : 1;
    }
    return Math.min(text.length(), at + quote.length());
  }

  /** As {@link #endOfPiece}, but a name or a number is one piece. */
  static int endOfWord(String text, int start) {
    int end = endOfPiece(text, start);
    while (Character.isJavaIdentifierPart(text.charAt(start))
        && end < text.length()
        && Character.isJavaIdentifierPart(text.charAt(end))) {
      end++;
    }
    return end;
  }
}
