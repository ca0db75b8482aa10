package tally.engine.authoring.importing;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** An exercise in Exercism's layout: its src/main holds the starter, and .meta the solution. */
record ExercismProject(ProjectFolder project) {
  private static final String REFERENCE = ".meta/src/reference/java";

  static Optional<ExercismProject> of(ProjectFolder project) {
    return Files.isDirectory(project.root().resolve(REFERENCE))
        ? Optional.of(new ExercismProject(project))
        : Optional.empty();
  }

  /** The reference's files, and those of the starter that it does not replace. */
  List<JavaFile> solution(List<JavaFile> starter) {
    Path folder = project.root().resolve(REFERENCE);
    List<JavaFile> reference = JavaFile.allIn(ProjectFolder.read(folder, List.of()));
    List<String> types = reference.stream().flatMap(it -> it.source().types().stream()).toList();
    return Stream.concat(
            reference.stream(),
            starter.stream().filter(it -> it.source().types().stream().noneMatch(types::contains)))
        .toList();
  }

  /** The names of the files that students edit; none if the configuration cannot be read. */
  Set<String> filesToWrite() {
    Set<String> names = new HashSet<>();
    try {
      new JsonMapper()
          .readTree(project.text(".meta/config.json").orElse("{}"))
          .at("/files/solution")
          .forEach(path -> names.add(ProjectFolder.fileName(path.asText())));
      return names;
    } catch (JsonProcessingException e) {
      return Set.of();
    }
  }

  String statement() {
    return Stream.of("introduction", "instructions", "instructions.append")
        .flatMap(name -> project.text(".docs/" + name + ".md").stream())
        .collect(Collectors.joining("\n"));
  }
}
