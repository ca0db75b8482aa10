package tally.worker.instrument;

import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.ISTORE;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LookupSwitchInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TableSwitchInsnNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import tally.worker.instrument.EdgeTree.Edge;
import tally.worker.instrument.EdgeTree.Kind;
import tally.worker.runtime.meter.CodeMap;

/**
 * Counts a method on the few edges that its {@link EdgeTree} leaves. A block's own counter holds
 * how often the method ended there, by a return or an exception. From these the {@link CodeMap}
 * works out how often each block ran, so the counts are those of a counter in every block.
 *
 * <p>An innermost loop counts its rounds in a local variable. After a batch of them it leaves the
 * loop, reports, and enters it again. That keeps the call out of the loop, where it would make the
 * first JIT tier keep every variable in memory.
 */
final class EdgeCounting {
  /** Beyond these, the added code would be larger than a counter in each block. */
  private static final int MOST_INSTRUCTIONS = 3000;

  private static final int MOST_VARIABLES_TIMES_RETURNS = 32;

  /** The steps that a loop may hold back. One that makes no call holds up no other count. */
  private static final int BATCH = 1000;

  private static final int BATCH_WITHOUT_CALLS = 16_000;

  private final MethodNode method;
  private final ControlFlow flow;
  private final EdgeTree tree;

  /** The edges whose rounds are counted in a local variable, in the order of those variables. */
  private final List<Edge> local = new ArrayList<>();

  private final MeterLocals locals;
  private final Map<Edge, Integer> counters = new HashMap<>();
  private final Map<Integer, Join> joins = new HashMap<>();
  private final Map<Integer, LabelNode> innerHeads = new HashMap<>();
  private final Map<Integer, LabelNode> handlers = new HashMap<>();
  private final InsertedCode appendix = new InsertedCode();

  /** A block that is jumped to. */
  private record Join(LabelNode label, FrameNode frame) {}

  private EdgeCounting(MethodNode method, ControlFlow flow, EdgeTree tree) {
    this.method = method;
    this.flow = flow;
    this.tree = tree;
    for (Edge edge : tree.counted()) {
      if (edge.goesBack() && tree.innermostLoopOf(edge) >= 0 && tree.weight(edge) > 0) {
        local.add(edge);
      }
    }
    if (local.size() * flow.returns() > MOST_VARIABLES_TIMES_RETURNS) {
      local.clear();
    }
    for (Edge edge : tree.counted()) {
      if (!edge.goesBack()
          && isOnlyForkInALoop(edge)
          && (local.size() + 1) * flow.returns() <= MOST_VARIABLES_TIMES_RETURNS) {
        local.add(edge);
      }
    }
    locals = new MeterLocals(method.maxLocals, local.size());
  }

  /** With no store in either arm, the JIT may replace such a fork by a conditional move. */
  private boolean isOnlyForkInALoop(Edge fork) {
    int head = tree.innermostLoopOf(fork);
    if (head < 0) {
      return false;
    }
    for (Edge edge : tree.counted()) {
      if (tree.innermostLoopOf(edge) == head
          && !edge.equals(fork)
          && !(edge.goesBack() && local.contains(edge))) {
        return false;
      }
    }
    return true;
  }

  /** Null for a method that this does not suit. A handler or a super call would break the flow. */
  static @Nullable EdgeCounting of(MethodNode method, ControlFlow flow) {
    boolean suits =
        method.tryCatchBlocks.isEmpty()
            && !method.name.equals("<init>")
            && flow.blockCount() > 1
            && flow.size() <= MOST_INSTRUCTIONS;
    EdgeTree tree = suits ? EdgeTree.of(flow) : null;
    EdgeCounting counting = tree == null ? null : new EdgeCounting(method, flow, tree);
    return counting != null && counting.findJoins() ? counting : null;
  }

  MeterLocals locals() {
    return locals;
  }

  int countersNeeded() {
    return tree.counted().size();
  }

  /** Adds the edges' counters to the map, with the sums that give each block's count. */
  void enterIn(CodeMapBuilder map, MethodMap numbers) {
    for (Edge edge : tree.counted()) {
      int counter = map.addCounter();
      counters.put(edge, counter);
      map.add(new CodeMap.Flow(counter, numbers.block(edge.from()), 1));
      if (edge.to() > 0) {
        map.add(new CodeMap.Flow(counter, numbers.block(tree.parent(edge.to())), -1));
      }
    }
    for (int block = flow.size() - 1; block > 0; block--) {
      if (numbers.block(block) != CodeMap.NONE) {
        map.add(new CodeMap.Flow(numbers.block(block), numbers.block(tree.parent(block)), 1));
      }
    }
  }

  /**
   * Inserts the counting. The frames must already have the meter's variables.
   *
   * @param starts for each block, a label ahead of all the code that was inserted into it
   */
  void insert(MethodMap numbers, Map<Integer, LabelNode> starts) {
    LabelNode end = new LabelNode();
    method.instructions.add(end);
    for (int block = 0; block < flow.size(); block = flow.blockEnd(block)) {
      if (flow.mayThrow(block, flow.blockEnd(block)) || flow.loopsBackFrom(block)) {
        cover(
            Objects.requireNonNull(starts.get(block)),
            starts.getOrDefault(flow.blockEnd(block), end),
            block);
      }
      if (ControlFlow.returns(flow.last(block))) {
        InsertedCode exit = new InsertedCode().hit(numbers.block(block));
        exit.increase(locals.pending(), tree.depth(block)).add(reportRounds(block));
        method.instructions.insertBefore(flow.last(block), exit.list());
      }
    }
    for (Edge edge : tree.counted()) {
      insert(edge, numbers);
    }
  }

  /**
   * Adds what lies beyond the method's own code: the branches' blocks, and the handlers.
   *
   * @param unwind code that takes an exception and leaves the method with it
   */
  void append(MethodMap numbers, InsertedCode unwind) {
    LabelNode common = new LabelNode();
    for (int block = 0; block < flow.size(); block = flow.blockEnd(block)) {
      LabelNode handler = handlers.get(block);
      if (handler != null) {
        appendix.add(handler).add(locals.frame("java/lang/Throwable"));
        appendix.increase(locals.pending(), tree.depth(block));
        appendix.push(numbers.block(block)).jump(GOTO, common);
      }
    }
    if (!handlers.isEmpty()) {
      appendix.add(common).add(locals.frame("java/lang/Throwable", Opcodes.INTEGER));
      appendix.hook("hit", "(I)V").add(reportRounds(flow.size())).add(unwind);
    }
    method.instructions.add(appendix.list());
  }

  private void cover(LabelNode start, LabelNode end, int block) {
    handlers.putIfAbsent(block, new LabelNode());
    method.tryCatchBlocks.add(new TryCatchBlockNode(start, end, handlers.get(block), null));
  }

  private void insert(Edge edge, MethodMap numbers) {
    InsnList code = method.instructions;
    AbstractInsnNode last = flow.last(edge.from());
    boolean isLocal = local.contains(edge) && edge.goesBack();
    InsertedCode count = isLocal ? countRound(edge, numbers) : count(edge, numbers);
    if (edge.kind() == Kind.FALLS) {
      code.insert(last, count.list());
    } else if (edge.kind() == Kind.GOES) {
      code.insertBefore(last, count.list());
      if (isLocal) {
        redirect(last, edge.to(), innerHead(edge.to()));
      }
    } else {
      LabelNode detour = new LabelNode();
      LabelNode end = new LabelNode();
      redirect(last, edge.to(), detour);
      Join join = join(edge.to());
      appendix.add(detour).add(copy(join.frame())).add(count);
      appendix.jump(GOTO, isLocal ? innerHead(edge.to()) : join.label()).add(end);
      if (edge.goesBack() && !isLocal) {
        cover(detour, end, edge.from());
      }
    }
  }

  /** A stop comes before the count, and so leaves the method from the block that it is still in. */
  private InsertedCode count(Edge edge, MethodMap numbers) {
    if (local.contains(edge)) {
      return new InsertedCode().increase(locals.rounds(local.indexOf(edge)), 1);
    }
    InsertedCode count = edge.goesBack() ? check(edge, numbers) : new InsertedCode();
    return count.hit(counter(edge)).increase(locals.pending(), tree.weight(edge));
  }

  /**
   * Adds a test to the loop's head, and returns the code for the edge. A full batch is reported
   * without its last round, so that a stop finds the method still at the end of that round.
   */
  private InsertedCode countRound(Edge edge, MethodMap numbers) {
    int rounds = locals.rounds(local.indexOf(edge));
    boolean calls = flow.makesCalls(edge.to(), flow.loopEnd(edge.to()));
    int batch = 1 + (calls ? BATCH : BATCH_WITHOUT_CALLS) / tree.weight(edge);
    LabelNode full = new LabelNode();
    LabelNode end = new LabelNode();
    InsertedCode test = new InsertedCode().local(ILOAD, rounds).push(batch);
    AbstractInsnNode innerFrame = innerHead(edge.to()).getNext();
    method.instructions.insert(innerFrame, test.jump(Opcodes.IF_ICMPGT, full).list());

    Join head = join(edge.to());
    appendix.add(full).add(copy(head.frame())).increase(rounds, -1);
    for (Edge inLoop : local) {
      if (tree.innermostLoopOf(inLoop) == edge.to()) {
        appendix.add(report(inLoop)).push(0).local(ISTORE, locals.rounds(local.indexOf(inLoop)));
      }
    }
    appendix.add(check(edge, numbers));
    appendix.push(1).local(ISTORE, rounds).jump(GOTO, head.label()).add(end);
    cover(full, end, edge.from());
    return new InsertedCode().increase(rounds, 1);
  }

  private InsertedCode check(Edge edge, MethodMap numbers) {
    InsertedCode check = new InsertedCode().local(ILOAD, locals.pending());
    return check
        .push(numbers.site(edge.to()))
        .hook("loop", "(II)I")
        .local(ISTORE, locals.pending());
  }

  /** Reports the rounds of each loop that may have run before this block. */
  private InsertedCode reportRounds(int block) {
    InsertedCode code = new InsertedCode();
    for (Edge edge : local) {
      if (flow.outermostLoopStart(tree.innermostLoopOf(edge)) <= block) {
        code.add(report(edge));
      }
    }
    return code;
  }

  private InsertedCode report(Edge edge) {
    InsertedCode code = new InsertedCode().local(ILOAD, locals.pending());
    code.local(ILOAD, locals.rounds(local.indexOf(edge))).push(counter(edge));
    return code.push(tree.weight(edge)).hook("rounds", "(IIII)I").local(ISTORE, locals.pending());
  }

  /** A second label just after a loop's own, so that the JIT sees one loop inside another. */
  private LabelNode innerHead(int block) {
    LabelNode inner = innerHeads.get(block);
    if (inner == null) {
      inner = new LabelNode();
      innerHeads.put(block, inner);
      FrameNode frame = join(block).frame();
      InsertedCode head = new InsertedCode().plain(Opcodes.NOP).add(inner).add(copy(frame));
      method.instructions.insert(frame, head.list());
    }
    return inner;
  }

  private void redirect(AbstractInsnNode branch, int target, LabelNode detour) {
    if (branch instanceof JumpInsnNode jump) {
      jump.label = detour;
    } else if (branch instanceof TableSwitchInsnNode table) {
      table.labels.replaceAll(label -> flow.leadsTo(label, target) ? detour : label);
      table.dflt = flow.leadsTo(table.dflt, target) ? detour : table.dflt;
    } else if (branch instanceof LookupSwitchInsnNode lookup) {
      lookup.labels.replaceAll(label -> flow.leadsTo(label, target) ? detour : label);
      lookup.dflt = flow.leadsTo(lookup.dflt, target) ? detour : lookup.dflt;
    }
  }

  /** False if a block has no frame, or holds an object under construction where a detour ends. */
  private boolean findJoins() {
    for (Edge edge : tree.counted()) {
      if (edge.kind() == Kind.BRANCHES || edge.goesBack()) {
        LabelNode label = null;
        FrameNode frame = null;
        AbstractInsnNode node = flow.get(edge.to()).getPrevious();
        for (; node != null && node.getOpcode() < 0; node = node.getPrevious()) {
          label = node instanceof LabelNode it ? it : label;
          frame = node instanceof FrameNode it ? it : frame;
        }
        if (label == null || frame == null || hasLabel(frame.local) || hasLabel(frame.stack)) {
          return false;
        }
        joins.put(edge.to(), new Join(label, frame));
      }
    }
    return true;
  }

  private static boolean hasLabel(List<Object> types) {
    for (Object type : types) {
      if (type instanceof LabelNode) {
        return true;
      }
    }
    return false;
  }

  private static FrameNode copy(FrameNode frame) {
    return new FrameNode(
        Opcodes.F_NEW,
        frame.local.size(),
        frame.local.toArray(),
        frame.stack.size(),
        frame.stack.toArray());
  }

  private Join join(int block) {
    return Objects.requireNonNull(joins.get(block));
  }

  private int counter(Edge edge) {
    return Objects.requireNonNull(counters.get(edge));
  }
}
