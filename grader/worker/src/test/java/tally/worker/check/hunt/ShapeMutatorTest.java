package tally.worker.check.hunt;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import tally.api.shapes.Found;
import tally.api.shapes.Shape;

class ShapeMutatorTest {
  @Test
  void everyShapeThatAHuntMakesCanBeWrittenAndReadBack() {
    ShapeMutator mutator = new ShapeMutator(new Random(1));
    for (int i = 0; i < 2000; i++) {
      Shape shape = mutator.changed(mutator.any());
      for (Found found : List.of(Found.family(shape), new Found(shape, i, -i))) {
        assertThat(Found.parse(found.text())).isEqualTo(found);
      }
    }
  }

  @Test
  void aPastedRecipeKeepsItsMeaning() {
    Found found = Found.parse("rising stride=2 back; n=4; seed=5");

    assertThat(found.<int[]>make((random, n) -> random.ints(n, 0, 100).toArray(), new Random(1), 9))
        .containsExactly(6, 4, 2, 0);
    assertThatThrownBy(() -> Found.parse("rising sideways")).hasMessageContaining("tally hunt");
  }
}
