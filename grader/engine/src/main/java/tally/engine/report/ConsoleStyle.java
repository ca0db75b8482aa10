package tally.engine.report;

import tally.engine.text.Printable;

/** What a console can show. */
public record ConsoleStyle(boolean colour, boolean unicode) {
  /** For logs and files. */
  public static final ConsoleStyle PLAIN = new ConsoleStyle(false, true);

  public String text(String text) {
    return encodable(Printable.text(text));
  }

  String line(String text) {
    return encodable(Printable.line(text));
  }

  String paint(Ink ink, String text) {
    return colour && ink != Ink.NONE ? "\033[" + ink.code + "m" + text + "\033[0m" : text;
  }

  private String encodable(String text) {
    return unicode ? text : Printable.ascii(text);
  }

  enum Ink {
    NONE(0),
    BOLD(1),
    FAINT(2),
    RED(31),
    GREEN(32),
    YELLOW(33);

    private final int code;

    Ink(int code) {
      this.code = code;
    }
  }
}
