package tally.engine.grading;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tally.protocol.util.UsageException;

class ChosenExerciseTest {
  private static List<ChosenExercise> chosen(String... texts) {
    return ChosenExercise.distinct(Stream.of(texts).map(ChosenExercise::parse).toList());
  }

  @Test
  void choicesAreSortedAndARepeatCountsOnceUnlessItDiffers() {
    assertThat(chosen("power=7.5", "euclid", "power=7.5")).hasToString("[euclid, power=7.5]");
    assertThatThrownBy(() -> chosen("power", "power=5")).hasMessageContaining("names power twice");
  }

  @ParameterizedTest
  @ValueSource(strings = {"power=", "power=0", "power=-1", "power=7,5", "power=1e3"})
  void pointsMustBeANumberAboveZero(String text) {
    assertThatThrownBy(() -> chosen(text))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("as in power=7.5");
  }
}
