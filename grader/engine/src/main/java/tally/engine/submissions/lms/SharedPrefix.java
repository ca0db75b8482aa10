package tally.engine.submissions.lms;

import java.util.Collection;

/** Finds the assignment's name where it stands before every student's. */
final class SharedPrefix {
  private SharedPrefix() {}

  /** The longest start of all the names that ends in the separator and leaves something of each. */
  static String of(Collection<String> names, char separator) {
    String prefix = names.isEmpty() ? "" : names.iterator().next();
    for (String name : names) {
      while (!prefix.isEmpty() && (!name.startsWith(prefix) || name.equals(prefix))) {
        prefix = prefix.substring(0, prefix.lastIndexOf(separator, prefix.length() - 2) + 1);
      }
    }
    return prefix;
  }
}
