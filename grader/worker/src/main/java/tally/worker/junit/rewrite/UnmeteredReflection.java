package tally.worker.junit.rewrite;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import tally.api.values.DeclaredFinal;

/** Replaces reflection in checks, so that they see a class as it was before it was metered. */
public final class UnmeteredReflection {
  private static final String OWNER = Type.getInternalName(UnmeteredReflection.class);
  private static final Set<String> REPLACED =
      Set.of(
          "java/lang/Class.getDeclaredMethods",
          "java/lang/Class.getDeclaredMethod",
          "java/lang/Class.getMethods",
          "java/lang/Class.getMethod",
          "java/lang/reflect/Field.getModifiers");

  private UnmeteredReflection() {}

  /** Points a call or a method reference here, if it is to one of the methods replaced. */
  static void redirect(AbstractInsnNode instruction) {
    if (instruction instanceof MethodInsnNode call && replaces(call.owner, call.name)) {
      call.setOpcode(Opcodes.INVOKESTATIC);
      call.desc = withReceiver(call.owner, call.desc);
      call.owner = OWNER;
    } else if (instruction instanceof InvokeDynamicInsnNode dynamic) {
      for (int i = 0; i < dynamic.bsmArgs.length; i++) {
        if (dynamic.bsmArgs[i] instanceof Handle to && replaces(to.getOwner(), to.getName())) {
          String descriptor = withReceiver(to.getOwner(), to.getDesc());
          dynamic.bsmArgs[i] =
              new Handle(Opcodes.H_INVOKESTATIC, OWNER, to.getName(), descriptor, false);
        }
      }
    }
  }

  public static Method[] getDeclaredMethods(Class<?> type) {
    return Stream.of(type.getDeclaredMethods())
        .filter(method -> !isAdded(method))
        .toArray(Method[]::new);
  }

  public static Method getDeclaredMethod(Class<?> type, String name, Class<?>[] parameters)
      throws NoSuchMethodException {
    Method method = type.getDeclaredMethod(name, parameters);
    if (isAdded(method)) {
      throw new NoSuchMethodException(type.getName() + "." + name + "()");
    }
    return method;
  }

  public static Method[] getMethods(Class<?> type) throws NoSuchMethodException {
    Method[] methods = type.getMethods();
    for (int i = 0; i < methods.length; i++) {
      methods[i] = written(methods[i]);
    }
    return methods;
  }

  public static Method getMethod(Class<?> type, String name, Class<?>[] parameters)
      throws NoSuchMethodException {
    return written(type.getMethod(name, parameters));
  }

  public static int getModifiers(Field field) {
    return field.getModifiers()
        | (field.isAnnotationPresent(DeclaredFinal.class) ? Modifier.FINAL : 0);
  }

  /** A public method that was added only passes on to the one that it overrides. */
  private static Method written(Method method) throws NoSuchMethodException {
    return isAdded(method) && !Modifier.isStatic(method.getModifiers())
        ? getMethod(
            method.getDeclaringClass().getSuperclass(),
            method.getName(),
            method.getParameterTypes())
        : method;
  }

  private static boolean isAdded(Method method) {
    return method.isSynthetic() && !method.isBridge();
  }

  private static boolean replaces(String owner, String name) {
    return owner.startsWith("java/lang/") && REPLACED.contains(owner + "." + name);
  }

  private static String withReceiver(String owner, String descriptor) {
    return "(L" + owner + ";" + descriptor.substring(1);
  }
}
