package tally.worker.runtime.memory;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigInteger;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.LinkedList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import tally.worker.instrument.Sample;

@Tag("jdk25")
class ReachableBytesTest {
  private static final List<Integer> ITEMS = List.of(1000, 1001, 1002);
  private static final int BOXES = 3 * 24;

  static final class Node {
    Object item;
    Node next;
  }

  @SuppressWarnings("ClassCanBeStatic")
  final class Inner {
    boolean flag;
  }

  static final class Secretive extends ArrayList<Object> {
    private static final long serialVersionUID = 1;

    @Override
    public Iterator<Object> iterator() {
      throw new AssertionError("submitted code ran");
    }
  }

  @Test
  void objectsAndArraysHaveTheTextbooksSizes() {
    assertThat(held(new Object())).isEqualTo(16);
    assertThat(held(new Node())).isEqualTo(32);
    assertThat(held(new int[5])).isEqualTo(48);
    assertThat(held(new boolean[9])).isEqualTo(40);
    assertThat(held(new long[3][2])).isEqualTo(24 + 3 * 8 + 3 * (24 + 16));
    ReachableBytes bytes = new ReachableBytes();
    bytes.leaveOut(this);
    assertThat(bytes.heldBy(new Inner())).isEqualTo(32);
  }

  @Test
  void libraryObjectsAreSizedByTheirContents() {
    assertThat(held("x".repeat(100))).isEqualTo(256);
    assertThat(held(BigInteger.ONE.shiftLeft(639))).isEqualTo(56 + 80);
    assertThat(held(new ArrayList<>(ITEMS))).isEqualTo(56 + 3 * 8 + BOXES);
    assertThat(held(new ArrayList<>(List.of(7, 7, 7)))).isEqualTo(56 + 3 * 8 + BOXES);
    assertThat(held(new ArrayDeque<>(ITEMS))).isEqualTo(56 + 3 * 8 + BOXES);
    assertThat(held(new LinkedList<>(ITEMS))).isEqualTo(56 + 3 * 40 + BOXES);
    assertThat(held(new HashSet<>(ITEMS))).isEqualTo(56 + 3 * 56 + BOXES);
    assertThat(held(new TreeSet<>(ITEMS))).isEqualTo(56 + 3 * 64 + BOXES);
    assertThat(held(new LinkedHashSet<>(ITEMS))).isEqualTo(56 + 3 * 72 + BOXES);
    assertThat(held(new HashMap<>(Map.of(1000, new int[0])))).isEqualTo(56 + 56 + 24 + 24);
    assertThat(held(Optional.of(new int[0]))).isEqualTo(32 + 24);
  }

  @Test
  void aViewIsNoCopy() {
    assertThat(held(new ArrayList<>(ITEMS).subList(0, 3))).isEqualTo(32 + BOXES);
    assertThat(held(Collections.nCopies(Integer.MAX_VALUE, 1000))).isEqualTo(32 + 24);
    assertThat(held(new HashMap<>(Map.of(1000, 1001)).entrySet())).isEqualTo(32 + 48);
    List<Integer> list = new ArrayList<>(ITEMS);
    List<Integer> stale = list.subList(0, 1);
    list.add(4);
    assertThat(held(stale)).isEqualTo(32);
  }

  @Test
  void looksIntoLambdasAndSubclassesWithoutRunningThem() {
    int[] captured = new int[100];
    Supplier<int[]> lambda = () -> captured;
    assertThat(held(lambda)).isEqualTo(24 + 424);
    Secretive list = new Secretive();
    list.add(captured);
    assertThat(held(list)).isEqualTo(56 + 8 + 424);
  }

  @Test
  void leavesOutTheInputButNotWhatIsAddedToIt() {
    List<Object> input = new ArrayList<>(ITEMS);
    ReachableBytes bytes = new ReachableBytes();
    bytes.leaveOut(input);
    Node node = new Node();
    node.item = input;
    node.next = node;
    assertThat(bytes.heldBy(node)).isEqualTo(32);
    input.add(new int[0]);
    assertThat(bytes.heldBy(node)).isEqualTo(32 + 8 + 24);
  }

  @Test
  void namesTheFieldsThatLeadToAnObject() {
    Object item = new Object();
    Node first = new Node();
    first.item = new Object[] {null, new HashSet<>(List.of(item))};
    assertThat(path(first, item)).contains("Node.item[1][...]");
    assertThat(path(first, new Object())).isEmpty();
    for (int i = 0; i < 100_000; i++) {
      Node before = new Node();
      before.next = first;
      first = before;
    }
    assertThat(path(first, item)).contains("Node.next.next.next.(99996 more).next.item[1][...]");
  }

  @Test
  void countsTheSolutionsStaticFields() {
    Sample.Loaded hoard =
        new Sample(
                "Hoard",
                """
                public class Hoard {
                  static int[] kept;
                  static class Unused { static int[] never = new int[1000]; }
                  public static Object make(int n) { kept = new int[n]; return new Hoard(); }
                }
                """)
            .metered();
    Object made = hoard.run(Sample.AMPLE, "make", 10);
    assertThat(held(made)).isEqualTo(16 + 64);
    assertThat(FieldPath.find(made, int[].class::isInstance).map(FieldPath::text))
        .contains("Hoard.kept");
  }

  private static Optional<String> path(Object root, Object target) {
    return FieldPath.find(root, object -> object == target).map(FieldPath::text);
  }

  private static long held(Object object) {
    return new ReachableBytes().heldBy(object);
  }
}
