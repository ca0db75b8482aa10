package tally.worker.instrument.jdk;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import tally.worker.instrument.tables.JdkMember;
import tally.worker.runtime.prices.Tolls;

/**
 * Turns what submitted classes get from the JDK without a call into calls that can be rewritten.
 */
final class InheritedMethods {
  private static final String TOLLS = Type.getInternalName(Tolls.class);
  private static final Set<String> ITERATORS =
      Set.of("iterator()Ljava/util/Iterator;", "listIterator(I)Ljava/util/ListIterator;");

  private InheritedMethods() {}

  static void spellOut(List<ClassNode> classes, JdkInheritance hierarchy) {
    for (ClassNode type : classes) {
      for (MethodNode method : type.methods) {
        for (AbstractInsnNode instruction : method.instructions) {
          if (instruction instanceof MethodInsnNode call) {
            pinSuperHash(call, hierarchy);
          }
        }
      }
    }
    for (ClassNode type : classes) {
      if ((type.access & Opcodes.ACC_INTERFACE) == 0) {
        forwardPromises(type, hierarchy);
        addHashCode(type, hierarchy);
      }
    }
  }

  /**
   * Makes a submitted collection's iterators, and a map's entries, charge for each item. It follows
   * the rewriting of calls, which would refuse these.
   */
  static void tollWalks(ClassNode type, JdkInheritance hierarchy) {
    for (MethodNode method : type.methods) {
      boolean entries = method.name.equals("entrySet") && method.desc.equals("()Ljava/util/Set;");
      boolean walks = entries || ITERATORS.contains(method.name + method.desc);
      if (!walks || !hierarchy.buildsOnAbstractContainer(type)) {
        continue;
      }
      String toll =
          entries
              ? "(Ljava/util/Set;)Ljava/util/Set;"
              : "(Ljava/util/Iterator;)Ljava/util/Iterator;";
      for (AbstractInsnNode instruction : method.instructions.toArray()) {
        if (instruction.getOpcode() == Opcodes.ARETURN) {
          // The verifier takes any object for any interface, so the result needs no cast.
          method.instructions.insertBefore(
              instruction,
              new MethodInsnNode(
                  Opcodes.INVOKESTATIC, TOLLS, entries ? "lentSet" : "lent", toll, false));
        }
      }
    }
  }

  private static void pinSuperHash(MethodInsnNode call, JdkInheritance hierarchy) {
    if (call.getOpcode() == Opcodes.INVOKESPECIAL
        && call.name.equals("hashCode")
        && isIdentityHash(hierarchy.resolve(call))) {
      MethodInsnNode identity = identityHash();
      call.setOpcode(identity.getOpcode());
      call.owner = identity.owner;
      call.name = identity.name;
      call.desc = identity.desc;
    }
  }

  /** A submitted interface may be implemented by a method of a JDK superclass. */
  private static void forwardPromises(ClassNode type, JdkInheritance hierarchy) {
    for (MethodNode promised : hierarchy.promisedMethods(type)) {
      if ((promised.access & (Opcodes.ACC_STATIC | Opcodes.ACC_PRIVATE)) != 0) {
        continue;
      }
      Method inherited =
          declaration(hierarchy.resolve(type.name, promised.name, promised.desc, false));
      if (inherited != null
          && !inherited.getDeclaringClass().isInterface()
          && (inherited.getModifiers() & (Modifier.FINAL | Modifier.ABSTRACT)) == 0
          && !promised.name.equals("hashCode")) {
        add(
            type,
            promised.name,
            promised.desc,
            new MethodInsnNode(
                Opcodes.INVOKESPECIAL, type.superName, promised.name, promised.desc, false));
      }
    }
  }

  /** A hash table in the JDK calls hashCode itself, where no call can be rewritten. */
  private static void addHashCode(ClassNode type, JdkInheritance hierarchy) {
    if (!hierarchy.isSubmitted(type.superName)
        && isIdentityHash(hierarchy.resolve(type.name, "hashCode", "()I", false))) {
      add(type, "hashCode", "()I", identityHash());
    }
  }

  private static boolean isIdentityHash(@Nullable JdkMember member) {
    Method method = declaration(member);
    return method != null && method.getDeclaringClass() == Object.class;
  }

  private static @Nullable Method declaration(@Nullable JdkMember member) {
    return member == null
        ? null
        : JdkInheritance.method(member.owner(), member.name(), member.descriptor());
  }

  private static MethodInsnNode identityHash() {
    return new MethodInsnNode(
        Opcodes.INVOKESTATIC,
        "java/lang/System",
        "identityHashCode",
        "(Ljava/lang/Object;)I",
        false);
  }

  private static void add(ClassNode type, String name, String descriptor, MethodInsnNode call) {
    MethodNode method =
        new MethodNode(Opcodes.ACC_PUBLIC | Opcodes.ACC_SYNTHETIC, name, descriptor, null, null);
    Bridges.passOn(method, call);
    type.methods.add(method);
  }
}
