package tally.engine.authoring.importing;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import java.util.stream.Stream;
import org.xml.sax.SAXException;

/** Reads how a POM runs its tests, with its parents on disk and its default profiles. */
final class MavenBuild {
  private static final int MOST_LEVELS = 10;
  private static final Pattern PROPERTY = Pattern.compile("\\$\\{([^}]+)}");
  private static final List<String> SUREFIRE_CLASSES =
      List.of("Test*", "*Test", "*Tests", "*TestCase");
  private static final List<String> FAILSAFE_CLASSES = List.of("IT*", "*IT", "*ITCase");

  /** Surefire's settings for reports, processes and threads. */
  private static final Pattern HARMLESS =
      Pattern.compile(
          "(?i).*(report|fork|parallel|thread|summary|stacktrace|failIf|failureIgnore|skip|output"
              + "|encoding|classLoader|modulePath|manifest|useFile|shutdown|rerun).*");

  private final BuildSettings build;

  /** The parents first, each followed by its active profiles, so that a later one overrides. */
  private final List<Pom> layers = new ArrayList<>();

  private final Map<String, String> properties =
      new HashMap<>(Map.of("basedir", ".", "project.basedir", "."));

  private MavenBuild(BuildSettings build) {
    this.build = build;
  }

  static void read(ProjectFolder project, BuildSettings build, ImportNotes notes) {
    build.file = "pom.xml";
    MavenBuild maven = new MavenBuild(build);
    try {
      maven.addLayers(project, "pom.xml", 0);
      maven.read();
    } catch (IOException | SAXException | PatternSyntaxException | InvalidPathException e) {
      notes.problem(
          "pom.xml cannot be read, so its choice of tests is not known: " + e.getMessage(),
          "Correct it and import again, or check that every test in checks/ should count.");
    }
  }

  private void addLayers(ProjectFolder project, String path, int level)
      throws IOException, SAXException {
    Pom pom = Pom.parse(project.text(path).orElse(""));
    for (Pom parent : pom.all("parent")) {
      String relative = parent.all("relativePath").isEmpty() ? ".." : parent.text("relativePath");
      String above =
          path.substring(0, path.lastIndexOf('/') + 1)
              + relative
              + (relative.endsWith(".xml") ? "" : "/pom.xml");
      if (level < MOST_LEVELS
          && !relative.isEmpty()
          && Files.isRegularFile(project.root().resolve(above))
          && Pom.parse(project.text(above).orElse(""))
              .text("artifactId")
              .equals(parent.text("artifactId"))) {
        addLayers(project, above, level + 1);
      } else {
        build.ignored.add("whatever its parent " + parent.text("artifactId") + " sets");
      }
    }
    layers.add(pom);
    for (Pom profile : pom.all("profiles/profile")) {
      if (profile.text("activation/activeByDefault").equals("true")) {
        layers.add(profile);
      } else if (!profile.all("activation/*").isEmpty()
          && profile.text().matches("(?s).*maven-(surefire|failsafe)-plugin.*")) {
        build.ignored.add("the profile " + profile.text("id"));
      }
    }
  }

  private void read() {
    all("properties/*").forEach(property -> properties.put(property.name(), property.text()));
    for (String kind : List.of("repositories/*/url", "pluginRepositories/*/url")) {
      Stream.concat(all(kind).stream(), all("profiles/profile/" + kind).stream())
          .forEach(url -> build.repositories.add(filled(url.text())));
    }
    build.testFolders.add(folder("testSourceDirectory", "src/test/java"));
    build.mainFolders.add(folder("sourceDirectory", "src/main/java"));
    for (Pom helper : plugins("build-helper-maven-plugin")) {
      for (Pom run : helper.all("executions/execution")) {
        boolean tests = run.text("goals").contains("add-test-source");
        run.all("configuration/sources/*")
            .forEach(
                it ->
                    (tests ? build.testFolders : build.mainFolders)
                        .add(BuildSettings.folder(filled(it.text()))));
      }
    }
    Stream.of("build/resources/*", "build/testResources/*")
        .flatMap(path -> all(path).stream())
        .forEach(this::addResources);
    build.runs = configure("surefire", SUREFIRE_CLASSES);
    if (plugins("maven-failsafe-plugin").stream()
        .anyMatch(it -> !it.all("executions/*").isEmpty())) {
      build.runs = build.runs.or(configure("failsafe", FAILSAFE_CLASSES));
    }
  }

  private void addResources(Pom resource) {

    Predicate<String> takes =
        BuildSettings.selection(
            texts(resource.all("includes/*")), texts(resource.all("excludes/*")));
    String folder = BuildSettings.folder(filled(resource.text("directory")));
    String target = BuildSettings.folder("./" + filled(resource.text("targetPath")));
    if ((folder + target).matches("/.*|.*(\\.\\.|\\$).*")) {
      build.ignored.add("the resources of " + folder);
      return;
    }
    build.resources.add(new BuildSettings.Resources(folder, target, takes));
    if (filled(resource.text("filtering")).equals("true")) {
      build.ignored.add("filtering of " + folder);
    }
  }

  /** Takes in the settings of Surefire or Failsafe, and returns which classes it runs. */
  private Predicate<String> configure(String runner, List<String> usual) {
    Map<String, List<String>> lists = new LinkedHashMap<>();
    for (String name :
        List.of(
            "groups",
            "excludedGroups",
            "argLine",
            "enableAssertions",
            "test",
            "includes",
            "excludes")) {
      String value = properties.get(name.endsWith("cludes") ? runner + "." + name : name);
      if (value != null) {
        lists.put(name, List.of(filled(value)));
      }
    }
    for (Pom plugin : plugins("maven-" + runner + "-plugin")) {
      List<Pom> runs = plugin.all("executions/execution/configuration");
      plugin.all("configuration/*").forEach(setting -> take(setting, lists));
      if (runs.size() == 1) {
        runs.get(0).all("*").forEach(setting -> take(setting, lists));
      } else if (!runs.isEmpty()) {
        build.ignored.add("the executions of " + runner);
      }
    }
    lists.getOrDefault("argLine", List.of()).forEach(build::addJvmOptions);
    build.assertions &= !lists.getOrDefault("enableAssertions", List.of()).contains("false");
    List<String> included = tags(items(lists, "groups"));
    List<String> excluded = tags(items(lists, "excludedGroups"));
    if (runner.equals("surefire")) {
      build.includedTags.addAll(included);
      build.excludedTags.addAll(excluded);
    } else if (!included.equals(build.includedTags) || !excluded.equals(build.excludedTags)) {
      build.ignored.add("the groups of " + runner);
    }
    List<String> named = items(lists, "test");
    return named.isEmpty() || runner.equals("failsafe")
        ? classes(items(lists, "includes"), items(lists, "excludes"), usual)
        : classes(named, List.of(), usual);
  }

  private void take(Pom setting, Map<String, List<String>> lists) {
    switch (setting.name()) {
      case "includes", "excludes" ->
          lists.put(
              setting.name(),
              texts(setting.all("*").isEmpty() ? List.of(setting) : setting.all("*")));
      case "groups", "excludedGroups", "argLine", "enableAssertions", "test" ->
          lists.put(setting.name(), texts(List.of(setting)));
      case "systemPropertyVariables" ->
          setting.all("*").forEach(it -> build.setProperty(it.name(), filled(it.text())));
      case "systemProperties" ->
          setting
              .all("*")
              .forEach(it -> build.setProperty(it.text("name"), filled(it.text("value"))));
      case "properties" -> setting.all("*").forEach(this::takeForJUnit);
      default -> {
        if (!HARMLESS.matcher(setting.name()).matches()) {
          build.ignored.add("<" + setting.name() + ">");
        }
      }
    }
  }

  private void takeForJUnit(Pom setting) {
    if (!setting.name().equals("configurationParameters")) {
      build.ignored.add("<" + setting.name() + "> in <properties>");
      return;
    }
    filled(setting.text())
        .lines()
        .map(line -> line.strip().split("\\s*[=:]\\s*", 2))
        .filter(parts -> parts.length == 2 && !parts[0].startsWith("#"))
        .forEach(parts -> build.setProperty(parts[0], parts[1]));
  }

  private Predicate<String> classes(
      List<String> includes, List<String> excludes, List<String> usual) {
    List<String> wanted = new ArrayList<>();
    List<String> unwanted = new ArrayList<>();
    for (String pattern :
        Stream.concat(includes.stream(), excludes.stream().map(it -> "!" + it)).toList()) {
      boolean excluded = pattern.startsWith("!");
      String type = pattern.replaceAll("^!|#.*(?=]$)|#.*", "");
      if (pattern.contains("#")) {
        build.ignored.add("the choice of methods in " + pattern);
      }
      if (!excluded || !pattern.contains("#")) {
        (excluded ? unwanted : wanted).add(classFiles(type.isEmpty() ? "*" : type));
      }
    }
    Predicate<String> runs =
        BuildSettings.selection(
            wanted.isEmpty() ? usual.stream().map(MavenBuild::classFiles).toList() : wanted,
            unwanted);
    return type -> runs.test(type + ".class");
  }

  /** Surefire takes a class by its file or by its name, in any package. */
  private static String classFiles(String pattern) {
    if (pattern.startsWith("%regex[")) {
      return "%regex[" + Pattern.compile(pattern.replaceAll("^%regex\\[|]$", "")).pattern() + "]";
    }
    String path =
        pattern
            .replaceFirst("\\.(java|class)$|(?<=[*A-Z][\\w*]{0,99})\\.\\*$", "")
            .replace('.', '/');
    return "**/" + path + (path.endsWith("/") ? "**" : "") + ".class";
  }

  /** JUnit 4's categories have words for the operators. */
  private static List<String> tags(List<String> groups) {
    return groups.stream()
        .map(
            it ->
                it.replaceAll("\\.class\\b", "")
                    .replaceAll("\\bAND\\b|&&", "&")
                    .replaceAll("\\bOR\\b|\\|\\|", "|")
                    .replaceAll("\\bNOT\\s+", "!"))
        .toList();
  }

  private static List<String> items(Map<String, List<String>> lists, String name) {
    return lists.getOrDefault(name, List.of()).stream()
        .flatMap(text -> Stream.of(text.split(",")))
        .map(String::strip)
        .filter(item -> !item.isEmpty() && !item.startsWith("${"))
        .toList();
  }

  private List<Pom> plugins(String name) {
    return Stream.of("build/pluginManagement/plugins/*", "build/plugins/*")
        .flatMap(path -> all(path).stream())
        .filter(plugin -> plugin.text("artifactId").equals(name))
        .toList();
  }

  private String folder(String setting, String usual) {
    List<String> written = texts(all("build/" + setting));
    return BuildSettings.folder(written.isEmpty() ? usual : written.get(written.size() - 1));
  }

  private List<Pom> all(String path) {
    return layers.stream().flatMap(layer -> layer.all(path).stream()).toList();
  }

  private List<String> texts(List<Pom> elements) {
    return elements.stream().map(element -> filled(element.text())).toList();
  }

  /** With the POM's properties put in. Those that only Maven knows stay as they are. */
  private String filled(String text) {
    String result = text;
    for (int level = 0; level < MOST_LEVELS && result.length() < 1 << 16; level++) {
      result =
          PROPERTY
              .matcher(result)
              .replaceAll(
                  it -> Matcher.quoteReplacement(properties.getOrDefault(it.group(1), it.group())));
    }
    return result;
  }
}
