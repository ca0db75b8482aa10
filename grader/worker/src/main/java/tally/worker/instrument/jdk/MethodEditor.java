package tally.worker.instrument.jdk;

import java.util.Collections;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import tally.worker.instrument.tables.JdkMember;
import tally.worker.instrument.tables.Operands;
import tally.worker.runtime.meter.Meter;
import tally.worker.runtime.prices.Charges;

/** Edits one method in ways that keep its stack map frames valid. */
final class MethodEditor {
  static final String METER = Type.getInternalName(Meter.class);
  static final String CHARGES = Type.getInternalName(Charges.class);

  private final MethodNode method;
  private final int firstSpareLocal;
  private final Set<AbstractInsnNode> concatenations;

  MethodEditor(MethodNode method) {
    this.method = method;
    this.firstSpareLocal = method.maxLocals;
    this.concatenations = InlineConcatenations.in(method);
  }

  /** A call's name, as its author would know it. */
  String shown(MethodInsnNode call, JdkMember member) {
    if (concatenations.contains(call)) {
      return Concatenation.NAME;
    }
    return call.owner.startsWith("[") ? "array " + call.name : member.shown();
  }

  /** Starts the code that is to replace one instruction. */
  Operands begin(String call) {
    return new Operands(call, firstSpareLocal);
  }

  void replace(AbstractInsnNode instruction, Operands replacement) {
    method.maxLocals = Math.max(method.maxLocals, replacement.locals());
    method.instructions.insertBefore(instruction, replacement.instructions());
    method.instructions.remove(instruction);
  }

  /** Stops the check just before the instruction would run. */
  void refuse(AbstractInsnNode instruction, String message) {
    InsnList refusal = new InsnList();
    refusal.add(new LdcInsnNode(message));
    refusal.add(
        new MethodInsnNode(Opcodes.INVOKESTATIC, METER, "refuse", "(Ljava/lang/String;)V", false));
    if (instruction.getOpcode() == Opcodes.NEW) {
      refusal.add(relabel(instruction));
    }
    method.instructions.insertBefore(instruction, refusal);
  }

  /** Frames name an unconstructed object by the label of its NEW, so that label must move along. */
  private LabelNode relabel(AbstractInsnNode creation) {
    LabelNode moved = new LabelNode();
    for (AbstractInsnNode before = creation.getPrevious();
        before != null && before.getOpcode() < 0;
        before = before.getPrevious()) {
      if (before instanceof LabelNode) {
        for (AbstractInsnNode instruction : method.instructions) {
          if (instruction instanceof FrameNode frame
              && frame.stack != null
              && frame.local != null) {
            Collections.replaceAll(frame.stack, before, moved);
            Collections.replaceAll(frame.local, before, moved);
          }
        }
      }
    }
    return moved;
  }
}
