package tally.worker.instrument;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.VarInsnNode;
import tally.worker.runtime.meter.CodeMap;
import tally.worker.runtime.meter.Hooks;

/** A run of instructions to insert. */
final class InsertedCode {
  private static final String HOOKS = Type.getInternalName(Hooks.class);

  private final InsnList list = new InsnList();

  InsnList list() {
    return list;
  }

  InsertedCode add(AbstractInsnNode instruction) {
    list.add(instruction);
    return this;
  }

  InsertedCode add(InsertedCode more) {
    list.add(more.list);
    return this;
  }

  InsertedCode plain(int... opcodes) {
    for (int opcode : opcodes) {
      list.add(new InsnNode(opcode));
    }
    return this;
  }

  InsertedCode push(int value) {
    if (value >= -1 && value <= 5) {
      return plain(Opcodes.ICONST_0 + value);
    } else if (value == (byte) value) {
      return add(new IntInsnNode(Opcodes.BIPUSH, value));
    } else if (value == (short) value) {
      return add(new IntInsnNode(Opcodes.SIPUSH, value));
    }
    return constant(value);
  }

  InsertedCode constant(Object value) {
    return add(new LdcInsnNode(value));
  }

  InsertedCode local(int opcode, int index) {
    return add(new VarInsnNode(opcode, index));
  }

  InsertedCode increase(int variable, int amount) {
    if (amount == (short) amount) {
      return amount == 0 ? this : add(new IincInsnNode(variable, amount));
    }
    return local(Opcodes.ILOAD, variable)
        .push(amount)
        .plain(Opcodes.IADD)
        .local(Opcodes.ISTORE, variable);
  }

  InsertedCode jump(int opcode, LabelNode target) {
    return add(new JumpInsnNode(opcode, target));
  }

  /** Adds one to a counter, if there is one. */
  InsertedCode hit(int counter) {
    return counter == CodeMap.NONE
        ? this
        : hookField(Opcodes.GETSTATIC, "HITS", "[J")
            .push(counter)
            .plain(Opcodes.DUP2, Opcodes.LALOAD, Opcodes.LCONST_1, Opcodes.LADD, Opcodes.LASTORE);
  }

  InsertedCode hookField(int opcode, String name, String descriptor) {
    return add(new FieldInsnNode(opcode, HOOKS, name, descriptor));
  }

  /** Makes this the line that prices go to. Given code has no sites, and leaves its caller's. */
  InsertedCode announce(int site) {
    return site == CodeMap.NOWHERE ? this : push(site).hookField(Opcodes.PUTSTATIC, "site", "I");
  }

  InsertedCode hook(String name, String descriptor) {
    return add(new MethodInsnNode(Opcodes.INVOKESTATIC, HOOKS, name, descriptor));
  }

  InsertedCode call(Class<?> owner, String name, String descriptor) {
    return add(
        new MethodInsnNode(Opcodes.INVOKESTATIC, Type.getInternalName(owner), name, descriptor));
  }
}
