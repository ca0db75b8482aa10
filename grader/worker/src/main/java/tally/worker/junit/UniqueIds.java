package tally.worker.junit;

/** Compares and shortens JUnit's unique ids, which are paths from the engine down to a case. */
final class UniqueIds {
  private UniqueIds() {}

  static boolean isWithin(String id, String ancestor) {
    return id.equals(ancestor) || id.startsWith(ancestor + "/");
  }

  /** The id of the outermost class around a test. */
  static String classOf(String id) {
    int end = id.indexOf('/', id.indexOf('/') + 1);
    return end < 0 ? id : id.substring(0, end);
  }

  /** The id as discovery gives it: a parameterized class adds a segment only when it runs. */
  static String asDiscovered(String id) {
    return id.replaceAll("/\\[class-template-invocation:#\\d+]", "");
  }
}
