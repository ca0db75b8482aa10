package tally.reference;

import static org.assertj.core.api.Assertions.assertThat;

import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.CharRange;
import net.jqwik.api.constraints.StringLength;

class EditDistanceTest {
  @Property(seed = "1", tries = 300)
  void agreesWithTheRecurrence(
      @ForAll @CharRange(from = 'a', to = 'c') @StringLength(max = 6) String a,
      @ForAll @CharRange(from = 'a', to = 'c') @StringLength(max = 6) String b) {
    assertThat(EditDistance.of(a, b)).isEqualTo(recurrence(a, b));
  }

  @Example
  void solvesTheUsualExamples() {
    assertThat(EditDistance.of("kitten", "sitting")).isEqualTo(3);
    assertThat(EditDistance.of("intention", "execution")).isEqualTo(5);
  }

  private static int recurrence(String a, String b) {
    if (a.isEmpty() || b.isEmpty()) {
      return a.length() + b.length();
    }
    int replace = recurrence(a.substring(1), b.substring(1)) + (a.charAt(0) == b.charAt(0) ? 0 : 1);
    return Math.min(
        replace, 1 + Math.min(recurrence(a.substring(1), b), recurrence(a, b.substring(1))));
  }
}
