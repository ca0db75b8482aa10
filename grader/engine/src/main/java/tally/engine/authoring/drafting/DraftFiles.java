package tally.engine.authoring.drafting;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import tally.engine.cost.solution.DeclaredType;
import tally.engine.cost.solution.LoneSolution;
import tally.engine.cost.solution.MendedFile;
import tally.engine.course.CourseLayout;
import tally.engine.course.NewExercise;
import tally.engine.javasource.CodeLexer;

/** The files of a drafted exercise. The types that its checks make are given to students. */
final class DraftFiles {
  private final String id;
  private final LoneSolution reference;
  private final List<DraftedMethod> methods;
  private final List<String> handedIn;
  private final Map<String, String> given = new LinkedHashMap<>();

  DraftFiles(String id, LoneSolution reference, List<DraftedMethod> methods) {
    this.id = id;
    this.reference = reference;
    this.methods = methods;
    this.handedIn =
        methods.stream().map(it -> it.method.owner().replaceFirst("\\..*", "")).distinct().toList();
    methods.forEach(method -> give(method.method.header()));
  }

  List<String> handedIn() {
    return handedIn;
  }

  /** By their paths within the exercise. */
  Map<String, String> all() {
    Map<String, String> files = new LinkedHashMap<>();
    files.put(
        CourseLayout.SPEC,
        "{\n  \"formatVersion\": 1,\n  \"title\": \"%s\",\n  \"classes\": [\"%s\"]\n}\n"
            .formatted(NewExercise.title(id), String.join("\", \"", handedIn)));
    files.put(CourseLayout.STATEMENT, statement());
    for (String type : handedIn) {
      files.put(CourseLayout.STARTER + "/" + type + ".java", withImports(stub(type)));
    }
    given.forEach((name, text) -> files.put(CourseLayout.GIVEN + "/" + name + ".java", text));
    files.putAll(of(reference, CourseLayout.REFERENCE));
    methods.forEach(
        it -> files.put(CourseLayout.CHECKS + "/" + it.className + ".java", it.checks()));
    return files;
  }

  /** A solution's files in a folder, with their imports and without the given types. */
  Map<String, String> of(LoneSolution solution, String folder) {
    Map<String, String> files = new LinkedHashMap<>();
    for (MendedFile file : solution.files().toList()) {
      StringBuilder text = new StringBuilder(file.text());
      List<String> kept = new ArrayList<>(file.source().types());
      kept.removeAll(given.keySet());
      kept.sort(Comparator.comparing(type -> !handedIn.contains(type)));
      file.types().stream()
          .filter(type -> given.containsKey(type.name()))
          .sorted(Comparator.comparingInt(type -> -type.start()))
          .forEach(type -> text.delete(type.start(), type.end()));
      if (!kept.isEmpty()) {
        files.put(folder + "/" + kept.get(0) + ".java", imports(file.imports(), text.toString()));
      }
    }
    return files;
  }

  /** Gives each type that this code names, and those that they name. */
  private void give(String code) {
    for (String name : new HashSet<>(CodeLexer.tokens(code))) {
      for (MendedFile file : reference.files().toList()) {
        DeclaredType type = reference.declared(name);
        if (type != null
            && file.types().contains(type)
            && !handedIn.contains(name)
            && !given.containsKey(name)) {
          String text = file.text().substring(type.start(), type.end());
          boolean isAlone = file.source().types().size() == 1;
          given.put(name, isAlone ? imports(file.imports(), file.text()) : withImports(text));
          give(text);
        }
      }
    }
  }

  /** The class with only what the checks use of it. */
  private String stub(String name) {
    DeclaredType type = Objects.requireNonNull(reference.declared(name));
    String text = reference.file().text();
    String code = CodeLexer.withoutComments(text);
    List<String> members = new ArrayList<>();
    Set<String> named = new HashSet<>();
    methods.forEach(it -> named.addAll(CodeLexer.tokens(it.method.header())));
    for (DeclaredType nested : reference.file().types()) {
      String simple = nested.name().replaceFirst(".*\\.", "");
      boolean isMember = nested.name().equals(name + "." + simple);
      if (isMember && methods.stream().anyMatch(it -> it.method.owner().equals(nested.name()))) {
        members.add(stub(nested.name()));
      } else if (isMember && named.contains(simple)) {
        String indent = " ".repeat(nested.start() - text.lastIndexOf('\n', nested.start()) - 1);
        members.add((indent + text.substring(nested.start(), nested.end())).stripIndent() + "\n");
      }
    }
    for (DraftedMethod drafted : methods) {
      if (drafted.method.owner().equals(name)) {
        members.add(
            drafted.method.header()
                + " {\n  throw new UnsupportedOperationException(\"not written yet\");\n}\n");
      }
    }
    String header = code.substring(type.start(), code.indexOf('{', type.start())).strip();
    return header + " {\n" + String.join("\n", members).indent(2).replaceAll("(?m) +$", "") + "}\n";
  }

  private String statement() {
    StringBuilder text = new StringBuilder("# " + NewExercise.title(id) + "\n");
    for (DraftedMethod drafted : methods) {
      text.append(
          "\nTO DO: say what `%s` must do, and give an example.\n"
              .formatted(drafted.method.name()));
      text.append(
          "\nWrite this in the class `%s`:\n\n```java\n%s\n```\n\nIn the checks:\n\n"
              .formatted(drafted.method.owner(), drafted.method.header()));
      drafted.assumptions().forEach(it -> text.append("- ").append(it).append('\n'));
    }
    text.append("\n| Points | For |\n|---|---|\n");
    methods.forEach(drafted -> text.append(drafted.points()));
    return text.toString();
  }

  private String withImports(String text) {
    List<String> names =
        CodeLexer.tokens(text).stream()
            .filter(
                name ->
                    reference
                        .files()
                        .flatMap(it -> it.types().stream())
                        .noneMatch(it -> ("." + it.name()).endsWith("." + name)))
            .toList();
    return imports(MendedFile.importsFor(names), text);
  }

  private static String imports(List<String> imports, String text) {
    String lines = imports.stream().map(it -> "import " + it + ";\n").collect(Collectors.joining());
    return (lines + "\n" + text.strip()).strip() + "\n";
  }
}
