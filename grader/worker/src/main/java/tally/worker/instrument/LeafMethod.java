package tally.worker.instrument;

import java.util.Set;
import java.util.function.Predicate;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import tally.worker.runtime.meter.CodeMap;

/**
 * Meters a straight run of code that reaches no other metered code and no price, such as a getter
 * or a comparator. It is counted whole as it begins, and stays small enough for the JIT to inline.
 */
final class LeafMethod {
  private static final Set<String> SUPER_CALLS =
      Set.of("java/lang/Object.<init>", "java/lang/Record.<init>");

  /** These call nothing back. */
  private static final Set<String> SELF_CONTAINED =
      Set.of(
          "java/lang/Integer.intValue",
          "java/lang/Integer.compare",
          "java/lang/Integer.compareTo",
          "java/lang/Integer.valueOf",
          "java/lang/Long.longValue",
          "java/lang/Long.compare",
          "java/lang/Long.valueOf",
          "java/lang/Double.doubleValue",
          "java/lang/Double.compare",
          "java/lang/Double.valueOf",
          "java/lang/Character.charValue",
          "java/lang/Character.compare",
          "java/lang/String.length",
          "java/lang/String.charAt",
          "java/lang/Math.abs",
          "java/lang/Math.min",
          "java/lang/Math.max",
          "java/lang/Math.sqrt",
          "java/lang/Math.hypot");

  private LeafMethod() {}

  /**
   * Whether the method is one. An exception must be charged to one line, wherever it comes from.
   *
   * @param metered whether a class is submitted or given; a use of any other may be refused
   * @param leftAlone whether a call has no price, stand-in or ban in this exercise
   */
  static boolean is(
      ControlFlow flow, Predicate<String> metered, Predicate<MethodInsnNode> leftAlone) {
    if (flow.blockCount() > 1 || flow.size() > Short.MAX_VALUE) {
      return false;
    }
    int firstCall = firstCall(flow);
    for (int at = 0; at < flow.size(); at++) {
      AbstractInsnNode instruction = flow.get(at);
      int opcode = instruction.getOpcode();
      if (instruction instanceof MethodInsnNode call) {
        String name = call.owner + "." + call.name;
        boolean known = SELF_CONTAINED.contains(name) || (SUPER_CALLS.contains(name) && at == 1);
        if (!known || !leftAlone.test(call) || flow.line(at) != flow.line(firstCall)) {
          return false;
        }
      } else if (AllocationMetering.creates(instruction)
          || opcode == Opcodes.INVOKEDYNAMIC
          || opcode == Opcodes.GETSTATIC
          || opcode == Opcodes.PUTSTATIC
          || opcode == Opcodes.MONITORENTER
          || (instruction instanceof FieldInsnNode field && !metered.test(field.owner))) {
        return false;
      }
    }
    return firstCall < 0 || !flow.mayThrow(0, firstCall);
  }

  static void meter(MethodNode method, ControlFlow flow, MethodMap numbers) {
    LabelNode first = new LabelNode();
    LabelNode start = new LabelNode();
    InsertedCode enter = new InsertedCode().add(first);
    if (flow.line(0) > 0) {
      enter.add(new LineNumberNode(flow.line(0), first));
    }
    enter.hook("enterLeaf", "()V").push(numbers.block(0)).push(flow.size()).hook("leaf", "(II)V");
    method.instructions.insert(enter.list());
    // No handler may cover the call to super.
    int from = method.name.equals("<init>") ? 2 : 0;
    if (flow.mayThrow(from, flow.size())) {
      LabelNode handler = new LabelNode();
      Object[] stack = {"java/lang/Throwable"};
      int firstCall = firstCall(flow);
      InsertedCode unwind = new InsertedCode().add(handler);
      unwind.add(new FrameNode(Opcodes.F_NEW, 0, new Object[0], 1, stack));
      unwind.push(firstCall < 0 ? CodeMap.NOWHERE : numbers.site(firstCall));
      unwind.hook("unwindLeaf", "(Ljava/lang/Throwable;I)Ljava/lang/Throwable;");
      method.instructions.insertBefore(flow.get(from), start);
      method.instructions.add(unwind.plain(Opcodes.ATHROW).list());
      method.tryCatchBlocks.add(new TryCatchBlockNode(start, handler, handler, null));
    }
  }

  private static int firstCall(ControlFlow flow) {
    for (int at = 0; at < flow.size(); at++) {
      if (flow.get(at) instanceof MethodInsnNode) {
        return at;
      }
    }
    return -1;
  }
}
