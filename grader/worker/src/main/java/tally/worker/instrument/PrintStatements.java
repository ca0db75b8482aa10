package tally.worker.instrument;

import java.util.BitSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Finds the statements that print, directly or through a helper such as {@code debug(String)}. */
final class PrintStatements {
  private static final Set<String> PRINTERS =
      Set.of("java/io/PrintStream", "java/io/PrintWriter", "java/lang/IO");

  private final Set<MethodKey> helpers = new HashSet<>();

  PrintStatements(List<ClassNode> classes) {
    for (ClassNode type : classes) {
      for (MethodNode method : type.methods) {
        if (method.desc.endsWith(")V") && onlyPrints(method)) {
          helpers.add(MethodKey.of(type, method));
        }
      }
    }
  }

  /** The lines of a method that print or that build what it prints. */
  BitSet lines(ClassNode type, MethodNode method) {
    boolean helper = helpers.contains(MethodKey.of(type, method));
    BitSet lines = new BitSet();
    BitSet statement = new BitSet();
    int line = 0;
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction instanceof LineNumberNode number) {
        line = number.line;
        statement.set(line);
        lines.set(line, helper || lines.get(line));
      } else if (instruction instanceof FieldInsnNode field
          && field.desc.equals("Ljava/io/PrintStream;")) {
        statement.clear();
        statement.set(line);
        statement.set(0);
      } else if (instruction instanceof MethodInsnNode call && prints(call)) {
        lines.set(line);
        // Line 0 marks a statement that began with System.out, perhaps some lines ago.
        if (statement.get(0)) {
          lines.or(statement);
        }
        statement.clear();
      }
    }
    if (!lines.isEmpty()) {
      lines.or(PrintedText.lines(method, lines));
    }
    return lines;
  }

  private boolean prints(MethodInsnNode call) {
    return printsDirectly(call)
        || helpers.contains(new MethodKey(call.owner, call.name, call.desc));
  }

  private static boolean printsDirectly(MethodInsnNode call) {
    return PRINTERS.contains(call.owner)
        && (call.name.startsWith("print") || call.name.equals("format"));
  }

  /** Whether a method prints, stores nothing, and calls only what builds or walks over text. */
  private static boolean onlyPrints(MethodNode method) {
    boolean prints = false;
    for (AbstractInsnNode instruction : method.instructions) {
      int opcode = instruction.getOpcode();
      if (opcode == Opcodes.PUTFIELD
          || opcode == Opcodes.PUTSTATIC
          || (opcode >= Opcodes.IASTORE && opcode <= Opcodes.SASTORE)) {
        return false;
      } else if (instruction instanceof MethodInsnNode call) {
        if (printsDirectly(call)) {
          prints = true;
        } else if (!call.owner.startsWith("java/lang/String")
            && !call.owner.equals("java/util/Iterator")
            && !Set.of("toString", "deepToString", "iterator", "size", "get").contains(call.name)) {
          return false;
        }
      }
    }
    return prints;
  }
}
