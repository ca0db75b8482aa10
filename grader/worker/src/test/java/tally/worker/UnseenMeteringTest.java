package tally.worker;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import org.junit.jupiter.api.Test;

/** Existing tests must not notice what metering does to a solution. */
class UnseenMeteringTest extends InWorkshop {
  @Test
  void reflectionSeesClassesAsWritten() throws IOException {
    String key =
        """
        public class Key {
          static final java.util.List<Key> ALL = new java.util.ArrayList<>();
          public int hashCode() { return 1; }
        }
        """;
    workshop
        .reference(key)
        .checks(
            """
            import java.lang.reflect.*;
            class SampleTest {
              @Test void declares() throws Exception { Key.class.getDeclaredMethod("hashCode"); }
              @Test void overrides() throws Exception { assertEquals(Key.class, Key.class.getMethod("hashCode").getDeclaringClass()); }
              @Test void lists() { assertTrue(Stream.of(Key.class.getMethods()).anyMatch(m -> m.getDeclaringClass() == Key.class)); }
              @Test void addsNothing() { assertTrue(Key.class.getDeclaredMethods().length <= 1); }
              @Test void isFinal() { assertTrue(Stream.of(Key.class.getDeclaredFields()).map(Field::getModifiers).allMatch(Modifier::isFinal)); }
            }
            """);
    assertThat(workshop.grade(key).passed()).hasSize(5);
    assertThat(workshop.grade("public class Key { static int count; }").passed())
        .containsExactly("adds nothing");
  }

  @Test
  void checksReadTheClockThatTheSolutionReads() throws IOException {
    String stamp =
        """
        public class Stamp {
          final java.time.LocalDate day = java.time.LocalDate.now();
          final long millis = System.currentTimeMillis();
        }
        """;
    workshop
        .reference(stamp)
        .checks(
            """
            import java.time.*;
            class SampleTest {
              @Test void today() {
                assertEquals(LocalDate.now(), new Stamp().day);
                assertEquals(LocalDate.now(ZoneOffset.UTC), new Stamp().day);
                assertEquals(LocalDate.now(Clock.systemUTC()), new Stamp().day);
                assertEquals(Calendar.getInstance().get(Calendar.YEAR), new Stamp().day.getYear());
                assertEquals(Stream.generate(LocalDate::now).findFirst().get(), new Stamp().day);
                assertEquals(Stream.generate(Date::new).findFirst().get().getTime(), new Stamp().millis, 1000);
              }
              @Test void between() throws Exception {
                long before = new Date().getTime();
                Thread.sleep(5);
                long made = new Stamp().millis;
                assertTrue(before + 5 <= made && made <= System.currentTimeMillis());
              }
            }
            """);
    assertThat(workshop.grade(stamp).passed()).hasSize(2);
  }
}
