package tally.engine.submissions.archive;

import java.io.IOException;
import java.nio.file.AccessDeniedException;

/** Why a file is not read. The message follows the file's name in a sentence. */
public final class FileRefusal extends IOException {
  private static final long serialVersionUID = 1L;

  FileRefusal(String reason) {
    super(reason);
  }

  /** The reason for any failure to read, free of the paths that the system's messages hold. */
  public static String reasonFor(IOException failure) {
    if (failure instanceof FileRefusal) {
      return String.valueOf(failure.getMessage());
    }
    return failure instanceof AccessDeniedException
        ? "could not be read: permission denied"
        : "could not be read";
  }

  static FileRefusal largerThan(long bytes) {
    return new FileRefusal("is too large: the limit is " + (bytes >> 20) + " MB");
  }

  static FileRefusal tooManyEntries(int limit) {
    return new FileRefusal("holds too many files: the limit is " + limit);
  }

  static FileRefusal corrupt() {
    return new FileRefusal("is a corrupt or incomplete archive");
  }
}
