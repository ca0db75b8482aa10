package tally.worker.check.values;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.List;
import java.util.OptionalDouble;
import java.util.PrimitiveIterator;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The doubles and floats of a value, in an order that nearly equal values share. A digest allows no
 * error, so each real that is near the right answer's is replaced by it before digests are
 * compared.
 */
final class Reals {
  /** Shared parts are visited on each path to them, and paths can be exponentially many. */
  private static final int MOST_PARTS = 20_000_000;

  private record Visit(ValueNode node, PrimitiveIterator.OfInt parts) {}

  private final IdentityHashMap<ValueNode, Double> weights = new IdentityHashMap<>();

  private Reals() {}

  static List<Double> of(ValueGraph graph) {
    List<Double> reals = new ArrayList<>();
    new Reals()
        .replaceAll(
            graph,
            real -> {
              reals.add(real);
              return real;
            });
    return reals;
  }

  static void snap(ValueGraph graph, List<Double> expected, double relativeError) {
    Iterator<Double> next = expected.iterator();
    new Reals()
        .replaceAll(
            graph,
            real -> {
              double wanted = next.hasNext() ? next.next() : real;
              boolean near = Math.abs(real - wanted) <= relativeError * Math.abs(wanted);
              return near && Double.isFinite(wanted) ? wanted : real;
            });
  }

  /** Null for a part that is no real. */
  static @Nullable Double valueOf(@Nullable Object part) {
    if (part instanceof OptionalDouble optional && optional.isPresent()) {
      return optional.getAsDouble();
    }
    return part instanceof Double || part instanceof Float ? ((Number) part).doubleValue() : null;
  }

  private void replaceAll(ValueGraph graph, DoubleUnaryOperator change) {
    graph.digestAnew(part -> valueOf(part) == null ? ValueNode.digestOf(part) : 0);
    graph.nodes().forEach(node -> weights.put(node, weigh(node)));
    Set<ValueNode> entered = Collections.newSetFromMap(new IdentityHashMap<>());
    Deque<Visit> path = new ArrayDeque<>(List.of(visit(graph.holder())));
    for (int parts = 0; !path.isEmpty() && parts < MOST_PARTS; parts++) {
      Visit top = path.element();
      if (!top.parts.hasNext()) {
        path.pop();
        continue;
      }
      int i = top.parts.nextInt();
      Object part = top.node.part(i);
      Double real = valueOf(part);
      if (real != null) {
        double other = change.applyAsDouble(real);
        if (other != real) {
          top.node.set(i, part instanceof OptionalDouble ? OptionalDouble.of(other) : other);
        }
      } else if (part instanceof ValueNode node && (!node.reachesCycle || entered.add(node))) {
        path.push(visit(node));
      }
    }
    graph.digestAnew(ValueNode::digestOf);
  }

  /** The members of a set go by all but their reals, and then by their weight. */
  private Visit visit(ValueNode node) {
    IntStream parts = IntStream.range(0, node.size);
    if (node.isUnordered()) {
      Comparator<Integer> order =
          Comparator.comparingLong(
              i -> valueOf(node.part(i)) == null ? ValueNode.digestOf(node.part(i)) : 0);
      parts =
          parts
              .boxed()
              .sorted(order.thenComparingDouble(i -> weight(node.part(i))))
              .mapToInt(i -> i);
    }
    return new Visit(node, parts.iterator());
  }

  /** Sorting by one real after another would let an error in the first decide a tie. */
  private double weigh(ValueNode node) {
    double sum = 0;
    for (int i = 0; i < node.size; i++) {
      if (!(node.part(i) instanceof ValueNode child && child.reachesCycle)) {
        sum += weight(node.part(i)) / (node.isUnordered() ? 1 : Math.sqrt(Math.PI + i));
      }
    }
    return sum;
  }

  private double weight(@Nullable Object part) {
    Double real = part instanceof ValueNode ? weights.get(part) : valueOf(part);
    // An infinity would drown the others.
    return real == null ? 0 : Double.isFinite(real) ? real : Math.copySign(Math.E, real);
  }
}
