package tally.engine.authoring.problems;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import tally.engine.javasource.MainMethods;
import tally.engine.javasource.SourceParser;
import tally.protocol.source.TextFile;
import tally.protocol.util.UsageException;

/** A package, with what its {@code problem.yaml} and DOMjudge's settings say. */
final class ProblemPackage {
  private static final Pattern CONSTANT = Pattern.compile("\\{\\{([\\w.]+)}}");
  private static final Pattern INI_LINE =
      Pattern.compile("(?m)^\\s*([\\w-]+)\\s*=\\h*(['\"]?)(.*?)\\2(?:\\h+[#;].*)?\\h*$");
  private static final Pattern OTHER_LANGUAGE =
      Pattern.compile(".*\\.(c|cc|cpp|cxx|c\\+\\+|C|py[23]?|kt|go|rs|hs|cs|js|rb|pas|sh)");

  private final PackageFiles files;
  private final YamlFields settings;
  private final Map<String, String> domjudge = new HashMap<>();
  private final boolean legacy;

  ProblemPackage(PackageFiles files) {
    this.files = files;
    settings =
        files.has(PackageFiles.SETTINGS)
            ? YamlFields.parse(
                files.describe(PackageFiles.SETTINGS), files.text(PackageFiles.SETTINGS))
            : YamlFields.NONE;
    if (files.has(PackageFiles.DOMJUDGE_SETTINGS)) {
      INI_LINE
          .matcher(files.text(PackageFiles.DOMJUDGE_SETTINGS))
          .results()
          .filter(line -> !line.group(3).isBlank())
          .forEach(line -> domjudge.put(line.group(1).toLowerCase(Locale.ROOT), line.group(3)));
    }
    String version = settings.text("problem_format_version").orElse("legacy");
    legacy = version.startsWith("legacy");
    if (!legacy && !version.matches("(2023-07|2025-09)(-draft)?")) {
      throw files.refusal(
          "is in the format " + version, "Tally reads legacy, 2023-07 and 2025-09.");
    }
    refuseOtherForms();
  }

  PackageFiles files() {
    return files;
  }

  YamlFields settings() {
    return settings;
  }

  boolean isLegacy() {
    return legacy;
  }

  boolean isScored() {
    return settings.words("type").contains("scoring");
  }

  Optional<String> name() {
    YamlFields byLanguage = settings.within("name");
    return settings
        .text("name")
        .or(() -> byLanguage.text("en"))
        .or(() -> byLanguage.keys().stream().findFirst().flatMap(byLanguage::text))
        .or(() -> Optional.ofNullable(domjudge.get("name")))
        .filter(name -> !name.isBlank());
  }

  /** The time limit, as a multiple of the slowest accepted solution. */
  BigDecimal multiplier() {
    YamlFields limits = settings.within("limits");
    return (legacy
            ? limits.number("time_multiplier").orElse(BigDecimal.valueOf(5))
            : limits
                .within("time_multipliers")
                .number("ac_to_time_limit")
                .orElse(BigDecimal.valueOf(2)))
        .max(BigDecimal.ONE);
  }

  /** A file's text, with the package's constants filled in. */
  String text(String path) {
    return CONSTANT
        .matcher(files.text(path))
        .replaceAll(use -> Matcher.quoteReplacement(constant(use.group(1)).orElse(use.group())));
  }

  Optional<String> constant(String name) {
    YamlFields constants = settings.within("constants");
    String[] parts = name.split("\\.", 2);
    return constants
        .text(name)
        .or(() -> constants.within(parts[0]).text(parts.length == 2 ? parts[1] : "value"));
  }

  /** Empty when the package has no such file. */
  YamlFields yaml(String path) {
    return files.has(path) ? YamlFields.parse(files.describe(path), text(path)) : YamlFields.NONE;
  }

  /** The Java sources of a program, which is one file or a folder. */
  List<TextFile> javaIn(String program) {
    if (files.has(program)) {
      return program.endsWith(".java")
          ? List.of(new TextFile(program.substring(program.lastIndexOf('/') + 1), text(program)))
          : List.of();
    }
    return files.below(program).stream()
        .filter(path -> path.endsWith(".java"))
        .map(path -> new TextFile(path, text(program + "/" + path)))
        .toList();
  }

  /** The sources of its own output validator; none where the default one judges. */
  List<TextFile> validator() {
    String folder =
        files.below("output_validator").isEmpty() ? "output_validators" : "output_validator";
    boolean named =
        settings.words("validation").contains("custom")
            || !domjudge.getOrDefault("special_compare", "compare").equals("compare");
    boolean byPresence = !legacy || !files.has(PackageFiles.SETTINGS);
    if (!named && !(byPresence && !files.below(folder).isEmpty())) {
      return List.of();
    }
    List<TextFile> sources = javaIn(folder);
    List<String> foreign =
        files.below(folder).stream().filter(OTHER_LANGUAGE.asMatchPredicate()).toList();
    String wayRound =
        "Write the validator in Java, with the same arguments and exit codes, and put it alone in %s/. If only one answer is right, remove the validator%s"
            .formatted(folder, named ? " and the setting that names it." : ".");
    if (!foreign.isEmpty()) {
      throw files.refusal(
          "has an output validator in another language than Java (%s/%s)"
              .formatted(folder, foreign.get(0)),
          wayRound);
    } else if (sources.isEmpty()) {
      throw files.refusal("needs a custom output validator and holds none in Java", wayRound);
    } else if (SourceParser.parseAll(sources).stream().filter(MainMethods::isIn).count() > 1) {
      throw files.refusal("has several output validators", "Join them into one.");
    } else if (isScored()
        && sources.stream()
            .anyMatch(file -> file.text().matches("(?s).*score(_multiplier)?\\.txt.*"))) {
      throw scoresOfItsOwn();
    }
    return sources;
  }

  UsageException scoresOfItsOwn() {
    return files.refusal(
        "is scored by a program or a rule of its own",
        "Give its groups fixed points, or write it as an exercise whose checks use minimising or maximising.");
  }

  private void refuseOtherForms() {
    List<String> kinds =
        Stream.concat(settings.words("type").stream(), settings.words("validation").stream())
            .toList();
    if (files.has("problem.xml") && !files.has(PackageFiles.SETTINGS)) {
      throw files.refusal(
          "is a Polygon package", "Convert it with Polygon2DOMjudge, and import the result.");
    } else if (kinds.contains("interactive")
        || !domjudge.getOrDefault("special_run", "run").equals("run")) {
      throw files.refusal(
          "is an interactive problem",
          "Write it as an exercise in which the judge is a given class that solutions call.");
    }
    for (String kind : List.of("multi-pass", "submit-answer")) {
      if (kinds.contains(kind)) {
        throw files.refusal(
            "is a " + kind + " problem", "Write it as an exercise with checks of its own.");
      }
    }
    if (kinds.contains("score")
        || Stream.of("grading", "scoring")
            .anyMatch(key -> settings.within(key).words("objective").contains("min"))) {
      throw scoresOfItsOwn();
    }
  }
}
