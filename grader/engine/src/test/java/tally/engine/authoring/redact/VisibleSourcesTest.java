package tally.engine.authoring.redact;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tally.engine.course.Course;
import tally.protocol.job.PlannedCheck;
import tally.protocol.outcome.CheckKind;
import tally.protocol.outcome.Visibility;
import tally.protocol.util.UsageException;

/** In each case, what must go is marked GONE, and what only JUnit or the JVM reaches is KEPT. */
class VisibleSourcesTest {
  private static final String SHOWN = "[method:shown()]";

  @TempDir Path temp;

  @Test
  void keepsWhatJavaCallsWithoutNamingIt() throws IOException {
    String left =
        redacted(
            SHOWN,
            """
            interface Named { String name(); }
            static class Base { public String name() { return "KEPT 1"; } int GONE() { return 0; } }
            static class Filled extends Base implements Named {}
            static class Hook { void run() {} }
            record Pair(int a, int b) {
              Pair { assert a > 0 : "KEPT 2"; }
              public int b() { return "KEPT 3".length(); }
              public String toString() { return "KEPT 4"; }
              static Pair GONE = new Pair(1, 2);
            }
            enum Size { SMALL, KEPT_5; static Size GONE() { return SMALL; } }
            interface Maker { int make(); }
            @Test void shown() {
              Named named = new Filled();
              Maker maker = () -> Size.values().length;
              Object[] all = {named.name(), new Pair(1, 2), new Hook() { @Override void run() {} }};
            }
            """);

    assertThat(left).contains("KEPT 1", "KEPT 2", "KEPT 3", "KEPT 4", "KEPT_5");
  }

  @Test
  void keepsTheMethodsOfAModelThatOperationsName() throws IOException {
    String left =
        redacted(
            SHOWN,
            """
            static class Model { String peek() { return "KEPT"; } String other() { return "GONE"; } }
            static class Described { void modelledBy(String operation, Object model) {} }
            @Test void shown() { new Described().modelledBy("peek", new Model()); }
            """);

    assertThat(left).contains("KEPT");
  }

  @Test
  void followsNamesInAnnotations() throws IOException {
    String left =
        redacted(
            "[nested-class:Inner]/[test-template:shown(%5BI, java.util.List, %5B%5BLChecks$Data;)]"
                + "/[test-template-invocation:#1]",
            """
            static class Data {
              static Object far() { return "KEPT 1"; }
              static Object near() { return "GONE"; }
            }
            static Object near() { return "KEPT 2"; }
            static Object shown = "KEPT 3";
            static Object large() { return "GONE"; }
            @BeforeAll static void open() { String text = "KEPT 4"; }
            @Nested class Inner {
              @ParameterizedTest @DisplayName("large")
              @MethodSource("Checks$Data#far") @MethodSource({"near()"}) @FieldSource
              <T> void shown(int[] a, java.util.List<T> b, Data[][] c) {}
              @ParameterizedTest @ValueSource(strings = "GONE") void shown(String overload) {}
            }
            """);

    assertThat(left).contains("KEPT 1", "KEPT 2", "KEPT 3", "KEPT 4");
  }

  @Test
  void removesCommentsButNotTextThatLooksLikeThem() throws IOException {
    String left =
        redacted(
            SHOWN,
            """
            int first = "GONE".length(), second = 2, third = "GONE".length();
            @Test void shown() { /* GONE */ char quote = '"'; // GONE "
              String text = "\\\\" + "// KEPT 1" + second + \"""
                  "/* KEPT 2 */" \\\""" // KEPT 3
                  \"""; /*/ GONE */
            }
            """);

    assertThat(left).contains("KEPT 1", "KEPT 2", "KEPT 3");
  }

  @Test
  void refusesAVisibleCheckThatCallsAHiddenOne() {
    assertThatThrownBy(() -> redacted(SHOWN, "@Test void shown() { hiddenGONE(); }"))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining("Move what they share to a helper");
  }

  /** What is left of a class with these members, which must compile and keep its line numbers. */
  @Test
  void cutsALibrarySourceThatIsCompiledBesideTheChecks() throws IOException {
    for (String[] file :
        new String[][] {
          {"given/Cell.java", "record Cell() {}"},
          {"lib/Cells.java", "class Cells { static Cell KEPT() { return null; } void GONE() {} }"},
          {"one/exercise.json", "{\"title\": \"T\"}"},
          {"one/reference/A.java", "class A {}"},
          {
            "one/checks/Checks.java",
            "class Checks { @org.junit.jupiter.api.Test void shown() { Cells.KEPT(); } }"
          }
        }) {
      Files.createDirectories(temp.resolve(file[0]).getParent());
      Files.writeString(temp.resolve(file[0]), file[1]);
    }

    VisibleSources left =
        VisibleSources.of(
            Course.open(temp).exercise("one"), List.of(check(SHOWN, Visibility.VISIBLE)));

    assertThat(left.checks().toString()).contains("Cell KEPT").doesNotContain("GONE");
  }

  private String redacted(String visible, String members) throws IOException {
    String source =
        """
        import org.junit.jupiter.api.*;
        import org.junit.jupiter.params.*;
        import org.junit.jupiter.params.provider.*;
        class Checks {
          @Test void hiddenGONE() {}
        """
            + members
            + "}\n";
    Files.writeString(temp.resolve("exercise.json"), "{\"title\": \"T\"}");
    Files.writeString(Files.createDirectory(temp.resolve("checks")).resolve("Checks.java"), source);
    Files.writeString(
        Files.createDirectory(temp.resolve("reference")).resolve("A.java"), "class A {}");
    Course course = Course.open(temp);
    List<PlannedCheck> plan =
        List.of(
            check(visible, Visibility.VISIBLE), check("[method:hiddenGONE()]", Visibility.HIDDEN));

    String left =
        VisibleSources.of(course.exercise(course.ids().get(0)), plan).checks().get(0).text();

    assertThat(left).doesNotContain("GONE").hasLineCount((int) source.lines().count());
    Path file = Files.writeString(temp.resolve("Checks.java"), left);
    ByteArrayOutputStream errors = new ByteArrayOutputStream();
    int status =
        ToolProvider.getSystemJavaCompiler().run(null, null, errors, "-proc:none", file.toString());
    assertThat(status).as(errors.toString()).isZero();
    return left;
  }

  private static PlannedCheck check(String path, Visibility visibility) {
    String id = "[engine:junit-jupiter]/[class:Checks]/" + path;
    return new PlannedCheck(id, id, id, path, CheckKind.CORRECTNESS, visibility, null);
  }
}
