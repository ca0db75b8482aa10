package tally.worker.runtime.memory;

import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.List;
import tally.worker.runtime.prices.Subclasses;

/**
 * The size of one object, and what it refers to. The sizes are the textbook's for a 64-bit machine,
 * as docs/cost-model.md lists them.
 */
final class ByteModel {
  static final int OBJECT_HEADER = 16;
  static final int ARRAY_HEADER = 24;
  static final int REFERENCE = 8;

  private static final ClassValue<FieldLayout> LAYOUTS =
      new ClassValue<>() {
        @Override
        protected FieldLayout computeValue(Class<?> type) {
          return layOut(type);
        }
      };

  /** The fields that a class outside the JDK declares or inherits from others outside it. */
  private record FieldLayout(long bytes, List<Field> references) {}

  private ByteModel() {}

  /** Hands over the object's references and returns its own bytes. It runs no submitted code. */
  static long visit(Object object, References references) {
    Class<?> type = object.getClass();
    if (object instanceof Object[] slots) {
      for (int i = 0; i < slots.length; i++) {
        references.add(slots[i], null, i);
      }
      return ARRAY_HEADER + (long) REFERENCE * slots.length;
    } else if (Subclasses.isJdk(type)) {
      return type.isArray()
          ? padded(ARRAY_HEADER + (long) width(type.getComponentType()) * Array.getLength(object))
          : JdkObjectModel.visit(object, references);
    }
    FieldLayout layout = LAYOUTS.get(type);
    for (Field field : layout.references()) {
      try {
        references.add(field.get(object), field.getName(), References.NO_INDEX);
      } catch (IllegalAccessException e) {
        throw new IllegalStateException("Cannot read " + field, e);
      }
    }
    return padded(layout.bytes() + JdkObjectModel.visitInherited(object, references));
  }

  static long padded(long bytes) {
    return (bytes + 7) & -8;
  }

  private static FieldLayout layOut(Class<?> type) {
    long bytes = 0;
    List<Field> references = new ArrayList<>();
    for (Class<?> part = type; !Subclasses.isJdk(part); part = part.getSuperclass()) {
      // Newer compilers drop an unused reference to the outer object, so it is sized by the source.
      if (part.isMemberClass() && !Modifier.isStatic(part.getModifiers())) {
        bytes += REFERENCE;
      }
      for (Field field : part.getDeclaredFields()) {
        if (Modifier.isStatic(field.getModifiers())) {
          continue;
        }
        boolean outer = field.isSynthetic() && field.getName().startsWith("this$");
        bytes += outer ? 0 : width(field.getType());
        if (!field.getType().isPrimitive() && field.trySetAccessible()) {
          references.add(field);
        }
      }
    }
    return new FieldLayout(bytes, List.copyOf(references));
  }

  private static int width(Class<?> type) {
    if (type == int.class || type == float.class) {
      return 4;
    } else if (type == char.class || type == short.class) {
      return 2;
    }
    return type == byte.class || type == boolean.class ? 1 : 8;
  }
}
