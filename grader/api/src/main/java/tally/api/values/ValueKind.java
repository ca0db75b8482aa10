package tally.api.values;

import org.apiguardian.api.API;

/** How the values of a class are taken apart. */
@API(status = API.Status.INTERNAL)
public enum ValueKind {
  /** Cannot change, and has no parts: a number, a string, an enum constant, a date. */
  ATOM,
  /** A lambda, a comparator of the JDK, or a test's own instance. It is handed on as it is. */
  FUNCTION,
  /** A changeable value of the JDK that can be serialized, such as a {@code BitSet}. */
  JDK_VALUE,
  /** An object of the JDK whose state cannot be read, such as an iterator or a stream. */
  OPAQUE,
  ARRAY,
  COLLECTION,
  MAP,
  /** A {@code Map.Entry} of the JDK. */
  ENTRY,
  /** An {@code Optional} or an {@code AtomicReference}. */
  HOLDER,
  RECORD,
  /** Any other object, whose state is all in its fields. */
  OBJECT
}
