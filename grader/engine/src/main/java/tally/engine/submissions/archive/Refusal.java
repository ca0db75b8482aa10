package tally.engine.submissions.archive;

import java.io.IOException;
import java.nio.file.AccessDeniedException;

/** Why a file is not read. The message follows the file's name in a sentence. */
public final class Refusal extends IOException {
  private static final long serialVersionUID = 1L;

  Refusal(String reason) {
    super(reason);
  }

  /** The reason for any failure to read, free of the paths that the system's messages hold. */
  public static String reasonFor(IOException failure) {
    if (failure instanceof Refusal) {
      return String.valueOf(failure.getMessage());
    }
    return failure instanceof AccessDeniedException
        ? "could not be read: permission denied"
        : "could not be read";
  }

  static Refusal largerThan(long bytes) {
    return new Refusal("is too large: the limit is " + (bytes >> 20) + " MB");
  }

  static Refusal tooManyEntries(int limit) {
    return new Refusal("holds too many files: the limit is " + limit);
  }

  static Refusal corrupt() {
    return new Refusal("is a corrupt or incomplete archive");
  }
}
