package tally.worker.instrument;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.MultiANewArrayInsnNode;
import org.objectweb.asm.tree.TypeInsnNode;

/** Prices the instructions that make objects and arrays. */
final class AllocationMetering {
  /** The element types of {@code newarray}, from {@link Opcodes#T_BOOLEAN} on. */
  private static final String PRIMITIVES = "ZCFDBSIJ";

  private AllocationMetering() {}

  static boolean creates(AbstractInsnNode instruction) {
    int opcode = instruction.getOpcode();
    return (opcode >= Opcodes.NEW && opcode <= Opcodes.ANEWARRAY)
        || opcode == Opcodes.MULTIANEWARRAY;
  }

  /** Whether this makes one object, or one array whose length is a small constant. */
  static boolean isSmall(ControlFlow flow, int at) {
    int opcode = flow.get(at).getOpcode();
    if (opcode == Opcodes.NEW) {
      return true;
    }
    int before = flow.get(at - 1).getOpcode();
    return opcode != Opcodes.MULTIANEWARRAY
        && flow.blockEnd(at - 1) > at
        && before >= Opcodes.ICONST_0
        && before <= Opcodes.BIPUSH;
  }

  /** Code to put before the instruction. It may use the local variables from {@code spare} on. */
  static InsertedCode price(AbstractInsnNode instruction, int spare) {
    if (instruction.getOpcode() == Opcodes.NEW) {
      return new InsertedCode().hook("newObject", "()V");
    } else if (instruction instanceof MultiANewArrayInsnNode arrays) {
      return priceArrays(arrays, spare);
    }
    Type element =
        instruction instanceof TypeInsnNode objects
            ? Type.getObjectType(objects.desc)
            : primitive(((IntInsnNode) instruction).operand);
    return new InsertedCode()
        .plain(Opcodes.DUP)
        .push(bytes(element))
        .constant(name(element) + "[]")
        .hook("newArray", "(IILjava/lang/String;)V");
  }

  private static InsertedCode priceArrays(MultiANewArrayInsnNode arrays, int spare) {
    InsertedCode code = new InsertedCode();
    for (int level = arrays.dims - 1; level >= 0; level--) {
      code.local(Opcodes.ISTORE, spare + level);
    }
    code.push(arrays.dims).add(new IntInsnNode(Opcodes.NEWARRAY, Opcodes.T_INT));
    for (int level = 0; level < arrays.dims; level++) {
      code.plain(Opcodes.DUP)
          .push(level)
          .local(Opcodes.ILOAD, spare + level)
          .plain(Opcodes.IASTORE);
    }
    code.push(bytes(Type.getType(arrays.desc.substring(arrays.dims))));
    code.constant(name(Type.getType(arrays.desc))).hook("newArrays", "([IILjava/lang/String;)V");
    for (int level = 0; level < arrays.dims; level++) {
      code.local(Opcodes.ILOAD, spare + level);
    }
    return code;
  }

  private static Type primitive(int operand) {
    return Type.getType(String.valueOf(PRIMITIVES.charAt(operand - Opcodes.T_BOOLEAN)));
  }

  private static String name(Type type) {
    String name = type.getClassName();
    return "new " + name.substring(Math.max(name.lastIndexOf('.'), name.lastIndexOf('$')) + 1);
  }

  private static int bytes(Type slot) {
    return switch (slot.getSort()) {
      case Type.BOOLEAN, Type.BYTE -> 1;
      case Type.CHAR, Type.SHORT -> 2;
      case Type.LONG, Type.DOUBLE -> 8;
      default -> 4;
    };
  }
}
