package tally.engine.authoring.mutants;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tally.engine.javasource.SourceParser;
import tally.protocol.source.SourceFile;
import tally.protocol.source.TextFile;

class ReferenceMutantsTest {
  private static List<Mutant> mutants(String root, String helper) {
    List<SourceFile> files =
        SourceParser.parseAll(
            List.of(new TextFile("A.java", root), new TextFile("B.java", helper)));
    return ReferenceMutants.of(
        files.subList(0, 1), files.subList(1, 2), List.of(), name -> !name.equals("main"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '#',
      value = {
        "return a /* < */ < b;#return a /* < */ <= b; ~ return a /* < */ >= b;",
        "a >>= b;#/* removed */; ~ a <<= b;",
        "if (!a) { return; }#if (true) { return; } ~ if (false) { return; } ~ if (a) { return; }",
        "for (;; a++) {}#for (;; a--) {}",
        "return (long) a * b;#return a * b; ~ return (long) a / b;",
        "return Math.max(a, -1);#return Math.min(a, -1); ~ return Math.max(a, 0);",
        "var x = 1L; assert a < b; throw new Error(\"\" + 2);#var x = 0L; assert a < b; throw new Error(\"\" + 2);"
      })
  void makesEachKindOfFault(String line, String faults) {
    assertThat(mutants("class A { void f() {\n  " + line + "\n} }", ""))
        .allMatch(mutant -> mutant.location().toString().equals("A.java:2"))
        .extracting(Mutant::changedLine)
        .containsExactly(faults.split(" ~ "));
  }

  @Test
  void leavesOutWhatTheClassesToHandInCannotReach() {
    String root =
        """
        class A {
          int untested() { return 2; }
          Runnable f(int[] a) { java.util.Arrays.sort(a); FromAJar.call(); return B::used; }
          public static void main(String[] a) { demo(3); }
          private static int demo(int n) { return 4; }
        }
        """;
    String helper =
        """
        record B(int x) {
          static int used() { return inner(); }
          static int inner() { return 5; }
          static int sort(int[] a) { return 6; }
          public String toString() { return String.valueOf(7); }
        }
        """;
    assertThat(mutants(root, helper))
        .filteredOn(mutant -> !mutant.changedLine().contains("removed"))
        .extracting(mutant -> mutant.location().toString())
        .containsExactly("A.java:2", "B.java:3", "B.java:5");
  }
}
