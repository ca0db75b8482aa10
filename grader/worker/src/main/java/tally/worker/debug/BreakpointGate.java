package tally.worker.debug;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.MethodTooLargeException;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import tally.protocol.job.Classes;
import tally.worker.bytecode.Bytecode;
import tally.worker.check.InputLog;

/**
 * Keeps line breakpoints from firing on any input but the one that is {@link InputLog#shown}. Each
 * method gets a second copy of its code, without line numbers, which runs for all other inputs. A
 * debugger can bind a line only to the original.
 */
public final class BreakpointGate {
  private BreakpointGate() {}

  public static Classes insert(Classes classes) {
    Map<String, byte[]> gated = new TreeMap<>();
    classes.byName().forEach((name, bytes) -> gated.put(name, insert(bytes)));
    return new Classes(gated);
  }

  /** A method that is too large to double is left as it is, and stops on every input. */
  private static byte[] insert(byte[] bytes) {
    Set<String> tooLarge = new HashSet<>();
    while (true) {
      ClassNode type = Bytecode.read(bytes, ClassReader.EXPAND_FRAMES);
      for (MethodNode method : type.methods) {
        if (method.instructions.size() > 0 && !tooLarge.contains(method.name + method.desc)) {
          insert(type.name, method);
        }
      }

      try {
        return Bytecode.write(type);
      } catch (MethodTooLargeException e) {
        if (!tooLarge.add(e.getMethodName() + e.getDescriptor())) {
          throw e;
        }
      }
    }
  }

  /** The copy goes first, because code before a method's first line number has no line. */
  private static void insert(String owner, MethodNode method) {
    Map<LabelNode, LabelNode> labels = new HashMap<>();
    for (AbstractInsnNode node : method.instructions) {
      if (node instanceof LabelNode label) {
        labels.put(label, new LabelNode());
      }
    }
    LabelNode original = new LabelNode();
    LabelNode entry = new LabelNode();
    InsnList copy = new InsnList();
    copy.add(entry);
    copy.add(
        new FieldInsnNode(Opcodes.GETSTATIC, Type.getInternalName(InputLog.class), "shown", "Z"));
    copy.add(new JumpInsnNode(Opcodes.IFNE, original));
    for (AbstractInsnNode node : method.instructions) {
      if (!(node instanceof LineNumberNode)) {
        copy.add(node.clone(labels));
      }
    }
    copy.add(original);
    Object[] locals = localsAtEntry(owner, method);
    copy.add(new FrameNode(Opcodes.F_NEW, locals.length, locals, 0, new Object[0]));
    // The original may begin with a frame too, and two cannot share an instruction.
    copy.add(new InsnNode(Opcodes.NOP));
    method.instructions.insert(copy);
    showParametersFrom(entry, method);
    for (TryCatchBlockNode block : List.copyOf(method.tryCatchBlocks)) {
      method.tryCatchBlocks.add(
          new TryCatchBlockNode(
              labels.get(block.start),
              labels.get(block.end),
              labels.get(block.handler),
              block.type));
    }
  }

  /** A debugger stops in the code that was put before the first statement, and must see them. */
  private static void showParametersFrom(LabelNode entry, MethodNode method) {
    int withThis = Type.getArgumentsAndReturnSizes(method.desc) >> 2;
    int slots = (method.access & Opcodes.ACC_STATIC) == 0 ? withThis : withThis - 1;
    if (method.localVariables != null) {
      method.localVariables.stream()
          .filter(variable -> variable.index < slots)
          .forEach(parameter -> parameter.start = entry);
    }
  }

  private static Object[] localsAtEntry(String owner, MethodNode method) {
    List<Object> locals = new ArrayList<>();
    if ((method.access & Opcodes.ACC_STATIC) == 0) {
      locals.add(method.name.equals("<init>") ? Opcodes.UNINITIALIZED_THIS : owner);
    }
    for (Type parameter : Type.getArgumentTypes(method.desc)) {
      locals.add(
          switch (parameter.getSort()) {
            case Type.LONG -> Opcodes.LONG;
            case Type.FLOAT -> Opcodes.FLOAT;
            case Type.DOUBLE -> Opcodes.DOUBLE;
            case Type.ARRAY, Type.OBJECT -> parameter.getInternalName();
            default -> Opcodes.INTEGER;
          });
    }
    return locals.toArray();
  }
}
