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
  private static final Pattern COMMENT = Pattern.compile("(?s)/\\*\\s.*?\\*/|(?<![:'\"])//[^\\n]*");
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
  private static final Pattern REPOSITORY =
      Pattern.compile("maven\\s*[{(][^})]*?['\"](https://[^'\"<&\\s]+)['\"]");

  private final Map<String, String> versions = new HashMap<>();
  private final String script;
  private final String catalog;

  /** A library. The version is empty where a platform supplies it. */
  record Coordinate(String group, String name, String version, boolean platform) {}

  GradleBuild(String script, String properties, String catalog) {
    this.catalog = catalog;
    String code = COMMENT.matcher(script).replaceAll("");
    ASSIGNMENT
        .matcher(String.join("\n", catalog, properties, code))
        .results()
        .forEach(it -> versions.put(it.group(1), it.group(2)));
    this.script =
        VARIABLE
            .matcher(code)
            .replaceAll(
                it -> versions.getOrDefault(it.group(1) == null ? it.group(2) : it.group(1), "?"));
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

  List<Coordinate> coordinates() {
    Set<Coordinate> found = new LinkedHashSet<>();
    for (MatchResult declaration : CONFIGURATION.matcher(script).results().toList()) {
      String line = declaration.group(1);
      boolean platform = line.contains("latform(");
      List<String> parts = new ArrayList<>(List.of(line));
      Pattern.compile("\\blibs\\.([\\w.]+)")
          .matcher(line)
          .results()
          .forEach(alias -> parts.add(catalogEntry(alias.group(1))));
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

  /** A POM that depends on these libraries, and knows the script's repositories. */
  String pom(List<Coordinate> wanted) {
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
    for (MatchResult url : REPOSITORY.matcher(script).results().toList()) {
      repositories.append(
          "<repository><id>at%d</id><url>%s</url></repository>\n"
              .formatted(url.start(), url.group(1)));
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

  /** The line of the version catalog for {@code libs.some.name}. */
  private String catalogEntry(String alias) {
    Matcher entry =
        Pattern.compile("(?m)^" + alias.replace(".", "[-_.]") + "\\s*=\\s*(\\{.*|\"[^\"]*:.*)")
            .matcher(catalog);
    return entry.find() ? entry.group(1) : "";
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
