package tally.reference;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.NoSuchElementException;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

class RingDequeTest {
  @Property(seed = "1", tries = 200)
  void agreesWithTheLibraryDeque(@ForAll List<@IntRange(max = 5) Integer> moves) {
    RingDeque<Integer> deque = new RingDeque<>();
    Deque<Integer> model = new ArrayDeque<>();
    for (int item = 0; item < moves.size(); item++) {
      int move = moves.get(item) % (model.isEmpty() ? 4 : 6);
      if (move < 2) {
        deque.addFirst(item);
        model.addFirst(item);
      } else if (move < 4) {
        deque.addLast(item);
        model.addLast(item);
      } else if (move == 4) {
        assertThat(deque.removeFirst()).isEqualTo(model.removeFirst());
      } else {
        assertThat(deque.removeLast()).isEqualTo(model.removeLast());
      }
      assertThat(deque.size()).isEqualTo(model.size());
    }
    model.forEach(item -> assertThat(deque.removeFirst()).isEqualTo(item));
  }

  @Example
  void anEmptyDequeRefusesARemovalAndStillWorks() {
    RingDeque<String> deque = new RingDeque<>();
    assertThatThrownBy(deque::removeFirst).isInstanceOf(NoSuchElementException.class);
    assertThatThrownBy(deque::removeLast).isInstanceOf(NoSuchElementException.class);
    deque.addFirst("a");
    assertThat(deque.removeLast()).isEqualTo("a");
  }
}
