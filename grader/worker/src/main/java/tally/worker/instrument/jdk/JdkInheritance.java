package tally.worker.instrument.jdk;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import tally.worker.bytecode.Bytecode;
import tally.worker.bytecode.ClassHierarchy;
import tally.worker.instrument.tables.JdkMember;

/** Finds the JDK method or field that an instruction uses, directly or by inheritance. */
final class JdkInheritance {
  private final ClassHierarchy submitted;
  private final Set<String> declaredMethods = new HashSet<>();
  private final boolean hasJars;

  JdkInheritance(List<ClassNode> classes, @Nullable Function<String, @Nullable ClassNode> jars) {
    hasJars = jars != null;
    submitted = new ClassHierarchy(classes, jars == null ? name -> null : jars);
    for (ClassNode type : classes) {

      for (MethodNode method : type.methods) {
        declaredMethods.add(method.name + method.desc);
      }
    }
  }

  static @Nullable Class<?> jdkClass(String internalName) {
    return JdkMember.classNamed(internalName.replace('/', '.'));
  }

  /** Whether the class is metered: submitted, given, or in a given jar. */
  boolean isSubmitted(String name) {
    return submitted.contains(name);
  }

  /** Whether a virtual call of this method could land in submitted code. */
  boolean mayBeOverridden(MethodInsnNode call) {
    return (call.getOpcode() == Opcodes.INVOKEVIRTUAL
            || call.getOpcode() == Opcodes.INVOKEINTERFACE)
        && (hasJars || declaredMethods.contains(call.name + call.desc));
  }

  /** The JDK method that a call names or inherits; null when it is not the JDK's. */
  @Nullable JdkMember resolve(MethodInsnNode call) {
    boolean isStatic = call.getOpcode() == Opcodes.INVOKESTATIC;
    if (call.name.equals("<init>")) {
      return isSubmitted(call.owner)
          ? null
          : resolve(call.owner, JdkMember.CONSTRUCTOR, call.desc, false);
    }
    return resolve(call.owner, call.name, call.desc, isStatic);
  }

  @Nullable JdkMember resolve(String owner, String name, String descriptor, boolean isStatic) {
    if (!isSubmitted(owner)) {
      Class<?> type = owner.startsWith("[") ? Object.class : jdkClass(owner);
      return type == null ? null : new JdkMember(type, name, descriptor, isStatic);
    }
    for (String ancestor : submitted.ancestors(owner)) {
      ClassNode node = submitted.find(ancestor);
      Class<?> type = node == null ? jdkClass(ancestor) : null;
      if (node != null && declares(node, name, descriptor)) {
        return null;
      }
      if (type != null && has(type, name, descriptor)) {
        return new JdkMember(type, name, descriptor, isStatic);
      }
    }
    return null;
  }

  /** The methods of the submitted interfaces that a class implements. */
  List<MethodNode> promisedMethods(ClassNode type) {
    return submitted
        .lineage(type.name)
        .filter(node -> Bytecode.has(node.access, Opcodes.ACC_INTERFACE))
        .flatMap(node -> node.methods.stream())
        .toList();
  }

  /** Whether the class is a collection or map that inherits methods from the JDK, and no store. */
  boolean buildsOnAbstractContainer(ClassNode type) {
    boolean container = false;
    for (String ancestor : submitted.ancestors(type.name)) {
      Class<?> base = isSubmitted(ancestor) ? null : jdkClass(ancestor);
      if (base != null
          && (Collection.class.isAssignableFrom(base) || Map.class.isAssignableFrom(base))) {
        if (!Modifier.isAbstract(base.getModifiers())) {
          return false;
        }
        container = true;
      }
    }
    return container;
  }

  static boolean declares(ClassNode type, String name, String descriptor) {
    for (MethodNode method : type.methods) {
      if (method.name.equals(name) && method.desc.equals(descriptor)) {
        return true;
      }
    }
    for (FieldNode field : type.fields) {
      if (field.name.equals(name) && field.desc.equals(descriptor)) {
        return true;
      }
    }
    return false;
  }

  private static boolean has(Class<?> type, String name, String descriptor) {
    if (descriptor.charAt(0) == '(') {
      return method(type, name, descriptor) != null;
    }
    for (Field field : type.getFields()) {
      if (field.getName().equals(name)) {
        return true;
      }
    }
    return false;
  }

  /** The public or protected method that a JDK class declares or inherits. */
  static @Nullable Method method(Class<?> type, String name, String descriptor) {
    for (Class<?> ancestor : new JdkMember(type, name, descriptor, false).lineage()) {
      for (Method method : ancestor.getDeclaredMethods()) {
        if (method.getName().equals(name)
            && (method.getModifiers() & (Modifier.PUBLIC | Modifier.PROTECTED)) != 0
            && Type.getMethodDescriptor(method).equals(descriptor)) {
          return method;
        }
      }
    }
    return null;
  }
}
