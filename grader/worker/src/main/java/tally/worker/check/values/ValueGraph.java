package tally.worker.check.values;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.ToLongFunction;
import org.jspecify.annotations.Nullable;

/**
 * A value taken apart to any depth, with a digest for each node. Nothing recurses. Outside cycles,
 * a part that is shared has the digest of two equal parts.
 */
final class ValueGraph {
  /** How far along a cycle a node's digest looks. The whole's digest covers every node. */
  private static final int ROUNDS = 3;

  private final ValueReader reader;
  private final IdentityHashMap<Object, ValueNode> known = new IdentityHashMap<>();
  private final List<ValueNode> nodes = new ArrayList<>();
  private final Deque<ValueNode> path = new ArrayDeque<>();
  private final ValueNode holder;
  private long digest;

  ValueGraph(@Nullable Object value, ValueReader reader) {
    this.reader = reader;
    holder = ValueNode.of(this, ValueNode.Form.HOLDER, new Object[] {enter(value, false)});
    while (!path.isEmpty()) {
      advance(path.peek());
    }
    digestAnew(ValueNode::digestOf);
  }

  void digestAnew(ToLongFunction<@Nullable Object> digests) {
    nodes.forEach(node -> node.digest = node.reachesCycle ? 0 : node.combineParts(digests));
    digest =
        root() instanceof ValueNode node && node.reachesCycle
            ? digestCycles(node, digests)
            : digests.applyAsLong(root());
  }

  /** A node whose one part is the whole value. */
  ValueNode holder() {
    return holder;
  }

  @Nullable Object root() {
    return holder.part(0);
  }

  long digest() {
    return digest;
  }

  /** Parts come before their owners. */
  List<ValueNode> nodes() {
    return nodes;
  }

  private @Nullable Object enter(@Nullable Object value, boolean isField) {
    if (value == null || value instanceof Integer || value instanceof ValueNode.Summary) {
      return value;
    }
    ValueNode seen = known.get(value);
    if (seen != null) {
      return seen;
    }
    Object part = value instanceof ValueNode ? value : reader.read(value, isField);
    if (part instanceof ValueNode node) {
      known.put(value, node);
      path.push(node);
    }
    return part;
  }

  private void advance(ValueNode node) {
    if (node.parts instanceof Object[] parts) {
      if (node.visited < node.size) {
        int i = node.visited++;
        parts[i] = enter(parts[i], node.form == ValueNode.Form.OBJECT);
        return;
      }
      for (Object part : parts) {
        node.reachesCycle |=
            part instanceof ValueNode child && (child.reachesCycle || !child.finished);
      }
    }
    node.finished = true;
    nodes.add(path.pop());
  }

  /**
   * Labels each node that reaches a cycle by its shortest paths from the root, and then by its
   * parts' labels. The result does not depend on the order in which a set gives its members.
   */
  private long digestCycles(ValueNode start, ToLongFunction<@Nullable Object> digests) {
    IdentityHashMap<ValueNode, Long> level = new IdentityHashMap<>();
    level.put(start, 1L);
    List<ValueNode> labelled = new ArrayList<>();
    while (!level.isEmpty()) {
      level.forEach((node, paths) -> node.digest = Hashes.mix(paths, node.tag()) | 1);
      labelled.addAll(level.keySet());
      IdentityHashMap<ValueNode, Long> next = new IdentityHashMap<>(2);
      for (ValueNode node : level.keySet()) {
        for (int i = 0; i < node.size; i++) {
          if (node.part(i) instanceof ValueNode child && child.reachesCycle && child.digest == 0) {
            next.merge(child, Hashes.mix(node.digest, node.isUnordered() ? -1 : i), Long::sum);
          }
        }
      }
      level = next;
    }
    long[] labels = new long[labelled.size()];
    for (int round = 0; round < ROUNDS; round++) {
      for (int i = 0; i < labels.length; i++) {
        labels[i] = Hashes.mix(labelled.get(i).digest, labelled.get(i).combineParts(digests));
      }
      for (int i = 0; i < labels.length; i++) {
        labelled.get(i).digest = labels[i];
      }
    }
    return labelled.stream().mapToLong(node -> node.digest).sum();
  }
}
