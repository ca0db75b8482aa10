package tally.engine.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CountDownLatch;
import org.junit.jupiter.api.Test;

class ParallelTest {
  @Test
  void resultsKeepTheItemsOrderWhicheverEndsFirst() throws InterruptedException {
    CountDownLatch secondIsDone = new CountDownLatch(1);
    Parallel.Job<Integer, Integer, InterruptedException> job =
        item -> {
          if (item == 0) {
            secondIsDone.await();
          } else if (item == 2) {
            secondIsDone.countDown();
          }
          return 10 * item;
        };
    assertThat(Parallel.map(2, List.of(0, 1, 2), job)).containsExactly(0, 10, 20);
  }

  @Test
  void theFirstFailureInThatOrderIsThrownAfterTheResultsBeforeIt() {
    List<Integer> read = new ArrayList<>();
    Parallel.Job<Integer, Integer, IOException> job =
        item -> {
          if (item > 0) {
            throw new IOException("job " + item);
          }
          return item;
        };
    assertThatThrownBy(() -> Parallel.forEach(3, List.of(0, 1, 2), job, read::add))
        .isInstanceOf(IOException.class)
        .hasMessage("job 1");
    assertThat(read).containsExactly(0);
  }
}
