package tally.worker.check.values;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import tally.api.values.ClassLayout;
import tally.api.values.ValueKind;
import tally.worker.check.values.ValueNode.Form;

/**
 * Reads objects so that those which may well be equal read alike: by their items, else by the hash
 * code that goes with their {@code equals}, else by their fields in order, whatever their names.
 */
final class LooseReader extends ValueReader {
  private final Predicate<Class<?>> submitted;
  private final Set<Class<?>> hashless = new HashSet<>();

  LooseReader(Predicate<Class<?>> submitted) {
    this.submitted = submitted;
  }

  @Override
  Object readObject(Object value, ClassLayout layout) {
    if (value instanceof Iterable<?> iterable) {
      return ValueNode.of(value, Form.SEQUENCE, itemsOf(iterable));
    }
    if (layout.kind() == ValueKind.OBJECT
        && layout.overrides("equals", Object.class)
        && layout.overrides("hashCode")
        && !layout.overrides("toString")
        && !hashless.contains(value.getClass())) {
      Integer hash = OwnCode.call(value::hashCode, null);
      if (hash != null) {
        return hash;
      }
      hashless.add(value.getClass());
    }
    Object[] fields =
        layout.stateFields().stream().map(field -> ClassLayout.read(field, value)).toArray();
    return new ValueNode(
        value,
        Form.OBJECT,
        submitted.test(value.getClass()) ? "" : layout.name(),
        List.of(),
        fields);
  }
}
