package tally.protocol.source;

/** A line of a file, which is named without its folders. */
public record Location(String file, int line) {
  @Override
  public String toString() {
    return line > 0 ? file + ":" + line : file;
  }
}
