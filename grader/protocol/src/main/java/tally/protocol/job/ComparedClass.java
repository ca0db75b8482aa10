package tally.protocol.job;

import java.util.List;

/**
 * How the objects of one class in a right answer are compared. A student's class of the same simple
 * name is read in the same way, whatever else it declares.
 *
 * @param byText whether its {@code toString} decides, in place of its properties
 * @param byItems whether the items that it iterates over count, beside its properties
 */
public record ComparedClass(
    String name, boolean byText, boolean byItems, List<Property> properties) {
  /**
   * One field of the reference's class.
   *
   * @param type the simple name of its type
   * @param getter the method that gives its value; empty when there is none
   * @param hidden whether it is private and has no getter, so that right objects may differ in it
   */
  public record Property(String field, String type, String getter, boolean hidden) {}
}
