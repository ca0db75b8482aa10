package tally.reference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static tally.api.Metric.ALLOCATION;
import static tally.api.Metric.BYTES;
import static tally.api.Metric.STEPS;

import java.util.ArrayDeque;
import java.util.NoSuchElementException;
import java.util.Random;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import tally.api.Cost;
import tally.api.Generator;
import tally.api.Growth;
import tally.api.Inputs;
import tally.api.Ladder;
import tally.api.Operations;
import tally.api.Points;

class RingDequeChecks {
  /** From 128 on, each Integer is an object of its own, so loitering can be seen. */
  private static final Generator.Maker<Integer> ITEMS = (random, n) -> 200 + random.nextInt(800);

  private static final Operations<RingDeque<Integer>> CALLS =
      Operations.on(() -> new RingDeque<Integer>())
          .addVoid("addFirst", ITEMS, (deque, item) -> deque.addFirst(item))
          .addVoid("addLast", ITEMS, (deque, item) -> deque.addLast(item))
          .add("removeFirst", deque -> deque.removeFirst())
          .add("removeLast", deque -> deque.removeLast())
          .add("size", deque -> deque.size());

  private static final Operations<RingDeque<Integer>> DEQUE =
      CALLS
          .inserting("addFirst", "addLast")
          .removing("removeFirst", "removeLast")
          .modelledBy(n -> new ArrayDeque<Integer>());

  private static final String QUEUE = "addLast, then removeFirst";
  private static final String QUEUE_BACKWARD = "addFirst, then removeLast";
  private static final String BOTH_ENDS = "addFirst, then each removal in turn";

  @Test
  @Points(3.5)
  void addsAndRemovesAtBothEnds(Inputs inputs) {
    smallAndLarge(inputs, DEQUE);
  }

  @Test
  @Points(1)
  @DisplayName("throws when empty, and shares nothing with another deque")
  void edgeCases(Inputs inputs) {
    inputs
        .sizes(0, 3)
        .count(40)
        .forAll(DEQUE.orThrowing(NoSuchElementException.class).only("random"));
    RingDeque<String> first = new RingDeque<>();
    first.addLast("one");
    new RingDeque<String>().addLast("another");
    assertEquals(
        "one", first.removeLast(), "An item of one deque showed in another. Is a field static?");
  }

  @Test
  @Points(3)
  @DisplayName("a call takes O(1) steps, amortised")
  void amortisedSteps(Ladder ladder) {
    Operations<RingDeque<Integer>> deque =
        DEQUE
            .family("addLast and size", RingDequeChecks::sizes)
            .only(QUEUE, BOTH_ENDS, "addLast and size");
    // A quick copy hides among a call's other steps, but the slots that it fills are plain to see.
    ladder
        .sizes(1024, 16384)
        .climb(deque)
        .within(0.4)
        .assertAmortised(STEPS, Growth.CONSTANT)
        .assertAmortised(ALLOCATION, Growth.CONSTANT);
    // Resizing makes stairs that would hide a logarithm, so these calls mostly keep the size.
    ladder
        .sizes(16, 2048)
        .climb(CALLS.family("turned round", RingDequeChecks::turns).only("turned round"))
        .assertAmortised(STEPS, Growth.CONSTANT);
  }

  @Test
  @Points(1.5)
  @DisplayName("holds O(size) memory")
  void memory(Ladder ladder) {
    ladder
        .sizes(512, 8192)
        .decidingFrom(8192)
        .climb(DEQUE.only(QUEUE, QUEUE_BACKWARD))
        .within(0.4)
        .assertHeld(Growth.LINEAR);
    // One huge array does not grow at all.
    Operations<RingDeque<Integer>> lean =
        DEQUE.atMost(BYTES, "bytes", past -> 256L * past.size() + 16_384, "256 size + 16,384");
    ladder.sizes(32, 2048, 64).climb(lean.only(QUEUE)).assertBounds();
  }

  @Test
  @Cost
  @Points(1)
  void keepsNoRemovedItem(Inputs inputs) {
    smallAndLarge(inputs, DEQUE.withoutLoitering());
  }

  private static void sizes(Operations.Calls calls, Random random, int n) {
    for (int i = 0; i < n / 2; i++) {
      calls.call("addLast", ITEMS.make(random, n));
      calls.call("size");
    }
  }

  private static void turns(Operations.Calls calls, Random random, int n) {
    for (int i = 0; i < n; i++) {
      calls.call("addLast", ITEMS.make(random, n));
    }
    for (int i = 0; i < 16 * n; i++) {
      calls.call(i < 8 * n ? "addLast" : "addFirst", ITEMS.make(random, n));
      calls.call(i < 8 * n ? "removeFirst" : "removeLast");
    }
  }

  /** The large sequences pass any first capacity, so that every deque is resized. */
  private static void smallAndLarge(Inputs inputs, Operations<RingDeque<Integer>> deque) {
    inputs.sizes(1, 40).count(48).forAll(deque.shaped());
    inputs
        .sizes(1100, 1100)
        .count(3)
        .excusedAfter(20_000_000)
        .forAll(deque.only(QUEUE, QUEUE_BACKWARD, "random"));
  }
}
