package tally.worker.check.values;

import java.lang.reflect.Array;
import java.util.List;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import tally.protocol.job.ComparedClass.Property;

/** A value that has parts, as it is compared. Each part is another node, or a value with none. */
final class ValueNode {
  enum Form {
    SEQUENCE,
    SET,
    /** Its parts are entries. */
    MAP,
    ENTRY,
    HOLDER,
    OBJECT
  }

  /**
   * A part that stands for an object or a property that is not taken apart.
   *
   * @param compared what is hashed
   */
  record Summary(Object compared, String shown) {}

  /** Stands for a property that a student's class does not have. */
  static final Summary MISSING = new Summary("\0missing", "nothing");

  final Object value;
  final Form form;
  final String name;
  final List<Property> properties;

  /** An array, of a primitive type where the value is one. */
  Object parts;

  final int size;
  int visited;
  boolean finished;
  boolean reachesCycle;
  long digest;

  ValueNode(Object value, Form form, String name, List<Property> properties, Object parts) {
    this.value = value;
    this.form = form;
    this.name = name;
    this.properties = properties;
    this.parts = parts;
    this.size = Array.getLength(parts);
  }

  static ValueNode of(Object value, Form form, Object parts) {
    return new ValueNode(value, form, "", List.of(), parts);
  }

  static long digestOf(@Nullable Object part) {
    if (part instanceof ValueNode node) {
      return node.digest;
    }
    return Hashes.of(part instanceof Summary summary ? summary.compared() : part);
  }

  @Nullable Object part(int i) {
    return parts instanceof Object[] objects ? objects[i] : Array.get(parts, i);
  }

  /** Changes this node alone, and never the value that it was read from. */
  void set(int i, Object part) {
    if (!(parts instanceof Object[])) {
      parts = IntStream.range(0, size).mapToObj(this::part).toArray();
    }
    ((Object[]) parts)[i] = part;
  }

  boolean isUnordered() {
    return form == Form.SET || form == Form.MAP;
  }

  /** Tells apart nodes of different forms and classes. */
  long tag() {
    return Hashes.mix(Hashes.of(form.name()), Hashes.of(name));
  }

  /** Joins the digests that the parts now have. */
  long combineParts(ToLongFunction<@Nullable Object> digests) {
    long combined = size;
    for (int i = 0; i < size; i++) {
      long part =
          parts instanceof int[] ints ? Hashes.ofWhole(ints[i]) : digests.applyAsLong(part(i));
      combined = isUnordered() ? combined + part : Hashes.mix(combined, part);
    }
    return Hashes.mix(tag(), combined);
  }
}
