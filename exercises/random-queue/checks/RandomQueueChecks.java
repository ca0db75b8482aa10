package tally.reference;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static tally.api.Metric.STEPS;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.Set;
import org.junit.jupiter.api.DisplayName;
import org.junit.jupiter.api.Test;
import tally.api.Chance;
import tally.api.Growth;
import tally.api.Inputs;
import tally.api.Ladder;
import tally.api.Operations;
import tally.api.Points;

class RandomQueueChecks {
  private static final Operations<RandomQueue<Integer>> QUEUE =
      Operations.on(() -> new RandomQueue<Integer>())
          .addVoid(
              "enqueue", (random, n) -> random.nextInt(1000), (queue, item) -> queue.enqueue(item))
          .add("dequeue", queue -> queue.dequeue())
          .add("sample", queue -> queue.sample())
          .add("size", queue -> queue.size())
          .inserting("enqueue")
          .removing("dequeue")
          .needingAnItem("sample")
          .validatedBy("dequeue", (call, past) -> past.items().contains(call.result()))
          .validatedBy("sample", (call, past) -> past.items().contains(call.result()));

  @Test
  @Points(4)
  @DisplayName("returns items that it holds, and throws when empty")
  void returnsItemsThatItHolds(Inputs inputs) {
    inputs.count(60).forAll(QUEUE.orThrowing(NoSuchElementException.class));
  }

  @Test
  @Points(2)
  @DisplayName("dequeue gives every order equally often")
  void dequeueIsUniform() {
    Chance.assertUniform(
        "the order in which 1, 2 and 3 are dequeued",
        6,
        () -> {
          RandomQueue<Integer> queue = oneToThree();
          List<Integer> order = List.of(queue.dequeue(), queue.dequeue(), queue.dequeue());
          assertEquals(Set.of(1, 2, 3), Set.copyOf(order), "The items that were dequeued");
          return order;
        });
  }

  @Test
  @Points(1)
  @DisplayName("sample gives every item equally often")
  void sampleIsUniform() {
    RandomQueue<Integer> queue = oneToThree();
    Chance.assertUniform(
        "two samples from 1, 2 and 3", 9, () -> List.of(queue.sample(), queue.sample()));
  }

  @Test
  @Points(3)
  @DisplayName("a call takes O(1) steps, amortised")
  void amortisedSteps(Ladder ladder) {
    ladder.sizes(128, 8192).climb(QUEUE).assertAmortised(STEPS, Growth.CONSTANT);
  }

  private static RandomQueue<Integer> oneToThree() {
    RandomQueue<Integer> queue = new RandomQueue<>();
    List.of(1, 2, 3).forEach(queue::enqueue);
    return queue;
  }
}
