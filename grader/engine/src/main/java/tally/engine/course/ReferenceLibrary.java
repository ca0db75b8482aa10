package tally.engine.course;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import tally.protocol.source.SourceFile;
import tally.protocol.source.TextFile;

/**
 * The library that exercises may name their reference in. It is a Maven source tree, so its paths
 * give each file's package and type, and nothing need be parsed.
 */
record ReferenceLibrary(String location, List<SourceFile> files) {
  static ReferenceLibrary read(CourseFiles root) {
    List<SourceFile> files = new ArrayList<>();
    for (TextFile file : root.javaFiles()) {
      String name = file.fileName();
      String type = name.substring(0, name.lastIndexOf('.'));
      String folder = file.path().substring(0, Math.max(0, file.path().lastIndexOf('/')));
      if (!type.equals("package-info")) {
        files.add(
            new SourceFile(file, folder.replace('/', '.'), List.of(type), List.of(), List.of()));
      }
    }
    return new ReferenceLibrary(root.describe(""), List.copyOf(files));
  }

  Optional<SourceFile> declaring(String type) {
    return files.stream().filter(file -> file.types().contains(type)).findFirst();
  }
}
