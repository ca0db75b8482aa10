package tally.worker.junit;

/** How JUnit's unique ids nest. */
final class UniqueIds {
  private UniqueIds() {}

  static boolean isWithin(String id, String ancestor) {
    return id.equals(ancestor) || id.startsWith(ancestor + "/");
  }

  /** The id as discovery gives it: a parameterized class adds a segment only when it runs. */
  static String asDiscovered(String id) {
    return id.replaceAll("/\\[class-template-invocation:#\\d+]", "");
  }
}
