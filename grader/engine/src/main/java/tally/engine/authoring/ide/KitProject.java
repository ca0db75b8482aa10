package tally.engine.authoring.ide;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import tally.protocol.job.JavaRelease;

/** Makes a kit a Maven project, in which each exercise's folder is a module. */
public final class KitProject {
  private KitProject() {}

  /**
   * The files to add to the kit, by path.
   *
   * @param workspaces the files that students start from, by exercise id and then by path
   */
  public static Map<String, String> files(
      Map<String, Map<String, byte[]>> workspaces, JavaRelease release) {
    List<MavenModule> modules = new ArrayList<>();
    new TreeMap<>(workspaces)
        .forEach(
            (id, files) -> {
              List<String> roots = SourceRoots.of(files, "");
              List<String> jars =
                  files.keySet().stream().filter(it -> it.endsWith(".jar")).toList();
              modules.add(
                  new MavenModule(
                      id,
                      true,
                      roots.isEmpty() ? List.of(".") : roots,
                      List.of(),
                      jars,
                      List.of()));
            });
    return new MavenProject("tally-kit", "tally.jar", release, modules).files();
  }
}
