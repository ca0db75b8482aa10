package tally.protocol.source;

/** A decoded file. Its path is relative, with forward slashes; its lines end in a line feed. */
public record TextFile(String path, String text) {
  public String fileName() {
    return path.substring(path.lastIndexOf('/') + 1);
  }
}
