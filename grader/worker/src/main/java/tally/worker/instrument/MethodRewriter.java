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
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import tally.worker.runtime.meter.CodeMap;
import tally.worker.runtime.meter.Meter;

/** Meters one method. Nothing that it inserts branches, so javac's stack map frames stay right. */
final class MethodRewriter {
  private final ClassNode type;
  private final MethodNode method;
  private final Role role;
  private final CodeMapBuilder map;
  private final InsnList code;
  private final Flow flow;
  private final Locals locals;

  MethodRewriter(ClassNode type, MethodNode method, Role role, CodeMapBuilder map) {
    this.type = type;
    this.method = method;
    this.role = role;
    this.map = map;
    code = method.instructions;
    flow = new Flow(method);
    locals = new Locals(method.maxLocals);
  }

  void rewrite() {
    if (role.detail() == Detail.FULL || role.detail() == Detail.LIGHT) {
      meter();
    } else if (role.detail() == Detail.REFUSED
        || flow.hasLoop()
        || !method.tryCatchBlocks.isEmpty()) {
      refuse();
    }
    for (AbstractInsnNode instruction : code.toArray()) {
      if (instruction instanceof MethodInsnNode call && asksAboutAssertions(call)) {
        code.insertBefore(call, new InsnNode(Opcodes.POP));
        code.set(call, new InsnNode(Opcodes.ICONST_0));
      }
    }
  }

  private void meter() {
    MethodMap numbers = new MethodMap(type, method, flow, role, map);
    Map<LabelNode, LabelNode> creations = labelCreations();
    Handlers handlers = new Handlers(method, flow);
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
    code.insert(hit(numbers.callCounter()).list());
    new Boundary(type, method, flow, role, locals).add(map.addMethod());
  }

  private Code count(int start, MethodMap numbers) {
    Code count = new Code();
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
    return count.add(hit(numbers.block(start)));
  }

  private static Code hit(int block) {
    return block == CodeMap.NONE
        ? new Code()
        : new Code()
            .hookField(GETSTATIC, "HITS", "[J")
            .push(block)
            .plain(DUP2, LALOAD, LCONST_1, LADD, LASTORE);
  }

  private void meterInstructions(int start, MethodMap numbers) {
    boolean full = role.detail() == Detail.FULL;
    int announced = CodeMap.NOWHERE;
    for (int at = start; at < flow.blockEnd(start); at++) {
      AbstractInsnNode instruction = flow.get(at);
      int opcode = instruction.getOpcode();
      boolean calls = opcode >= Opcodes.INVOKEVIRTUAL && opcode <= Opcodes.INVOKEDYNAMIC;
      boolean creates = Creations.creates(instruction);
      boolean newLine = full ? numbers.site(at) != announced : announced == CodeMap.NOWHERE;
      if ((calls || creates || opcode == GETSTATIC) && newLine) {
        announced = numbers.site(at);
        insertBefore(at, new Code().announce(announced));
      }
      if (creates && (full || !Creations.isSmall(flow, at))) {
        insertBefore(at, Creations.price(instruction, locals.spare()));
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

  private void insertBefore(int at, Code inserted) {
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
        new Code()
            .constant(name + " in " + type.sourceFile + " is too large to measure. Split it up.")
            .call(Meter.class, "refuse", "(Ljava/lang/String;)V")
            .plain(Opcodes.ACONST_NULL, Opcodes.ATHROW)
            .list());
  }

  private static boolean asksAboutAssertions(MethodInsnNode call) {
    return call.name.equals("desiredAssertionStatus") && call.owner.equals("java/lang/Class");
  }
}
