package tally.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.NoSuchElementException;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;

class RandomQueueTest {
  @Property(seed = "1", tries = 100)
  void givesEachItemBackOnce(@ForAll @Size(min = 1, max = 40) List<Integer> items) {
    RandomQueue<Integer> queue = new RandomQueue<>();
    items.forEach(queue::enqueue);

    assertThat(queue.sample()).isIn(items);
    assertThat(Stream.generate(queue::dequeue).limit(queue.size()))
        .containsExactlyInAnyOrderElementsOf(items);
    assertThatThrownBy(queue::dequeue).isInstanceOf(NoSuchElementException.class);
  }
}
