package tally.api.values;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.ObjectStreamClass;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reaches the state of JDK objects, whose fields are closed to reflection, by serializing them. */
final class SerialForms {
  private SerialForms() {}

  static Object copy(Object value) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    Map<String, Class<?>> classes = new HashMap<>();
    try {
      try (ObjectOutputStream out =
          new ObjectOutputStream(bytes) {
            @Override
            protected void annotateClass(Class<?> type) {
              classes.put(type.getName(), type);
            }
          }) {
        out.writeObject(value);
      }
      return new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())) {
        @Override
        protected @Nullable Class<?> resolveClass(ObjectStreamClass described) {
          return classes.get(described.getName());
        }
      }.readObject();
    } catch (IOException | ClassNotFoundException e) {
      throw new UncopyableValueException(
          ClassLayout.of(value).described() + ", whose contents cannot be read", e);
    }
  }

  /** The container behind one from {@code Collections.unmodifiableList} and its like, or null. */
  @SuppressWarnings("ReferenceEquality")
  static @Nullable Object wrapped(Object view) {
    if (!view.getClass().getName().startsWith("java.util.Collections$Unmodifiable")) {
      return null;
    }
    List<Object> met = new ArrayList<>();
    try (ObjectOutputStream out =
        new ObjectOutputStream(OutputStream.nullOutputStream()) {
          {
            enableReplaceObject(true);
          }

          @Override
          protected @Nullable Object replaceObject(Object part) {
            met.add(part);
            return met.size() == 1 ? part : null;
          }
        }) {
      out.writeObject(view);
    } catch (IOException e) {
      return null;
    }
    // Some containers write a stand-in, which is of no use here.
    ValueKind kind = ClassLayout.of(view).kind();
    return met.size() > 1 && ClassLayout.of(met.get(1)).kind() == kind ? met.get(1) : null;
  }
}
