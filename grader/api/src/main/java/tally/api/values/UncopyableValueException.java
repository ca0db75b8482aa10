package tally.api.values;

import org.apiguardian.api.API;

/** A value holds something that cannot be copied. The message names it. */
@API(status = API.Status.INTERNAL)
public final class UncopyableValueException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  UncopyableValueException(String reason) {
    super(reason);
  }

  UncopyableValueException(String reason, Throwable cause) {
    super(reason, cause);
  }
}
