package tally.worker.compile;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.sun.source.util.JavacTask;
import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.Elements;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tally.engine.javasource.SourceParser;
import tally.protocol.job.JavaRelease;
import tally.protocol.source.TextFile;

/** On any JDK, code for a later Java is refused as the grader's release would refuse it. */
@Tag("jdk25")
class NewerJavaTest {
  private static final Javac JAVAC = new Javac();
  private static final List<String> PACKAGES =
      List.of(
          "io",
          "lang",
          "math",
          "text",
          "time",
          "util",
          "util.concurrent",
          "util.function",
          "util.random",
          "util.regex",
          "util.stream");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "new ArrayList<String>().getFirst();",
        "Map<String, List<String>> m = null; new LinkedHashMap<>(m).firstEntry();",
        "java.util.function.Function<List<String>, String> last = List<String>::getLast;",
        "new StringBuilder().repeat('a', 3);",
        "\"abc\".indexOf('c', 0, 2);",
        "double turn = Math.TAU;",
        "SequencedSet<String> set;",
        "IO.println(1);",
        "record P(int x) {} Object o = null; if (o instanceof P(int x)) {}",
        "Object o = 1; switch (o) { case Integer i -> {} default -> {} }",
        "for (int _ : new int[1]) {}",
        "class B { B() { int x = 1; super(); } }"
      })
  void aLaterJavaIsNamedAsTheCause(String code) {
    assertThat(problems(code, 17))
        .contains("needs a newer Java than the grader's, which is Java 17");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "new HashSet<String>().getFirst();",
        "new ArrayList<String>().getFrist();",
        "\"abc\".indexOf('c', 0, 2, 3);",
        "Sequence s;"
      })
  void anOrdinaryMistakeIsNot(String code) {
    assertThat(problems(code, 17)).contains("A.java:2").doesNotContain("newer");
  }

  @Test
  void whatTheGraderAcceptsIsNotBlamedOnTheCode() {
    assertThat(problems("List.of(1).getFirst();", 21))
        .contains(
            JavaRelease.RUNNING >= 21
                ? "[]"
                : "than this computer's, which is Java " + JavaRelease.RUNNING);
  }

  @Test
  @EnabledForJreRange(minVersion = 25)
  void theTableIsWhatTheJdkHasGained() throws IOException {
    List<String> rows = new ArrayList<>();
    Map<String, Set<String>> before = library(17);
    for (int release : List.of(21, 25)) {
      Map<String, Set<String>> after = library(release);
      for (String type : after.keySet()) {
        Set<String> added = new TreeSet<>(after.get(type));
        added.removeAll(before.getOrDefault(type, added));
        if (!before.containsKey(type) || !added.isEmpty()) {
          rows.add((release + " " + type + " " + String.join(" ", added)).strip());
        }
      }
      before = after;
    }
    try (InputStream in = NewerJava.class.getResourceAsStream(NewerJava.TABLE)) {
      assertThat(new String(in.readAllBytes(), UTF_8).lines().filter(it -> !it.startsWith("#")))
          .containsExactlyElementsOf(rows);
    }
  }

  private static String problems(String code, int release) {
    String text = "import java.util.*; class A { void f() {\n" + code + "\n} }";
    return JAVAC
        .solution(List.of(SourceParser.parse(new TextFile("A.java", text))), List.of(), release)
        .problems()
        .toString();
  }

  /** The public members of each public type, inherited ones included. */
  private static Map<String, Set<String>> library(int release) {
    List<String> options = List.of("--release", Integer.toString(release));
    Elements elements =
        ((JavacTask)
                ToolProvider.getSystemJavaCompiler().getTask(null, null, null, options, null, null))
            .getElements();
    Map<String, Set<String>> types = new TreeMap<>();
    for (String name : PACKAGES) {
      for (Element type :
          elements
              .getPackageElement(elements.getModuleElement("java.base"), "java." + name)
              .getEnclosedElements()) {
        if (type.getModifiers().contains(Modifier.PUBLIC)) {
          types.put(type.toString(), members(elements.getAllMembers((TypeElement) type)));
        }
      }
    }
    return types;
  }

  private static Set<String> members(List<? extends Element> all) {
    Set<String> names = new TreeSet<>();
    for (Element member : all) {
      if (member.getModifiers().contains(Modifier.PUBLIC)
          && member.getKind() != ElementKind.CONSTRUCTOR) {
        names.add(
            member.getSimpleName()
                + (member instanceof ExecutableElement method
                    ? "/" + method.getParameters().size()
                    : ""));
      }
    }
    return names;
  }
}
