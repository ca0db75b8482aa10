package tally.engine.javasource;

import java.util.ArrayList;
import java.util.List;
import javax.lang.model.SourceVersion;

/** Cuts a Java text into the pieces that an editor colours, whether or not it parses. */
public final class Colouring {
  /** What a piece is. */
  public enum Kind {
    PLAIN,
    KEYWORD,
    TYPE,
    NUMBER,
    LITERAL,
    COMMENT
  }

  /** A piece that lies within one line. */
  public record Span(Kind kind, String text) {}

  private Colouring() {}

  /** The spans of each line. Lines end in a line feed, which no span holds. */
  public static List<List<Span>> lines(String text) {
    List<List<Span>> lines = new ArrayList<>(List.of(new ArrayList<>()));
    int plainFrom = 0;
    for (int at = 0, end; at < text.length(); at = end) {
      end = CodeLexer.endOfWord(text, at);
      Kind kind = kindOf(text.substring(at, end));
      if (kind != Kind.PLAIN) {
        add(lines, Kind.PLAIN, text.substring(plainFrom, at));
        add(lines, kind, text.substring(at, end));
        plainFrom = end;
      }
    }
    add(lines, Kind.PLAIN, text.substring(plainFrom));
    return lines;
  }

  private static Kind kindOf(String piece) {
    char first = piece.charAt(0);
    if (first == '"' || first == '\'') {
      return Kind.LITERAL;
    } else if (first == '/' && piece.length() > 1) {
      return Kind.COMMENT;
    } else if (Character.isDigit(first)) {
      return Kind.NUMBER;
    } else if (Character.isUpperCase(first)) {
      return Kind.TYPE;
    }
    return SourceVersion.isKeyword(piece) ? Kind.KEYWORD : Kind.PLAIN;
  }

  private static void add(List<List<Span>> lines, Kind kind, String piece) {
    String[] parts = piece.split("\n", -1);
    for (int i = 0; i < parts.length; i++) {
      if (i > 0) {
        lines.add(new ArrayList<>());
      }
      if (!parts[i].isEmpty()) {
        lines.get(lines.size() - 1).add(new Span(kind, parts[i]));
      }
    }
  }
}
