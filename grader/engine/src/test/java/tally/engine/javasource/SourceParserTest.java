package tally.engine.javasource;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.List;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledForJreRange;
import org.junit.jupiter.api.condition.JRE;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import tally.engine.javasource.SourceParser.Parsed;
import tally.protocol.source.SourceFile;
import tally.protocol.source.TextFile;

class SourceParserTest {
  @Test
  void findsDeclarationsByParsingAndNotInCommentsOrStrings() {
    SourceFile file =
        SourceParser.parse(
            new TextFile(
                "x.java",
                """
                // package wrong; public class Decoy {}
                package übung.eins;
                import static util.Swaps.*;
                import java.util.List;
                public class Sort { String s = "class Other {}"; class Inner {} int n = lab.Sizes.of(); }
                record Pair() {}
                """));
    assertThat(file.packageName()).isEqualTo("übung.eins");
    assertThat(file.types()).containsExactly("Sort", "Pair");
    assertThat(file.imports()).containsExactly("util.Swaps.*", "java.util.List");
    assertThat(file.mentions())
        .contains("Swaps", "Sizes", "lab")
        .doesNotContain("Decoy", "Other")
        .isSorted();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "public class Sort { void f() { int x = } }",
        "public clas Sort { }",
        "public class Sort { void f() {} } } void g() {}",
        "static void sort(int[] a) {}",
        "/* never closed\npublic class Sort {}"
      })
  void aBrokenFileStillStandsForItsClass(String text) {
    Parsed parsed = SourceParser.examine(List.of(new TextFile("a/Sort-1.java", text))).get(0);
    assertThat(parsed.broken()).isTrue();
    assertThat(parsed.source().types()).containsExactly("Sort");
  }

  @Test
  void aFileThatOverflowsTheParserAffectsNoOther() {
    List<Parsed> parsed =
        SourceParser.examine(
            List.of(
                new TextFile("a.java", "class Before {}"),
                new TextFile("Deep.java", "class Deep { int x = " + "~".repeat(1_000_000) + "1; }"),
                new TextFile("c.java", "class After {}")));
    assertThat(parsed).extracting(Parsed::broken).containsExactly(false, true, false);
    assertThat(parsed)
        .flatExtracting(file -> file.source().types())
        .containsExactly("Before", "Deep", "After");
  }

  @Test
  void essenceIgnoresLayoutCommentsAndPackageButNotLiterals() {
    assertThat(
            CodeLexer.essence(
                "/* me */ package a.b;\nclass A { // x\n  String s = \"// \\\" \"; }"))
        .isEqualTo("classA{Strings=\"// \\\" \";}");
  }

  @Test
  void mendsInvisibleCharactersOutsideLiteralsOnly() {
    assertThat(
            CodeLexer.withoutInvisibles(
                "\ufeffchar\u00a0c\u200b = '\u00a0'; // it's\nint\u3000x;\0"))
        .isEqualTo("char c = '\u00a0'; // it's\nint x;");
  }

  @Test
  void nestingThatWouldTakeQuadraticTimeIsNotParsed() {
    String deep = "class Deep { int x = " + "(".repeat(6_000) + "1" + ")".repeat(6_000) + "; }";
    assertThat(SourceParser.examine(List.of(new TextFile("Deep.java", deep))).get(0).broken())
        .isTrue();
  }

  @Test
  @EnabledForJreRange(max = JRE.JAVA_19)
  void aParserThatHangsIsStopped() throws InterruptedException {
    String endless = "class Deep { int x = " + "(".repeat(900_000);
    ParserThread parser =
        new ParserThread(ToolProvider.getSystemJavaCompiler(), List.of("class A {}", endless), 1);
    assertThat(parser.run()).extracting(Syntax::broken).containsExactly(false, true);
    assertThat(parser.endsWithin(Duration.ofSeconds(30))).isTrue();
  }
}
