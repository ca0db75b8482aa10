package tally.worker.junit.rewrite;

import java.util.function.BiPredicate;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import tally.worker.instrument.jdk.Bridges;

/** Has {@code Math::random} and {@code Date::new} rewritten as the calls that they stand for. */
final class MethodReferenceRewriter {
  private MethodReferenceRewriter() {}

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
        Handle bridged = new Bridges(type).forReference(target, dynamic.desc, 0);
        MethodNode bridge = type.methods.get(type.methods.size() - 1);
        // A bridge ends by making its call and returning.
        if (redirect.test((MethodInsnNode) bridge.instructions.getLast().getPrevious(), bridge)) {
          dynamic.bsmArgs[i] = bridged;
        } else {
          type.methods.remove(bridge);
        }
      }
    }
  }
}
