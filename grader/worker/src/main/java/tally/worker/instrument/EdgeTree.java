package tally.worker.instrument;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.LabelNode;

/**
 * Chooses the edges of a method that need no counter, after Knuth and Stevenson, and Ball and
 * Larus.
 *
 * <p>Each block but the first has one way in that is free, so the free edges form a tree. A block
 * is named by its first position. Its <i>depth</i> is the steps from the method's start to the
 * block's end along the tree. Code that follows the tree counts nothing, and adds the depth where
 * it leaves the method. Each other edge has a counter, and a weight that makes up the difference in
 * depth.
 */
final class EdgeTree {
  private final ControlFlow flow;
  private final @Nullable Edge[] wayIn;
  private final int[] depths;
  private final List<Edge> counted = new ArrayList<>();

  /** How control passes along an edge, which decides where its code can go. */
  enum Kind {
    FALLS,
    GOES,
    /** From a condition or a switch. Code for such an edge needs a block of its own. */
    BRANCHES
  }

  record Edge(int from, int to, Kind kind) {
    boolean goesBack() {
      return to <= from;
    }
  }

  private EdgeTree(ControlFlow flow) {
    this.flow = flow;
    wayIn = new Edge[flow.size()];
    depths = new int[flow.size()];
  }

  /** Null if some block is not entered from an earlier one, which javac never writes. */
  static @Nullable EdgeTree of(ControlFlow flow) {
    EdgeTree tree = new EdgeTree(flow);
    for (int block = 0; block < flow.size(); block = flow.blockEnd(block)) {
      Edge free = tree.wayIn[block];
      if (free == null && block > 0) {
        return null;
      }
      tree.depths[block] = tree.steps(block) + (free == null ? 0 : tree.depths[free.from()]);
      for (Edge edge : tree.edgesFrom(block)) {
        tree.offer(edge);
      }
    }
    return tree;
  }

  List<Edge> counted() {
    return counted;
  }

  /** The block that this one's free edge comes from. */
  int parent(int block) {
    return Objects.requireNonNull(wayIn[block]).from();
  }

  int depth(int block) {
    return depths[block];
  }

  /** What taking a counted edge adds to the steps. It may be negative. */
  int weight(Edge edge) {
    return depths[edge.from()] + steps(edge.to()) - depths[edge.to()];
  }

  /** The head of the loop that holds both ends of this edge and no other loop, or -1. */
  int innermostLoopOf(Edge edge) {
    int head = edge.from();
    while (head >= 0 && flow.loopEnd(head) == 0) {
      head--;
    }
    if (head < 0 || edge.to() < head || Math.max(edge.from(), edge.to()) >= flow.loopEnd(head)) {
      return -1;
    }
    for (int at = head + 1; at < flow.loopEnd(head); at++) {
      if (flow.loopEnd(at) > 0) {
        return -1;
      }
    }
    return head;
  }

  private void offer(Edge edge) {
    Edge free = wayIn[edge.to()];
    if (edge.goesBack()) {
      counted.add(edge);
    } else if (free == null) {
      wayIn[edge.to()] = edge;
    } else if (edge.kind() == Kind.BRANCHES && free.kind() != Kind.BRANCHES) {
      wayIn[edge.to()] = edge;
      counted.add(free);
    } else {
      counted.add(edge);
    }
  }

  private int steps(int block) {
    return flow.blockEnd(block) - block;
  }

  private List<Edge> edgesFrom(int block) {
    AbstractInsnNode last = flow.last(block);
    Set<Integer> targets = new LinkedHashSet<>();
    for (LabelNode label : ControlFlow.targets(last)) {
      targets.add(flow.position(label));
    }
    List<Edge> edges = new ArrayList<>();
    for (int target : targets) {
      edges.add(
          new Edge(block, target, last.getOpcode() == Opcodes.GOTO ? Kind.GOES : Kind.BRANCHES));
    }
    // The opcodes from goto to return are those that never go on to the next instruction.
    boolean leaves = last.getOpcode() >= Opcodes.GOTO && last.getOpcode() <= Opcodes.RETURN;
    if (!leaves && last.getOpcode() != Opcodes.ATHROW) {
      edges.add(new Edge(block, flow.blockEnd(block), Kind.FALLS));
    }
    return edges;
  }
}
