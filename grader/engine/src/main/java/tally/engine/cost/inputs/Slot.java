package tally.engine.cost.inputs;

import org.jspecify.annotations.Nullable;
import tally.engine.cost.solution.DeclaredType;
import tally.engine.cost.solution.JavaType;

/**
 * One value to make for a call: a parameter, or a part of one that a constructor takes.
 *
 * @param declared the solution's own class among its type or its items' type
 */
record Slot(String name, JavaType type, Form form, @Nullable DeclaredType declared) {
  /** How its values are made. */
  enum Form {
    NUMBER,
    /** A character, a truth value, a constant of an enum or a small record. */
    VALUE,
    /** A comparator or the like, which the call supplies. */
    FUNCTION,
    BIG_NUMBER,
    /** An array or a collection of numbers or truth values. */
    NUMBERS,
    /** A string, or an array or a collection of characters. */
    TEXT,
    WORDS,
    /** Rows of numbers or characters. */
    TABLE,
    /** An array or a collection of {@link #VALUE}s. */
    VALUES,
    MAP,
    LINKED_LIST,
    LINKED_LISTS,
    BINARY_TREE,
    /** A tree or a graph whose nodes each hold a list of others. */
    BRANCHING;

    boolean hasSize() {
      return this != NUMBER && this != VALUE && this != FUNCTION;
    }
  }

  boolean isCalled(String pattern) {
    return name.matches("(?i)" + pattern);
  }

  /** The type of what it holds at the deepest level. */
  JavaType leaf() {
    JavaType leaf = type;
    for (JavaType item = leaf.item(); item != null; item = leaf.item()) {
      leaf = item;
    }
    return leaf.isText() ? JavaType.of("char") : leaf;
  }

  boolean holdsLetters() {
    return leaf().is("char");
  }
}
