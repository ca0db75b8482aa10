package tally.worker.junit.rewrite;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import tally.worker.runtime.pins.PinnedOrder;

/**
 * Has the checks' Set.of and Map.of keep the order given. The JDK shuffles them anew in each JVM,
 * which would put a student's cases under the names of others.
 */
final class OrderCallRewriter {
  private static final String ORDERS = Type.getInternalName(PinnedOrder.class);
  private static final String OBJECTS = "([Ljava/lang/Object;)";
  private static final int ACCESS =
      Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC;

  private OrderCallRewriter() {}

  /** Says whether the call was one to redirect. */
  static boolean redirect(MethodInsnNode call, ClassNode type) {
    switch (call.owner + "." + call.name) {
      case "java/util/Set.of" -> wrap(call, type, "setInOrder");
      case "java/util/Set.copyOf" -> wrap(call, type, "copyOfSet");
      case "java/util/Map.of" -> wrap(call, type, "mapInOrder");
      case "java/util/Map.ofEntries" -> wrap(call, type, "entriesInOrder");
      case "java/util/Map.copyOf" -> wrap(call, type, "copyOfMap");
      case "java/util/stream/Collectors.toUnmodifiableSet" -> collect(call, type, "toOrderedSet");
      case "java/util/stream/Collectors.toUnmodifiableMap" -> collect(call, type, "toOrderedMap");
      default -> {
        return false;
      }
    }
    return true;
  }

  /** The JDK's method still runs, to refuse nulls and duplicates. */
  private static void wrap(MethodInsnNode call, ClassNode type, String ordered) {
    GeneratorAdapter code = addMethod(type, call.desc);
    code.loadArgs();
    code.visitMethodInsn(Opcodes.INVOKESTATIC, call.owner, call.name, call.desc, call.itf);
    code.pop();
    String descriptor = call.desc;
    if (call.name.equals("of") && !descriptor.startsWith(OBJECTS)) {
      code.loadArgArray();
      descriptor = OBJECTS + Type.getReturnType(descriptor);
    } else {
      code.loadArgs();
    }
    code.visitMethodInsn(Opcodes.INVOKESTATIC, ORDERS, ordered, descriptor, false);
    finish(code, call, type);
  }

  private static void collect(MethodInsnNode call, ClassNode type, String ordered) {
    GeneratorAdapter code = addMethod(type, call.desc);
    code.loadArgs();
    String descriptor =
        Type.getMethodDescriptor(Type.getType(Object.class), code.getArgumentTypes());
    code.visitMethodInsn(Opcodes.INVOKESTATIC, ORDERS, ordered, descriptor, false);
    code.checkCast(code.getReturnType());
    finish(code, call, type);
  }

  private static GeneratorAdapter addMethod(ClassNode type, String descriptor) {
    MethodNode method =
        new MethodNode(ACCESS, "ordered$" + type.methods.size(), descriptor, null, null);
    type.methods.add(method);
    return new GeneratorAdapter(method, ACCESS, method.name, descriptor);
  }

  private static void finish(GeneratorAdapter code, MethodInsnNode call, ClassNode type) {
    code.returnValue();
    call.owner = type.name;
    call.name = code.getName();
    call.itf = (type.access & Opcodes.ACC_INTERFACE) != 0;
  }
}
