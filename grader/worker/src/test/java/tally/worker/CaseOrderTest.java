package tally.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

/** Cases are matched with the reference's by position, which must not put the blame on another. */
class CaseOrderTest extends InWorkshop {
  @Test
  void immutableSetsAndMapsKeepTheOrderGiven() throws IOException {
    String unit = "class Unit { static int one() { return 1; } }";
    workshop
        .reference(unit)
        .checks(
            """
            interface Cases { static Set<Integer> all() { return Set.of(3, 1, 4, 5, 2); } }
            class SampleTest {
              static final List<Integer> GIVEN = List.of(3, 1, 4, 5, 2);
              static void ordered(Collection<Integer> items) { assertEquals(GIVEN, List.copyOf(items)); }
              @Test void sets() {
                ordered(Cases.all());
                ordered(Set.of(GIVEN.toArray(Integer[]::new)));
                ordered(Set.copyOf(GIVEN));
                ordered(Optional.of(GIVEN).map(Set::copyOf).get());
                ordered(GIVEN.stream().collect(Collectors.toUnmodifiableSet()));
                assertEquals(Unit.one(), Set.of().size() + Set.of(7).size());
              }
              @Test void maps() {
                ordered(Map.of(3, 0, 1, 0, 4, 0, 5, 0, 2, 0).keySet());
                ordered(Map.copyOf(Map.of(3, 0, 1, 0, 4, 0, 5, 0, 2, 0)).keySet());
                ordered(Map.ofEntries(Map.entry(0, 3), Map.entry(9, 1), Map.entry(5, 4), Map.entry(1, 5), Map.entry(7, 2)).values());
                ordered(GIVEN.stream().collect(Collectors.toUnmodifiableMap(GIVEN::indexOf, n -> n)).values());
                ordered(GIVEN.stream().collect(Collectors.toUnmodifiableMap(GIVEN::indexOf, n -> n, (a, b) -> a)).values());
              }
              @Test void refusals() {
                assertThrows(IllegalArgumentException.class, () -> Set.of(1, 1));
                assertThrows(NullPointerException.class, () -> Map.of(1, null));
                assertThrows(UnsupportedOperationException.class, () -> Set.of(1, 2).add(3));
              }
            }
            """);
    Workshop.Graded graded = workshop.grade(unit);
    assertThat(graded.passed()).as("%s", graded).containsExactly("sets", "maps", "refusals");
  }

  @Test
  void failureNamesTheCaseThatRanWhenItIsNotTheOneListed() throws IOException {
    String coin = "enum Coin { %s; int cents() { return %s; } }";
    workshop
        .reference(coin.formatted("PENNY, DIME", "1"))
        .checks(
            """
            class SampleTest {
              @ParameterizedTest(name = "{0}") @EnumSource void pays(Coin coin) { assertTrue(coin.cents() > 0); }
              @Test void dime() { assertTrue(Coin.DIME.cents() > 0); }
            }
            """);
    String noDimes = "this == DIME ? 0 : 1";
    Workshop.Graded reordered = workshop.grade(coin.formatted("DIME, PENNY", noDimes));
    assertThat(reordered.message("pays [1] PENNY")).endsWith("With your code, this case is: DIME");
    assertThat(reordered.message("dime")).doesNotContain("this case");
    assertThat(workshop.grade(coin.formatted("PENNY, DIME", noDimes)).message("pays [2] DIME"))
        .doesNotContain("this case");
  }
}
