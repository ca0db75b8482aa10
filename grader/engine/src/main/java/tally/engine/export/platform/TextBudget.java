package tally.engine.export.platform;

import tally.engine.text.Printable;

/**
 * Shares a size limit among many texts, first come first served. It counts chars; one char takes up
 * to six bytes as JSON and three as UTF-8.
 */
final class TextBudget {
  private static final String SPENT = "(left out for length)";

  private int left;

  TextBudget(int chars) {
    left = chars;
  }

  String take(String text) {
    String taken = left > 0 || text.length() <= SPENT.length() ? text : SPENT;
    taken = Printable.cut(taken, Math.max(left, SPENT.length()));
    left -= taken.length();
    return taken;
  }
}
