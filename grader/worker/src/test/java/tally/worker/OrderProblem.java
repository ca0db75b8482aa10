package tally.worker;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tally.worker.growth.Rate;

/** A problem with solutions of known order, read from a file that orders/README.md describes. */
record OrderProblem(String name, String header, List<Solution> solutions) {
  private static final Pattern ORDER = Pattern.compile("1|(√n|n(²|³|\\^[\\d.]+)?)? ?(log(²)? n)?");

  record Solution(String name, Rate order, String source) {}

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
      String[] bodyAndMembers = (titleAndCode[1] + "--\n").split("(?m)^--\n", -1);
      String source =
          "import java.util.*; public class Solution { public static long solve(%s a) {\n%s}\n%s%s}"
              .formatted(field(header, "input"), bodyAndMembers[0], bodyAndMembers[1], shared);
      solutions.add(new Solution(nameAndOrder[0], rate(nameAndOrder[1]), source));
    }
    return new OrderProblem(file.getFileName().toString().replace(".txt", ""), header, solutions);
  }

  Rate bound() {
    return rate(field(header, "bound"));
  }

  /** The same check in many test methods, each with its own seed and fresh static state. */
  String checks(int seeds) {
    String input = field(header, "input");
    String families =
        header
            .lines()
            .filter(line -> line.startsWith("family "))
            .map(line -> line.replaceFirst("family (.*?): (.*)", "(\"$1\", (random, n) -> $2)"))
            .collect(Collectors.joining(".and"));
    String tests =
        IntStream.range(0, seeds)
            .mapToObj(seed -> "@Test void seed" + seed + "(Ladder ladder) { order(ladder); }")
            .collect(Collectors.joining("\n"));
    return """
        class SampleTest {
          %s
          static void order(Ladder ladder) {
            ladder.sizes(%s).climb(Generator.<%s>of%s, Call.of((%s a) -> Solution.solve(a)))
                .assertComplexity(Metric.STEPS, new Growth(%s, %d, 0));
          }
          static int[] shuffled(Random random, int n) {
            int[] a = new int[n];
            for (int i = 0; i < n; i++) { int j = random.nextInt(i + 1); a[i] = a[j]; a[j] = i; }
            return a;
          }
        }
        """
        .formatted(
            tests,
            field(header, "sizes"),
            input,
            families,
            input,
            bound().exponent(),
            bound().logs());
  }

  private static String field(String header, String name) {
    return header
        .lines()
        .filter(line -> line.startsWith(name + ": "))
        .map(line -> line.substring(name.length() + 2))
        .findFirst()
        .orElseThrow();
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
