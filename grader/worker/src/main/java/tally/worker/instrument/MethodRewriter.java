package tally.worker.instrument;

import static org.objectweb.asm.Opcodes.DUP2;
import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.ISTORE;
import static org.objectweb.asm.Opcodes.LADD;
import static org.objectweb.asm.Opcodes.LALOAD;
import static org.objectweb.asm.Opcodes.LASTORE;
import static org.objectweb.asm.Opcodes.LCONST_1;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.IincInsnNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodNode;
import tally.worker.runtime.meter.CodeMap;
import tally.worker.runtime.meter.Meter;

/** Meters one method. Nothing that it inserts branches, so javac's stack map frames stay right. */
final class MethodRewriter {
  private final ClassNode type;
  private final MethodNode method;
  private final MeteringPlan plan;
  private final CodeMapBuilder map;
  private final InsnList code;
  private final ControlFlow flow;
  private final MeterLocals locals;

  MethodRewriter(ClassNode type, MethodNode method, MeteringPlan plan, CodeMapBuilder map) {
    this.type = type;
    this.method = method;
    this.plan = plan;
    this.map = map;
    code = method.instructions;
    flow = new ControlFlow(method);
    locals = new MeterLocals(method.maxLocals);
  }

  void rewrite() {
    if (plan.detail() == MeteringLevel.FULL || plan.detail() == MeteringLevel.LIGHT) {
      meter();
    } else if (plan.detail() == MeteringLevel.REFUSED
        || flow.hasLoop()
        || !method.tryCatchBlocks.isEmpty()) {
      refuse();
    }
  }

  private void meter() {
    MethodMap numbers = new MethodMap(type, method, flow, plan, map);
    FrameTracking tracking =
        plan.tracksMemory() ? new FrameTracking(type, method, flow, numbers, plan.given()) : null;
    Map<LabelNode, LabelNode> creations = labelCreations();
    HandlerGuards handlers = new HandlerGuards(method, flow);
    method.maxLocals = locals.spare();
    for (int start = 0; start < flow.size(); start = flow.blockEnd(start)) {
      if (!handlers.onlyUnlocks(start)) {
        insertBefore(start, handlers.guard(start, numbers.site(start)).add(count(start, numbers)));
        meterInstructions(start, numbers);
      }
    }
    for (AbstractInsnNode node : code) {
      if (node instanceof FrameNode frame) {
        frame.local = locals.after(relabel(frame.local, creations));
        frame.stack = relabel(frame.stack, creations);
      }
    }
    if (tracking != null) {
      tracking.insert();
    }
    code.insert(hit(numbers.callCounter()).list());
    new MethodEntryExit(type, method, flow, plan, locals).add(map.addMethod(method.name));
  }

  private InsertedCode count(int start, MethodMap numbers) {
    InsertedCode count = new InsertedCode();
    if (flow.loopEnd(start) > 0) {
      count.local(ILOAD, locals.pending()).push(numbers.site(start)).hook("loop", "(II)I");
      count.local(ISTORE, locals.pending());
    }
    int steps = flow.blockEnd(start) - start;
    if (steps <= Short.MAX_VALUE) {
      count.add(new IincInsnNode(locals.pending(), steps));
    } else {
      count.local(ILOAD, locals.pending()).push(steps).plain(IADD).local(ISTORE, locals.pending());
    }
    return count.add(
        numbers.block(start) == CodeMap.NONE ? arithmetic(start) : hit(numbers.block(start)));
  }

  /** A block that has no counter, as in a given jar, reports its arithmetic itself. */
  private InsertedCode arithmetic(int start) {
    int multiplications = flow.countInBlock(start, Opcodes.IMUL, Opcodes.DMUL);
    int divisions = flow.countInBlock(start, Opcodes.IDIV, Opcodes.DREM);
    return multiplications + divisions == 0 || plan.detail() != MeteringLevel.FULL
        ? new InsertedCode()
        : new InsertedCode().push(multiplications).push(divisions).hook("arithmetic", "(II)V");
  }

  private static InsertedCode hit(int block) {
    return block == CodeMap.NONE
        ? new InsertedCode()
        : new InsertedCode()
            .hookField(GETSTATIC, "HITS", "[J")
            .push(block)
            .plain(DUP2, LALOAD, LCONST_1, LADD, LASTORE);
  }

  private void meterInstructions(int start, MethodMap numbers) {
    boolean full = plan.detail() == MeteringLevel.FULL;
    int announced = CodeMap.NOWHERE;
    for (int at = start; at < flow.blockEnd(start); at++) {
      AbstractInsnNode instruction = flow.get(at);
      int opcode = instruction.getOpcode();
      boolean calls = opcode >= Opcodes.INVOKEVIRTUAL && opcode <= Opcodes.INVOKEDYNAMIC;
      boolean creates = AllocationMetering.creates(instruction);
      boolean newLine = full ? numbers.site(at) != announced : announced == CodeMap.NOWHERE;
      if ((calls || creates || opcode == GETSTATIC) && newLine) {
        announced = numbers.site(at);
        insertBefore(at, new InsertedCode().announce(announced));
      }
      if (creates && (full || !AllocationMetering.isSmall(flow, at))) {
        insertBefore(at, AllocationMetering.price(instruction, locals.spare()));
      }
    }
  }

  /** A frame names an object under construction by a label, which must stay on its {@code new}. */
  private Map<LabelNode, LabelNode> labelCreations() {
    Map<LabelNode, LabelNode> moved = new HashMap<>();
    for (int at = 0; at < flow.size(); at++) {
      if (flow.get(at).getOpcode() == Opcodes.NEW) {
        LabelNode own = new LabelNode();
        AbstractInsnNode before = flow.get(at).getPrevious();
        for (; before != null && before.getOpcode() < 0; before = before.getPrevious()) {
          if (before instanceof LabelNode label) {
            moved.put(label, own);
          }
        }
        code.insertBefore(flow.get(at), own);
      }
    }
    return moved;
  }

  private static List<Object> relabel(List<Object> types, Map<LabelNode, LabelNode> moved) {
    types.replaceAll(
        type -> type instanceof LabelNode label ? moved.getOrDefault(label, label) : type);
    return types;
  }

  private void insertBefore(int at, InsertedCode inserted) {
    AbstractInsnNode instruction = flow.get(at);
    boolean labelled = instruction.getOpcode() == Opcodes.NEW;
    code.insertBefore(labelled ? instruction.getPrevious() : instruction, inserted.list());
  }

  private void refuse() {
    String name = method.name.startsWith("<") ? "An initialiser" : "The method " + method.name;
    code.clear();
    method.tryCatchBlocks.clear();
    method.localVariables = null;
    method.visibleLocalVariableAnnotations = null;
    method.invisibleLocalVariableAnnotations = null;
    code.add(
        new InsertedCode()
            .constant(name + " in " + type.sourceFile + " is too large to measure. Split it up.")
            .call(Meter.class, "refuse", "(Ljava/lang/String;)V")
            .plain(Opcodes.ACONST_NULL, Opcodes.ATHROW)
            .list());
  }
}
