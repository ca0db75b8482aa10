package tally.engine.authoring.problems;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Stream;
import tally.protocol.exercise.Program;

/** A package's cases, in the tree of groups that says how they are compared and scored. */
final class TestData {
  private static final String DATA = "data/";
  private static final List<String> SCORE_RULES = List.of("sum", "avg", "min", "max");

  private final ProblemPackage problem;
  private final List<String> cases = new ArrayList<>();
  private final Map<String, YamlFields> settings = new HashMap<>();

  /**
   * Points for some cases.
   *
   * @param path the group's folder within {@code data/}
   * @param each the cases that share the points; empty when the whole folder must pass
   * @param required the folders that must pass first
   */
  record Award(String path, BigDecimal points, List<String> each, List<String> required) {}

  TestData(ProblemPackage problem) {
    this.problem = problem;
    PackageFiles files = problem.files();
    for (String path : files.below("data")) {
      if (!path.startsWith("sample/") && !path.startsWith("secret/")) {
        continue;
      }
      String name = path.replaceFirst("\\.[^./]*$", "");
      if (path.contains(".files/")) {
        throw files.refusal(
            "gives a case files of its own (" + DATA + path + ")",
            "Put their content in the case's input.");
      } else if (path.endsWith(Program.INPUT) || path.endsWith(Program.ANSWER)) {
        String partner =
            DATA + name + (path.endsWith(Program.INPUT) ? Program.ANSWER : Program.INPUT);
        if (!files.has(partner)) {
          throw files.refusal("lacks " + partner, "Add it, or remove " + DATA + path + ".");
        } else if (path.endsWith(Program.INPUT)) {
          cases.add(name);
        }
      } else if (name.equals(path)) {
        // It may be a bad link to a folder of cases, which reading reports.
        files.read(DATA + path);
      }
    }
    if (cases.stream().noneMatch(Program::isSecret)) {
      throw files.refusal(
          "has no case in data/secret", "If its cases are generated, run its generators first.");
    }
  }

  List<String> cases() {
    return cases;
  }

  /** The output validator's arguments for a case or a folder; "" is {@code data/} itself. */
  List<String> flagsOf(String path) {
    YamlFields own = settingsOf(path);
    if (!own.words("args").isEmpty()) {
      throw problem
          .files()
          .refusal(
              "passes arguments to main (" + own.file() + ")", "Put them in the cases' input.");
    }
    return Stream.of(
            problem.settings().words("validator_flags"),
            own.words("output_validator_flags"),
            own.within("output_validator_flags").words("flags"),
            own.words("output_validator_args"))
        .flatMap(List::stream)
        .toList();
  }

  /** The folders and cases whose arguments are not those of the folder above. */
  List<String> withOwnFlags() {
    return cases.stream()
        .flatMap(name -> Stream.iterate(name, path -> !path.isEmpty(), TestData::parent))
        .distinct()
        .filter(path -> !flagsOf(path).equals(flagsOf(parent(path))))
        .sorted()
        .toList();
  }

  /** Empty for a problem that is only passed or failed. */
  List<Award> awards() {
    if (!problem.isScored()) {
      return List.of();
    }
    List<Award> awards = problem.isLegacy() ? legacyAwards("", BigDecimal.ONE) : currentAwards();
    if (total(awards).signum() == 0) {
      throw problem
          .files()
          .refusal("awards no points", "Give its groups points, or make its type pass-fail.");
    }
    return awards;
  }

  static BigDecimal total(List<Award> awards) {
    return awards.stream().map(Award::points).reduce(BigDecimal.ZERO, BigDecimal::add);
  }

  private List<Award> legacyAwards(String folder, BigDecimal weight) {
    YamlFields own = settingsOf(folder);
    List<String> flags = own.words("grader_flags");
    String rule =
        flags.stream().filter(SCORE_RULES::contains).reduce((first, last) -> last).orElse("sum");
    List<String> direct = cases.stream().filter(name -> parent(name).equals(folder)).toList();
    List<String> scored =
        subfolders(folder).stream()
            .filter(name -> !(name.equals("sample") && flags.contains("ignore_sample")))
            .toList();
    int parts = direct.size() + scored.size();
    if (own.words("grading").contains("custom")
        || (rule.equals("max") && parts > 1)
        || own.number("reject_score").orElse(BigDecimal.ZERO).signum() != 0) {
      throw problem.scoresOfItsOwn();
    }
    BigDecimal share =
        rule.equals("avg")
            ? weight.divide(BigDecimal.valueOf(parts), MathContext.DECIMAL64)
            : weight;
    BigDecimal each = own.number("accept_score").orElse(BigDecimal.ONE).multiply(share);
    List<Award> awards = new ArrayList<>();
    subfolders(folder).stream()
        .filter(name -> !scored.contains(name))
        .forEach(name -> awards.add(unscored(name)));
    List<List<Award>> groups = scored.stream().map(name -> legacyAwards(name, share)).toList();
    if (rule.equals("min") && parts > 1 && !folder.isEmpty()) {
      BigDecimal least =
          Stream.concat(groups.stream().map(TestData::total), direct.stream().map(name -> each))
              .min(Comparator.naturalOrder())
              .orElseThrow();
      return List.of(new Award(folder, least, List.of(), List.of()));
    } else if (rule.equals("min") && parts > 1) {
      return List.of(
          unscored("sample"),
          new Award(
              "secret",
              groups.stream().map(TestData::total).min(Comparator.naturalOrder()).orElseThrow(),
              List.of(),
              List.of("sample")));
    }
    if (!direct.isEmpty()) {
      awards.add(
          new Award(folder, each.multiply(BigDecimal.valueOf(direct.size())), direct, List.of()));
    }
    groups.forEach(awards::addAll);
    return awards;
  }

  private List<Award> currentAwards() {
    List<Award> awards = new ArrayList<>();
    if (!casesIn("sample").isEmpty()) {
      awards.add(unscored("sample"));
    }
    List<String> groups =
        subfolders("secret").stream()
            .filter(name -> !fileOf(name).equals(YamlFields.NONE))
            .toList();
    if (groups.isEmpty() || aggregationOf("secret").equals("pass-fail")) {
      awards.add(currentAward("secret"));
    } else if (aggregationOf("secret").equals("min")) {
      awards.add(
          new Award(
              "secret",
              groups.stream().map(this::maxScoreOf).min(Comparator.naturalOrder()).orElseThrow(),
              List.of(),
              requiredBy("secret")));
    } else {
      groups.forEach(group -> awards.add(currentAward(group)));
    }
    return awards;
  }

  private Award currentAward(String group) {
    return new Award(
        group,
        maxScoreOf(group),
        aggregationOf(group).equals("sum") ? casesIn(group) : List.of(),
        requiredBy(group));
  }

  private String aggregationOf(String group) {
    YamlFields own = fileOf(group);
    return own.text("score_aggregation")
        .or(() -> own.within("scoring").text("aggregation"))
        .orElse(group.equals("secret") ? "sum" : "pass-fail");
  }

  private BigDecimal maxScoreOf(String group) {
    YamlFields own = fileOf(group);
    String score =
        own.text("max_score")
            .or(() -> own.within("scoring").text("score"))
            .orElse(group.equals("secret") ? "100" : "unbounded");
    if (score.equals("unbounded")) {
      throw problem
          .files()
          .refusal("has no max_score for " + DATA + group, "Give it one in its test_group.yaml.");
    }
    return own.numberIn("max_score", score);
  }

  /** What the group requires, and what those require in turn. */
  private List<String> requiredBy(String group) {
    Set<String> required = new TreeSet<>();
    Deque<String> waiting = new ArrayDeque<>(List.of(group, "secret"));
    while (!waiting.isEmpty()) {
      YamlFields own = fileOf(waiting.remove());
      for (String name : own.words("require_pass")) {
        String path = casesIn(name).isEmpty() ? "secret/" + name : name;
        if (casesIn(path).isEmpty()) {
          throw own.error("require_pass names " + name + ", which holds no case.");
        } else if (required.add(path)) {
          waiting.add(path);
        }
      }
    }
    return List.copyOf(required);
  }

  private Award unscored(String folder) {
    return new Award(folder, BigDecimal.ZERO, casesIn(folder), List.of());
  }

  private List<String> casesIn(String folder) {
    return cases.stream().filter(name -> name.startsWith(folder + "/")).toList();
  }

  private List<String> subfolders(String folder) {
    int start = folder.isEmpty() ? 0 : folder.length() + 1;
    return (folder.isEmpty() ? cases : casesIn(folder))
        .stream()
            .filter(name -> name.indexOf('/', start) > 0)
            .map(name -> name.substring(0, name.indexOf('/', start)))
            .distinct()
            .toList();
  }

  /** Each key from the nearest file at or above the path that sets it. */
  private YamlFields settingsOf(String path) {
    YamlFields known = settings.get(path);
    if (known == null) {
      known = path.isEmpty() ? fileOf(path) : fileOf(path).over(settingsOf(parent(path)));
      settings.put(path, known);
    }
    return known;
  }

  private YamlFields fileOf(String path) {
    String folder = DATA + (path.isEmpty() ? "" : path + "/");
    return Stream.of(folder + "test_group.yaml", folder + "testdata.yaml", DATA + path + ".yaml")
        .filter(problem.files()::has)
        .findFirst()
        .map(problem::yaml)
        .orElse(YamlFields.NONE);
  }

  private static String parent(String path) {
    return path.substring(0, Math.max(0, path.lastIndexOf('/')));
  }
}
