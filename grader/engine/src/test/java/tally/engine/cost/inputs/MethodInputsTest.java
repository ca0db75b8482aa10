package tally.engine.cost.inputs;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tally.engine.cost.solution.LoneSolution;
import tally.engine.cost.solution.Signature;
import tally.protocol.util.UsageException;

class MethodInputsTest {
  private static LoneSolution solution;

  @BeforeAll
  static void read(@TempDir Path folder) throws IOException {
    String text =
        """
        package site.problems;
        import site.common.TreeNode;
        // class Node { int data; Node next; }
        class Solution {
          public int f(int[] a, int k, String s, int[][] g, TreeNode t) { return 0; }
          public int islands(char[][] grid) { return grid[0][0] == '1' ? 1 : 0; }
          public int reach(int n, int[][] times, int src) { return times[0][1] + times[0][2]; }
          public int find(int[] sorted, int key) { return helper(); }
          public int count(Node head, int n) { return new Heap().size(); }
          public int choose(int n, int k) { return 0; }
          public int read(java.io.Reader in) { return 0; }
          private int helper() { return 0; }
          public static void main(String[] args) {}
        }
        class Heap { public int size() { return 0; } }
        """;
    Path file = Files.writeString(folder.resolve("1. Two Sum.txt"), text);
    solution = LoneSolution.readAll(List.of(file)).get(0);
  }

  @Test
  void takesThePublicMethodsButNotMainNorThoseOfAHelperClass() {
    assertThat(solution.mainMethods())
        .map(Signature::name)
        .containsExactly("f", "islands", "reach", "find", "count", "choose", "read");
    assertThat(solution.methodsNamed("Solution.helper")).hasSize(1);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          islands | n is the side of grid
          islands | grid is a square grid of characters "01"
          reach   | n is the number of vertices in times
          reach   | times holds the edges of a directed, connected graph of up to 3n edges, with weights from 1 to 100,000
          reach   | src is 0
          find    | sorted holds distinct sorted values from -1,000,000,000 to 1,000,000,000
          count   | n is the length of head
          choose  | n is the value of n
          choose  | k is from 1 to n
          """)
  void guessesFromNamesAndComparisons(String method, String expected) {
    assertThat(inputs(method).first().assumptions()).contains(expected);
  }

  @Test
  void namesTheParameterThatItCannotMake() {
    assertThat(inputs("read").obstacle().orElseThrow()).contains("Reader in", "--method");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          a=sorted                 | a holds sorted values from -1,000,000,000
          a=Sorted, distinct       | a holds distinct sorted values
          a=sorted and unique      | a holds distinct sorted values
          a=strictly-increasing    | a holds distinct sorted values
          a=0..n                   | a holds values from 0 to n
          a=1..n-1                 | a holds values from 1 to n - 1
          a=range:-5..5,sorted     | a holds sorted values from -5 to 5
          a=range(0,n)             | a holds values from 0 to n
          a=[0, n),distinct        | a holds distinct values from 0 to n - 1
          a=[1..2n]                | a holds values from 1 to 2n
          a=0..<a.length           | a holds values from 0 to n - 1
          a=0-9                    | a holds values from 0 to 9
          a=1-n                    | a holds values from 1 to n
          a=from -10^4 to 1e4      | a holds values from -10,000 to 10,000
          a=0..1,000,000           | a holds values from 0 to 1,000,000
          a=0..2^31-1              | a holds values from 0 to 2,147,483,647
          a=positive               | a holds values from 1 to 1,000,000,000
          a>=0                     | a holds values from 0 to 1,000,000,000
          a=permutation            | a holds each value from 0 to n - 1
          a=length:2n              | and has length 2n
          k=index:a                | k is from 0 to n - 1
          k=index(a)               | k is from 0 to n - 1
          k=index into a           | k is from 0 to n - 1
          k=index-of-a             | k is from 0 to n - 1
          k=index=a                | k is from 0 to n - 1
          k=in:a                   | k is an item of a
          k=n/2                    | k is n / 2
          k=3                      | k is 3
          s=alphabet:abc           | s holds characters "abc"
          s=alphabet=a-f0-9        | s holds characters "abcdef0-9"
          s=alphabet(ACGT)         | s holds characters "ACGT"
          s=alphabet:()[]{}        | s holds characters "()[]{}"
          s=alphabet:a,b,c         | s holds characters "abc"
          s=alphabet:ab,sorted     | s holds sorted characters "ab"
          s=[a-c]                  | s holds characters "abc"
          s='a'..'c'               | s holds characters "abc"
          s=01                     | s holds characters "01"
          s=()                     | s holds characters "()"
          s=digits                 | s holds characters "0-9"
          g=0..1                   | g is a square grid of values from 0 to 1
          g=tree                   | g holds the edges of a tree
          g=edges,1..n             | numbered from 1
          g=intervals,sorted       | g holds sorted intervals
          g=columns:3,1..9          | g holds rows of 3 values from 1 to 9
          t=bst                    | t is a search tree
          """)
  void readsTheUsualSpellings(String assumed, String expected) {
    assertThat(inputs("f", assumed).first().assumptions()).anyMatch(it -> it.contains(expected));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          sorted            | takes PARAMETER=PROPERTY
          a=sortd           | Did you mean sorted?
          s=sortd           | Did you mean sorted?
          a=prime           | For a, try 1..n, sorted, distinct
          a=9..1            | no value lies from 9 to 1
          a=0..1e12         | too wide for an int
          a=0..n/0          | does not know
          a=distinct,1..n-1 | does not hold n distinct values
          a=alphabet:ab     | an alphabet does not apply to int[] a
          k=sorted          | does not apply to int k
          k=index:b         | no other parameter named b
          """)
  void saysWhatIsWrongWithAnAssumption(String assumed, String expected) {
    assertThatThrownBy(() -> inputs("f", assumed))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining(expected);
  }

  @Test
  void narrowsOnlyWhatWasNotStated() {
    assertThat(inputs("f", "a=5..7").narrower())
        .isNotEmpty()
        .allMatch(plan -> plan.assumptions().stream().anyMatch(it -> it.matches("a .* 5 to 7")));
  }

  private static MethodInputs inputs(String method, String... assumed) {
    return new MethodInputs(
        solution,
        solution.methodsNamed(method).get(0),
        Stream.of(assumed).map(Assumption::of).toList(),
        false);
  }
}
