package tally.engine.run;

import java.util.function.BiPredicate;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.GeneratorAdapter;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Has {@code Math::random} and {@code Date::new} rewritten as the calls that they stand for. */
final class MethodReferences {
  private static final int ACCESS =
      Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC;

  private MethodReferences() {}

  /**
   * @param redirect rewrites a call within its method, and says whether it did
   */
  static void redirect(
      InvokeDynamicInsnNode dynamic,
      ClassNode type,
      BiPredicate<MethodInsnNode, MethodNode> redirect) {
    for (int i = 0; i < dynamic.bsmArgs.length; i++) {
      if (dynamic.bsmArgs[i] instanceof Handle target
          && target.getOwner().startsWith("java/")
          && (target.getTag() == Opcodes.H_INVOKESTATIC
              || target.getTag() == Opcodes.H_NEWINVOKESPECIAL)) {
        MethodNode bridge = bridge("pinned$" + type.methods.size(), target);
        if (redirect.test((MethodInsnNode) bridge.instructions.getLast().getPrevious(), bridge)) {
          type.methods.add(bridge);
          boolean inInterface = (type.access & Opcodes.ACC_INTERFACE) != 0;
          dynamic.bsmArgs[i] =
              new Handle(Opcodes.H_INVOKESTATIC, type.name, bridge.name, bridge.desc, inInterface);
        }
      }
    }
  }

  /** A method that ends by calling the target and returning. */
  private static MethodNode bridge(String name, Handle target) {
    boolean constructs = target.getTag() == Opcodes.H_NEWINVOKESPECIAL;
    Type owner = Type.getObjectType(target.getOwner());
    String descriptor =
        constructs
            ? Type.getMethodDescriptor(owner, Type.getArgumentTypes(target.getDesc()))
            : target.getDesc();
    MethodNode bridge = new MethodNode(ACCESS, name, descriptor, null, null);
    GeneratorAdapter code = new GeneratorAdapter(bridge, ACCESS, name, descriptor);
    if (constructs) {
      code.newInstance(owner);
      code.dup();
    }
    code.loadArgs();
    code.visitMethodInsn(
        constructs ? Opcodes.INVOKESPECIAL : Opcodes.INVOKESTATIC,
        target.getOwner(),
        target.getName(),
        target.getDesc(),
        target.isInterface());
    code.returnValue();
    bridge.maxLocals = Type.getArgumentsAndReturnSizes(descriptor) >> 2;
    bridge.maxStack = bridge.maxLocals + 2;
    return bridge;
  }
}
