package tally.protocol.util;

/** Something the user can put right: bad usage, a bad path or a bad spec. Shown with no trace. */
public final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  public UsageException(String message) {
    super(message);
  }

  public UsageException(String message, Throwable cause) {
    super(message, cause);
  }
}
