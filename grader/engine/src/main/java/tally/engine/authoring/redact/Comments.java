package tally.engine.authoring.redact;

/** Removes comments, which may well speak of a hidden check or hold an old version of one. */
final class Comments {
  private Comments() {}

  /** The source, which must be valid Java, with spaces in place of its comments. */
  static String blanked(String source) {
    StringBuilder out = new StringBuilder();
    int at = 0;
    while (at < source.length()) {
      boolean comment = source.startsWith("//", at) || source.startsWith("/*", at);
      int end = comment ? endOfComment(source, at) : endOfToken(source, at);
      for (; at < end; at++) {
        out.append(comment && source.charAt(at) != '\n' ? ' ' : source.charAt(at));
      }
    }
    return out.toString();
  }

  private static int endOfComment(String source, int start) {
    String closer = source.startsWith("//", start) ? "\n" : "*/";
    int found = source.indexOf(closer, start + 2);
    return found < 0 ? source.length() : found + closer.length();
  }

  private static int endOfToken(String source, int start) {
    char first = source.charAt(start);
    if (first != '"' && first != '\'') {
      return start + 1;
    }
    String quote = source.startsWith("\"\"\"", start) ? "\"\"\"" : String.valueOf(first);
    int at = start + quote.length();
    while (at < source.length() && !source.startsWith(quote, at)) {
      at += source.charAt(at) == '\\' ? 2 : 1;
    }
    return Math.min(source.length(), at + quote.length());
  }
}
