package tally.worker.instrument;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;

/** Finds the lines that build text in a local variable whose only use is to be printed. */
final class PrintedText {
  private static final Set<String> BUILDERS =
      Set.of("java/lang/StringBuilder", "java/lang/StringBuffer");
  private static final Set<String> TO_TEXT =
      Set.of("toString", "deepToString", "format", "formatted", "join");

  private PrintedText() {}

  /** {@code printing} holds the lines of the method's print statements. */
  static BitSet lines(MethodNode method, BitSet printing) {
    ControlFlow flow = new ControlFlow(method);
    Map<Integer, BitSet> reads = new HashMap<>();
    Map<Integer, BitSet> writes = new HashMap<>();
    BitSet appends = new BitSet();
    for (int at = 1; at < flow.size(); at++) {
      AbstractInsnNode before = flow.get(at - 1);
      if (before instanceof VarInsnNode local && local.getOpcode() == Opcodes.ALOAD) {
        reads.computeIfAbsent(local.var, unused -> new BitSet()).set(flow.line(at - 1));
      } else if (makesText(before) && flow.get(at).getOpcode() == Opcodes.POP) {
        appends.set(flow.line(at));
      } else if (makesText(before)
          && flow.get(at) instanceof VarInsnNode local
          && local.getOpcode() == Opcodes.ASTORE) {
        writes.computeIfAbsent(local.var, unused -> new BitSet()).set(flow.line(at));
      }
    }
    BitSet lines = new BitSet();
    writes.forEach(
        (variable, written) -> {
          BitSet read = reads.getOrDefault(variable, new BitSet());
          BitSet otherUses = (BitSet) read.clone();
          otherUses.andNot(printing);
          otherUses.andNot(written);
          otherUses.andNot(appends);
          if (read.intersects(printing) && otherUses.isEmpty()) {
            lines.or(read);
            lines.or(written);
          }
        });
    return lines;
  }

  private static boolean makesText(AbstractInsnNode instruction) {
    return instruction instanceof MethodInsnNode call
        ? BUILDERS.contains(call.owner) || TO_TEXT.contains(call.name)
        : instruction instanceof InvokeDynamicInsnNode dynamic
            && dynamic.name.startsWith("makeConcat");
  }
}
