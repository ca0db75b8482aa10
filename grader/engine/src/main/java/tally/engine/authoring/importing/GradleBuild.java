package tally.engine.authoring.importing;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The libraries that a Gradle script names, read as text and written as a POM. The script is not
 * run, so a coordinate that it computes is not found.
 */
final class GradleBuild {
  private static final String WORD = "([\\w.+-]+)";
  private static final String QUOTED = "['\"]" + WORD + "['\"]";

  private static final Pattern ASSIGNMENT =
      Pattern.compile("(?m)(\\w[\\w-]*)\\s*(?::\\s*String\\s*)?[=:]\\s*['\"]?(\\d[\\w.+-]*)['\"]?");
  private static final Pattern VARIABLE = Pattern.compile("\\$\\{(?:\\w+\\.)*(\\w+)}|\\$(\\w+)");
  private static final Pattern STRING_FORM =
      Pattern.compile("['\"]" + WORD + ":" + WORD + "(?::" + WORD + ")?['\"]");
  private static final Pattern MAP_FORM =
      Pattern.compile(
          "group\\s*[:=]\\s*"
              + QUOTED
              + "\\s*,\\s*name\\s*[:=]\\s*"
              + QUOTED
              + "(?:\\s*,\\s*version\\s*[:=]\\s*"
              + QUOTED
              + ")?");
  private static final Pattern CONFIGURATION =
      Pattern.compile(
          "(?m)(?:^|[{;])\\s*(?:api|(?:test)?(?i:implementation|compile|runtime)(?:Only)?)\\b"
              + "((?:[^\\n,]|,\\s*)*+)");
  private static final Pattern BUNDLE = Pattern.compile(QUOTED);
  private static final Pattern REFERENCE = Pattern.compile("(?:\\w+\\.)*+([A-Za-z_]\\w*+)");

  private final Map<String, String> versions = new HashMap<>();
  private final String script;
  private final String catalog;

  /** A library. The version is empty where a platform supplies it. */
  record Coordinate(String group, String name, String version, boolean platform) {}

  GradleBuild(String script, String properties, String catalog) {
    this.catalog = catalog;
    String code = GradleScript.withoutComments(script);
    ASSIGNMENT
        .matcher(String.join("\n", catalog, properties, code))
        .results()
        .forEach(it -> versions.put(it.group(1), it.group(2)));
    this.script =
        VARIABLE
            .matcher(code)
            .replaceAll(
                it ->
                    Matcher.quoteReplacement(
                        versions.getOrDefault(
                            it.group(1) == null ? it.group(2) : it.group(1), it.group())));
  }

  /** The project's script, with its parent's where it is one of several. */
  static Optional<GradleBuild> of(ProjectFolder project) {
    boolean nested = !read(project, "../settings.gradle", "../settings.gradle.kts").isEmpty();
    String own = read(project, "build.gradle", "build.gradle.kts");
    String parent = nested ? read(project, "../build.gradle", "../build.gradle.kts") : "";
    String above = nested ? "../" : "";
    return (own + parent).isEmpty()
        ? Optional.empty()
        : Optional.of(
            new GradleBuild(
                parent + own,
                read(project, above + "gradle.properties", "gradle.properties"),
                read(project, above + "gradle/libs.versions.toml")));
  }

  /** The script without comments, and with its versions put in. */
  String script() {
    return script;
  }

  List<Coordinate> coordinates() {
    Set<Coordinate> found = new LinkedHashSet<>();
    for (MatchResult declaration : CONFIGURATION.matcher(script).results().toList()) {
      String line = declaration.group(1);
      boolean platform = line.contains("latform(");
      List<String> parts = new ArrayList<>(List.of(line));
      // Outside its strings, a declaration names entries of the catalog, of a map, or variables.
      for (MatchResult name :
          REFERENCE.matcher(line.replaceAll("'[^']*'|\"[^\"]*\"", "")).results().toList()) {
        parts.addAll(
            name.group().startsWith("libs.") && !catalog.isEmpty()
                ? catalogEntries(name.group().substring("libs.".length()))
                : List.of(valueOf(name.group(1))));
      }
      for (String part : parts) {
        Stream.concat(STRING_FORM.matcher(part).results(), MAP_FORM.matcher(part).results())
            .forEach(
                it ->
                    found.add(
                        new Coordinate(
                            it.group(1), it.group(2), version(it.group(3), part), platform)));
      }
    }
    return List.copyOf(found);
  }

  /** A POM that depends on these libraries, and knows these repositories. */
  static String pom(List<Coordinate> wanted, Set<String> addresses) {
    StringBuilder managed = new StringBuilder();
    StringBuilder direct = new StringBuilder();
    for (Coordinate it : wanted) {
      (it.platform ? managed : direct)
          .append("<dependency><groupId>" + it.group + "</groupId>")
          .append("<artifactId>" + it.name + "</artifactId>")
          .append(it.version.isEmpty() ? "" : "<version>" + it.version + "</version>")
          .append(it.platform ? "<type>pom</type><scope>import</scope>" : "")
          .append("</dependency>\n");
    }
    StringBuilder repositories = new StringBuilder();
    for (String url : addresses) {
      repositories.append(
          "<repository><id>at%d</id><url>%s</url></repository>\n"
              .formatted(repositories.length(), url));
    }
    return """
        <project>
        <modelVersion>4.0.0</modelVersion>
        <groupId>tally</groupId><artifactId>imported</artifactId><version>1</version>
        <dependencyManagement><dependencies>%s</dependencies></dependencyManagement>
        <dependencies>%s</dependencies>
        <repositories>%s</repositories>
        </project>
        """
        .formatted(managed, direct, repositories);
  }

  /** The lines of the version catalog for {@code some.name}, or for {@code bundles.some.name}. */
  private List<String> catalogEntries(String alias) {
    if (!alias.startsWith("bundles.")) {
      return List.of(inCatalog(alias, "\\{.*|['\"][^'\"]*:.*"));
    }
    return BUNDLE
        .matcher(inCatalog(alias.substring("bundles.".length()), "\\[[^]]*]"))
        .results()
        .flatMap(member -> catalogEntries(member.group(1).replaceFirst("^bundles\\.", "")).stream())
        .toList();
  }

  private String inCatalog(String alias, String value) {
    String key = alias.replaceAll("\\W|_", "[-_.]");
    Matcher entry =
        Pattern.compile("(?m)^\\s*" + key + "\\s*=\\s*(" + value + ")").matcher(catalog);
    return entry.find() ? entry.group(1) : "";
  }

  /** The string, map or list that the script gives to a variable or to a key of a map. */
  private String valueOf(String name) {
    Matcher value =
        Pattern.compile("\\b" + name + "['\"]?\\s*[:=]\\s*(\\[[^]]*]|['\"][^'\"]*['\"])")
            .matcher(script);
    return value.find() ? value.group(1) : "";
  }

  /** Takes the version that came with the name, or else the one that follows it. */
  private String version(@Nullable String written, String declaration) {
    Matcher apart =
        Pattern.compile("version(?:\\.ref)?\\s*[:=]\\s*['\"]?" + WORD).matcher(declaration);
    String version = written != null ? written : apart.find() ? apart.group(1) : "";
    version = versions.getOrDefault(version, version);
    // Maven writes Gradle's "1.+" as a range.
    String stem = version.replaceAll("\\.?\\+$", "");
    return stem.equals(version)
        ? version
        : stem.isEmpty() ? "[0,)" : "[" + stem + "," + stem + ".999]";
  }

  private static String read(ProjectFolder project, String... paths) {
    return String.join(
        "",
        Stream.of(paths).flatMap(it -> project.text(it).stream()).map(it -> it + "\n").toList());
  }
}
