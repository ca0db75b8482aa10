package tally.worker.check.values;

import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import tally.api.values.ClassLayout;
import tally.protocol.job.ComparedClass;
import tally.worker.check.values.ValueNode.Form;
import tally.worker.check.values.ValueNode.Summary;

/** Reads each object as the right answer's class of the same name is read. */
final class StrictReader extends ValueReader {
  private final Map<String, ComparedClass> classes = new TreeMap<>();
  private final Function<Object, ComparedClass> otherwise;
  private final Map<Class<?>, Fit> fits = new HashMap<>();
  private final Set<String> textless = new HashSet<>();
  private final List<Object> summarised = new ArrayList<>();

  /**
   * How one loaded class is read.
   *
   * @param expected whether the right answer holds a class of this name
   */
  record Fit(
      Class<?> type,
      ComparedClass compared,
      List<ClassProperties.@Nullable Reader> readers,
      boolean expected) {}

  /** {@code otherwise} says how to read an object whose class is not among those expected. */
  StrictReader(List<ComparedClass> expected, Function<Object, ComparedClass> otherwise) {
    expected.forEach(compared -> classes.put(compared.name(), compared));
    this.otherwise = otherwise;
  }

  /** The classes met, by name. */
  List<Fit> fits() {
    return fits.values().stream()
        .sorted(Comparator.comparing(fit -> fit.type().getName()))
        .toList();
  }

  /** The classes that were to be compared by a text that they did not give. */
  Set<String> textless() {
    return textless;
  }

  /** The objects that were read as their text. */
  List<Object> summarised() {
    return summarised;
  }

  @Override
  Object readObject(Object value, ClassLayout layout) {
    Fit fit = fits.computeIfAbsent(value.getClass(), unused -> fit(value));
    ComparedClass compared = fit.compared();
    if (compared.byText()) {
      String text = textless.contains(compared.name()) ? null : ownText(value, layout);
      if (text == null) {
        textless.add(compared.name());
        return new Summary("\0no text", layout.described());
      }
      summarised.add(value);
      return new Summary(text, text);
    }
    List<@Nullable Object> parts = new ArrayList<>();
    fit.readers()
        .forEach(reader -> parts.add(reader == null ? ValueNode.MISSING : reader.apply(value)));
    if (compared.byItems()) {
      Object items =
          value instanceof Iterable<?> iterable
              ? ValueNode.of(value, Form.SEQUENCE, itemsOf(iterable))
              : ValueNode.MISSING;
      if (parts.isEmpty()) {
        return items;
      }
      parts.add(items);
    }
    return new ValueNode(
        value, Form.OBJECT, compared.name(), compared.properties(), parts.toArray());
  }

  private Fit fit(Object value) {
    for (Class<?> type = value.getClass(); type != null; type = type.getSuperclass()) {
      ComparedClass expected =
          classes.get(
              type.isAnonymousClass() ? ClassLayout.of(value).name() : type.getSimpleName());
      // A subclass that is an answer of its own, as Sum is beside Term, has its own methods.
      if (expected != null && (type == value.getClass() || isPrivateOrLocal(value.getClass()))) {
        return new Fit(
            value.getClass(),
            expected,
            ClassProperties.readers(value, expected.properties()),
            true);
      }
    }
    ComparedClass own = otherwise.apply(value);
    return new Fit(value.getClass(), own, ClassProperties.readers(value, own.properties()), false);
  }

  /** Whether the class is one that no statement could have named. */
  static boolean isPrivateOrLocal(Class<?> type) {
    return type.isAnonymousClass()
        || type.isLocalClass()
        || Modifier.isPrivate(type.getModifiers());
  }
}
