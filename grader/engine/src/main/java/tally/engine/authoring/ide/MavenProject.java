package tally.engine.authoring.ide;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import tally.engine.io.Resources;
import tally.protocol.job.JavaRelease;

/**
 * Fills in the files of a Maven project with a module for each exercise. Modules keep one
 * exercise's compile errors and class names from affecting another's.
 *
 * @param jar the path of tally.jar from the project's top
 */
record MavenProject(String name, String jar, JavaRelease release, List<MavenModule> modules) {
  /** Marks a file that Tally may write again. */
  static final String MARK = "Written by Tally";

  static final String POM = "pom.xml";
  private static final String TEST_FOLDER = "ide";

  /** The files, by their path from the project's top. */
  Map<String, String> files() {
    Map<String, String> files = new TreeMap<>();
    files.put(
        POM,
        filled(
            "parent-pom.txt",
            Map.of(
                "NAME", name,
                "JAR", jar,
                "NEEDED", Integer.toString(release.needed()),
                "RELEASE", Integer.toString(release.grading()),
                "MODULES",
                    each(modules, it -> "    <module>" + xml(it.folder()) + "</module>\n"))));
    files.put(".mvn/maven.config", "--fail-at-end\n");
    files.put(".gitignore", "target/\n.target/\n!tally.jar\n");
    for (MavenModule module : modules) {
      files.put(module.folder() + "/" + POM, pom(module));
      if (module.isExercise()) {
        files.put(
            module.folder() + "/" + TEST_FOLDER + "/TallyTest.java",
            filled(
                "TallyTest.txt", Map.of("ID", module.folder().replaceAll("[\"\\\\]", "\\\\$0"))));
      }
    }
    return files;
  }

  private String pom(MavenModule module) {
    List<String> sources = module.sources().isEmpty() ? List.of("src") : module.sources();
    String more =
        execution("add-source", sources.subList(1, sources.size()))
            + execution("add-test-source", module.checks());
    List<String> dependencies = new ArrayList<>();
    for (String used : module.modules()) {
      dependencies.add(filled("module-dependency.txt", Map.of("ARTIFACT", artifact(used))));
    }
    for (String path : module.jars()) {
      dependencies.add(
          filled("jar-dependency.txt", Map.of("ARTIFACT", artifact(path), "PATH", xml(path))));
    }
    return filled(
        "module-pom.txt",
        Map.of(
            "NAME",
            name,
            "ARTIFACT",
            artifact(module.folder()),
            "DEPENDENCIES",
            String.join("", dependencies),
            // Tally would take a jar in lib/target for a library, but skips hidden folders.
            "TARGET",
            module.isExercise() ? "target" : ".target",
            "SOURCES",
            xml(sources.get(0)),
            "PLUGINS",
            more.isEmpty() ? "" : filled("more-sources.txt", Map.of("EXECUTIONS", more))));
  }

  private static String execution(String goal, List<String> folders) {
    String sources = each(folders, folder -> "<source>" + xml(folder) + "</source>");
    return folders.isEmpty()
        ? ""
        : filled("execution.txt", Map.of("GOAL", goal, "SOURCES", sources));
  }

  /** A Maven id that differs wherever the names do. */
  private static String artifact(String name) {
    return name.matches("[A-Za-z0-9][\\w.-]*")
        ? name
        : name.replaceAll("[^A-Za-z0-9]+", "-").replaceFirst("^-", "")
            + "-"
            + HexFormat.of().toHexDigits(name.hashCode());
  }

  private static String xml(String text) {
    return text.replace("&", "&amp;").replace("<", "&lt;");
  }

  private static <T> String each(List<T> items, Function<T, String> text) {
    return items.stream().map(text).collect(Collectors.joining());
  }

  private static String filled(String template, Map<String, String> values) {
    return Resources.filled(MavenProject.class, template, values);
  }
}
