package tally.worker.instrument;

import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.ISTORE;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import tally.worker.runtime.meter.CodeMap;
import tally.worker.runtime.meter.Initialisers;
import tally.worker.runtime.meter.Meter;

/**
 * Meters one method: as a {@link LeafMethod} or by {@link EdgeCounting} where it can, and otherwise
 * with a counter in each block. All three give the same counts.
 */
final class MethodRewriter {
  private final ClassNode type;
  private final MethodNode method;
  private final MeteringPlan plan;
  private final CodeMapBuilder map;
  private final InsnList code;
  private final ControlFlow flow;
  private final @Nullable EdgeCounting edges;
  private final MeterLocals locals;

  MethodRewriter(ClassNode type, MethodNode method, MeteringPlan plan, CodeMapBuilder map) {
    this.type = type;
    this.method = method;
    this.plan = plan;
    this.map = map;
    code = method.instructions;
    flow = new ControlFlow(method);
    EdgeCounting counting = isPlain() ? EdgeCounting.of(method, flow) : null;
    boolean fits =
        counting != null && map.hasRoomFor(flow.blockCount() + 1 + counting.countersNeeded());
    edges = fits ? counting : null;
    locals = edges == null ? new MeterLocals(method.maxLocals, 0) : edges.locals();
  }

  /** The two tests are those of {@link LeafMethod#is}. */
  void rewrite(Predicate<String> metered, Predicate<MethodInsnNode> leftAlone) {
    boolean mayBeLeaf =
        isPlain()
            && !plan.given()
            && !plan.probe()
            && plan.cycle() == CodeMap.NONE
            && !method.name.equals("<clinit>")
            && !method.name.equals(Initialisers.RESET)
            && method.tryCatchBlocks.isEmpty()
            && map.hasRoomFor(2);
    if (mayBeLeaf && !flow.hasLoop() && LeafMethod.is(flow, metered, leftAlone)) {
      LeafMethod.meter(method, flow, new MethodMap(type, method, flow, plan, map));
    } else if (plan.detail() == MeteringLevel.FULL || plan.detail() == MeteringLevel.LIGHT) {
      meter();
    } else if (plan.detail() == MeteringLevel.REFUSED
        || flow.hasLoop()
        || !method.tryCatchBlocks.isEmpty()) {
      refuse();
    }
  }

  private boolean isPlain() {
    return plan.detail() == MeteringLevel.FULL && !plan.tracksMemory();
  }

  private void meter() {
    MethodMap numbers = new MethodMap(type, method, flow, plan, map);
    FrameTracking tracking =
        plan.tracksMemory() ? new FrameTracking(type, method, flow, numbers, plan.given()) : null;
    Map<LabelNode, LabelNode> creations = labelCreations();
    HandlerGuards handlers = new HandlerGuards(method, flow);
    method.maxLocals = locals.spare();
    Map<Integer, LabelNode> starts = new HashMap<>();
    for (int start = 0; start < flow.size(); start = flow.blockEnd(start)) {
      if (edges != null) {
        LabelNode label = new LabelNode();
        starts.put(start, label);
        insertBefore(start, new InsertedCode().add(label));
        meterInstructions(start, numbers);
      } else if (!handlers.onlyUnlocks(start)) {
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
    if (edges != null) {
      edges.enterIn(map, numbers);
      edges.insert(numbers, starts);
    }
    code.insert(new InsertedCode().hit(numbers.callCounter()).list());
    MethodEntryExit entryExit = new MethodEntryExit(type, method, flow, plan, locals);
    entryExit.add(map.addMethod(method.name));
    if (edges == null) {
      entryExit.addHandlers();
    } else {
      edges.append(numbers, entryExit.unwind());
    }
  }

  private InsertedCode count(int start, MethodMap numbers) {
    InsertedCode count = new InsertedCode();
    if (flow.loopEnd(start) > 0) {
      count.local(ILOAD, locals.pending()).push(numbers.site(start)).hook("loop", "(II)I");
      count.local(ISTORE, locals.pending());
    }
    count.increase(locals.pending(), flow.blockEnd(start) - start);
    int block = numbers.block(start);
    return block == CodeMap.NONE ? count.add(arithmetic(start)) : count.hit(block);
  }

  /** A block that has no counter, as in a given jar, reports its arithmetic itself. */
  private InsertedCode arithmetic(int start) {
    int multiplications = flow.countInBlock(start, Opcodes.IMUL, Opcodes.DMUL);
    int divisions = flow.countInBlock(start, Opcodes.IDIV, Opcodes.DREM);
    return multiplications + divisions == 0 || plan.detail() != MeteringLevel.FULL
        ? new InsertedCode()
        : new InsertedCode().push(multiplications).push(divisions).hook("arithmetic", "(II)V");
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
