package tally.worker;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tally.worker.growth.Rate;

/** A problem with solutions of known order, read from a file that orders/README.md describes. */
record OrderProblem(String name, String header, List<Solution> solutions) {
  private static final Pattern ORDER = Pattern.compile("1|(√n|n(²|³|\\^[\\d.]+)?)? ?(log(²)? n)?");

  private static final Pattern OPERATION = Pattern.compile("(void|int) (\\w+)\\((x?)\\)");
  private static final String SHUFFLED =
      """
      static int[] shuffled(Random random, int n) {
        int[] a = new int[n];
        for (int i = 0; i < n; i++) { int j = random.nextInt(i + 1); a[i] = a[j]; a[j] = i; }
        return a;
      }
      """;

  record Solution(String name, Rate order, String source) {}

  /** How a check reaches a solution. */
  enum Form {
    FUNCTION,
    OPERATIONS,
    /** A function that makes all the calls of a sequence. */
    SAME_CALLS;

    String check(int seed) {
      return name() + seed;
    }

    /** The order of what this form judges, given the order in the file. */
    Rate judged(Rate order) {
      return this == SAME_CALLS ? new Rate(order.exponent() + 1, order.logs()) : order;
    }
  }

  /** {@code argument} is "x" or empty. */
  private record Operation(boolean isVoid, String name, String argument) {
    String added() {
      return ".%s(\"%s\", %s -> s.%2$s(%s))"
          .formatted(
              isVoid ? "addVoid" : "add",
              name,
              argument.isEmpty() ? "s" : "(random, n) -> 0, (s, x)",
              argument);
    }

    String replayed() {
      return "case %d -> %ss.%s(%s);"
          .formatted(name.hashCode(), isVoid ? "" : "results = 31 * results + ", name, argument);
    }
  }

  static OrderProblem read(Path file) throws IOException {
    List<String> blocks = List.of(Files.readString(file).split("(?m)^== ", -1));
    String header = blocks.get(0);
    String shared = "";
    List<Solution> solutions = new ArrayList<>();
    for (String block : blocks.subList(1, blocks.size())) {
      String[] titleAndCode = block.split("\n", 2);
      String[] nameAndOrder = titleAndCode[0].split(": ", 2);
      if (nameAndOrder.length == 1) {
        shared = titleAndCode[1];
        continue;
      }
      String source =
          "import java.util.*; public class Solution { %s%s}"
              .formatted(members(header, titleAndCode[1]), shared);
      solutions.add(new Solution(nameAndOrder[0], rate(nameAndOrder[1]), source));
    }
    return new OrderProblem(file.getFileName().toString().replace(".txt", ""), header, solutions);
  }

  private static String members(String header, String code) {
    if (field(header, "input").isEmpty()) {
      return code;
    }
    String[] bodyAndMembers = (code + "--\n").split("(?m)^--\n", -1);
    return "public static long solve(%s a) {\n%s}\n%s"
        .formatted(field(header, "input"), bodyAndMembers[0], bodyAndMembers[1]);
  }

  Rate bound() {
    return rate(field(header, "bound"));
  }

  List<Form> forms() {
    return field(header, "input").isEmpty()
        ? List.of(Form.OPERATIONS, Form.SAME_CALLS)
        : List.of(Form.FUNCTION);
  }

  /** Each form in many test methods, each with its own seed and fresh static state. */
  String checks(int seeds) {
    StringBuilder tests = new StringBuilder();
    for (Form form : forms()) {
      for (int seed = 0; seed < seeds; seed++) {
        tests.append(
            "@Test @DisplayName(\"%s\") void %1$s(Ladder ladder) { ladder.sizes(%2$s).%3$s; }\n"
                .formatted(form.check(seed), field(header, "sizes"), assertion(form)));
      }
    }
    return "class SampleTest {\n" + tests + (forms().size() > 1 ? replay() : SHUFFLED) + "}";
  }

  private String assertion(Form form) {
    Rate bound = form.judged(bound());
    String limit =
        "(Metric.STEPS, new Growth(%s, %d, 0))".formatted(bound.exponent(), bound.logs());
    String input = field(header, "input");
    return switch (form) {
      case FUNCTION ->
          "climb(Generator.<%s>of%s, Call.of((%s a) -> Solution.solve(a))).assertComplexity%s"
              .formatted(input, families("(\"$1\", (random, n) -> $2)", ".and"), input, limit);
      case SAME_CALLS ->
          "climb(Generator.<int[]>of%s, Call.of((int[] a) -> replay(a))).assertComplexity%s"
              .formatted(
                  families(
                      "(\"$1\", (r, m) -> listed((calls, random, n) -> { $2 }, r, m))", ".and"),
                  limit);
      case OPERATIONS ->
          "climb(Operations.ofSize(n -> %s)%s%s.only(%s)).assertAmortised%s"
              .formatted(
                  construction(),
                  operations().map(Operation::added).collect(Collectors.joining()),
                  families(".family(\"$1\", (calls, random, n) -> { $2 })", ""),
                  families("\"$1\"", ", "),
                  limit);
    };
  }

  /** Lists a script's calls as n and then pairs of name and argument, and makes them from that. */
  private String replay() {
    return """
        static int[] listed(Operations.Script script, Random random, int n) {
          IntStream.Builder all = IntStream.builder().add(n);
          script.run((name, x) -> all.add(name.hashCode()).add(x.length == 0 ? 0 : (int) x[0]), random, n);
          return all.build().toArray();
        }
        static long replay(int[] a) {
          int n = a[0];
          Solution s = %s;
          long results = 0;
          for (int i = 1; i < a.length; i += 2) {
            int x = a[i + 1];
            switch (a[i]) { %s }
          }
          return results;
        }
        """
        .formatted(
            construction(), operations().map(Operation::replayed).collect(Collectors.joining()));
  }

  private String construction() {
    return field(header, "made").isEmpty() ? "new Solution()" : field(header, "made");
  }

  private Stream<Operation> operations() {
    return OPERATION
        .matcher(field(header, "operations"))
        .results()
        .map(it -> new Operation(it.group(1).equals("void"), it.group(2), it.group(3)));
  }

  /** Each family in a template, where $1 is its name and $2 its code. */
  private String families(String template, String between) {
    return header
        .lines()
        .filter(line -> line.startsWith("family "))
        .map(line -> line.replaceFirst("family (.*?): (.*)", template))
        .collect(Collectors.joining(between));
  }

  static String field(String header, String name) {
    return header
        .lines()
        .filter(line -> line.startsWith(name + ": "))
        .map(line -> line.substring(name.length() + 2))
        .findFirst()
        .orElse("");
  }

  private static Rate rate(String text) {
    if (text.equals("exponential")) {
      return Rate.EXPONENTIAL;
    }
    Matcher order = ORDER.matcher(text);
    if (!order.matches()) {
      throw new IllegalArgumentException("No order: " + text);
    }
    double exponent =
        switch (String.valueOf(order.group(1))) {
          case "null" -> 0;
          case "√n" -> 0.5;
          case "n" -> 1;
          case "n²" -> 2;
          case "n³" -> 3;
          default -> Double.parseDouble(order.group(2).substring(1));
        };
    return new Rate(exponent, order.group(3) == null ? 0 : order.group(4) == null ? 1 : 2);
  }
}
