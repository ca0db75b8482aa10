package tally.worker.instrument.jdk;

import static tally.worker.instrument.tables.Operands.OBJECT;

import org.objectweb.asm.Handle;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodNode;
import tally.worker.instrument.tables.Operands;
import tally.worker.runtime.pins.Records;

/** Replaces the toString, hashCode and equals that the JDK would generate for a record. */
public final class RecordMethods {
  private static final String RECORDS = Type.getInternalName(Records.class);
  private static final int FIRST_GETTER = 2;

  private RecordMethods() {}

  /** Whether this is one of the three, which no line of source spells out. */
  public static boolean isGenerated(MethodNode method) {
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction instanceof InvokeDynamicInsnNode call && is(call)) {
        return true;
      }
    }
    return false;
  }

  static boolean is(InvokeDynamicInsnNode call) {
    return call.bsm.getOwner().equals("java/lang/runtime/ObjectMethods");
  }

  static void rewrite(InvokeDynamicInsnNode call, MethodEditor editor) {
    Operands operands = editor.begin(call.name);
    InstructionAdapter code = operands.code();
    operands.storeArguments(Type.getArgumentTypes(call.desc));
    switch (call.name) {
      case "hashCode" -> {
        pushComponents(call, "a", operands);
        code.invokestatic(RECORDS, "hash", "([Ljava/lang/Object;)I", false);
      }
      case "toString" -> {
        pushComponents(call, "a", operands);
        code.aconst(call.bsmArgs[1]);
        operands.load("a");
        code.invokestatic(
            RECORDS,
            "text",
            "([Ljava/lang/Object;Ljava/lang/String;Ljava/lang/Object;)Ljava/lang/String;",
            false);
      }
      default -> {
        // Without a branch: what is no such record is swapped for this one, and then rejected.
        operands.load("a");
        operands.load("b");
        code.invokestatic(
            RECORDS,
            "likeFirst",
            "(Ljava/lang/Object;Ljava/lang/Object;)Ljava/lang/Object;",
            false);
        code.checkcast(operands.typeOf("a"));
        operands.store("other", operands.typeOf("a"));
        operands.load("other");
        operands.load("b");
        pushComponents(call, "a", operands);
        pushComponents(call, "other", operands);
        code.invokestatic(
            RECORDS,
            "equal",
            "(Ljava/lang/Object;Ljava/lang/Object;[Ljava/lang/Object;[Ljava/lang/Object;)Z",
            false);
      }
    }
    editor.replace(call, operands);
  }

  private static void pushComponents(InvokeDynamicInsnNode call, String holder, Operands operands) {
    InstructionAdapter code = operands.code();
    code.iconst(call.bsmArgs.length - FIRST_GETTER);
    code.newarray(OBJECT);
    for (int i = FIRST_GETTER; i < call.bsmArgs.length; i++) {
      Handle field = (Handle) call.bsmArgs[i];
      code.dup();
      code.iconst(i - FIRST_GETTER);
      operands.load(holder);
      code.getfield(field.getOwner(), field.getName(), field.getDesc());
      operands.convert(Type.getType(field.getDesc()), OBJECT);
      code.astore(OBJECT);
    }
  }
}
