package tally.worker.instrument.jdk;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Finds the calls that javac writes for string {@code +}: a new StringBuilder, appends and a
 * toString in one expression. Their price must not be blamed on StringBuilder, which is the cure.
 */
final class InlineConcatenations {
  private InlineConcatenations() {}

  static Set<AbstractInsnNode> in(MethodNode method) {
    Set<AbstractInsnNode> found = new HashSet<>();
    Deque<List<AbstractInsnNode>> open = new ArrayDeque<>();
    for (AbstractInsnNode instruction : method.instructions) {
      if (isCall(instruction, "<init>") && ((MethodInsnNode) instruction).desc.equals("()V")) {
        if (!endsExpression(next(instruction))) {
          open.push(new ArrayList<>());
        }
      } else if (isCall(instruction, "append") && !open.isEmpty()) {
        AbstractInsnNode next = next(instruction);
        open.element().add(instruction);
        if (isCall(next, "toString")) {
          found.addAll(open.pop());
          found.add(next);
        } else if (endsExpression(next)) {
          open.pop();
        }
      }
    }
    return found;
  }

  private static boolean isCall(@Nullable AbstractInsnNode instruction, String name) {
    return instruction instanceof MethodInsnNode call
        && call.owner.equals("java/lang/StringBuilder")
        && call.name.equals(name);
  }

  private static boolean endsExpression(@Nullable AbstractInsnNode instruction) {
    return instruction == null
        || switch (instruction.getOpcode()) {
          case Opcodes.POP, Opcodes.ASTORE, Opcodes.AASTORE, Opcodes.ARETURN -> true;
          case Opcodes.PUTFIELD, Opcodes.PUTSTATIC -> true;
          default -> false;
        };
  }

  private static @Nullable AbstractInsnNode next(AbstractInsnNode instruction) {
    AbstractInsnNode next = instruction.getNext();
    while (next != null && next.getOpcode() < 0) {
      next = next.getNext();
    }
    return next;
  }
}
