package tally.worker.instrument.jdk;

import static tally.worker.instrument.tables.Operands.STRING;

import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import tally.worker.instrument.tables.Operands;
import tally.worker.instrument.tables.PriceFormula;
import tally.worker.runtime.pins.IdentityHashes;
import tally.worker.runtime.prices.Sizes;

/**
 * Prices string {@code +} in a given jar, where javac has compiled it to {@code invokedynamic}.
 * Sources that Tally compiles use {@link InlineConcatenations} instead.
 */
final class Concatenation {
  static final String NAME = "string +";
  private static final int TYPICAL_NUMBER_LENGTH = 4;

  private Concatenation() {}

  static boolean is(InvokeDynamicInsnNode call) {
    return call.bsm.getOwner().equals("java/lang/invoke/StringConcatFactory");
  }

  static void rewrite(InvokeDynamicInsnNode call, MethodEditor editor) {
    Operands operands = editor.begin(NAME);
    Type[] parts = Type.getArgumentTypes(call.desc);
    operands.storeArguments(parts);
    List<String> names = operands.arguments();
    for (int i = 0; i < parts.length; i++) {
      if (Operands.isReference(parts[i]) && !parts[i].equals(STRING)) {
        operands.load(names.get(i));
        operands.load("call");
        operands
            .code()
            .invokestatic(
                Type.getInternalName(IdentityHashes.class),
                "written",
                "(Ljava/lang/Object;Ljava/lang/String;)Ljava/lang/String;",
                false);
        operands.store(names.get(i), STRING);
        parts[i] = STRING;
      }
    }
    charge(call, parts, operands);
    for (String name : names) {
      operands.load(name);
    }
    operands
        .code()
        .invokedynamic(call.name, Type.getMethodDescriptor(STRING, parts), call.bsm, call.bsmArgs);
    editor.replace(call, operands);
  }

  private static void charge(InvokeDynamicInsnNode call, Type[] parts, Operands operands) {
    int fixed = 0;
    for (Object constant : call.bsmArgs) {
      fixed += constant.toString().length();
    }
    operands.code().dconst(fixed);
    for (int i = 0; i < parts.length; i++) {
      if (parts[i].equals(STRING)) {
        operands.load(operands.arguments().get(i));
        operands
            .code()
            .invokestatic(
                Type.getInternalName(Sizes.class), "size", "(Ljava/lang/Object;)D", false);
      } else {
        operands.code().dconst(parts[i].equals(Type.CHAR_TYPE) ? 0 : TYPICAL_NUMBER_LENGTH);
      }
      operands.code().visitInsn(Opcodes.DADD);
    }
    operands.store("length", Type.DOUBLE_TYPE);
    PriceFormula.parse("fresh(length)").push(operands);
    operands.load("call");
    operands.code().invokestatic(MethodEditor.CHARGES, "pay", "(DLjava/lang/String;)V", false);
  }
}
