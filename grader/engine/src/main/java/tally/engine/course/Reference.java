package tally.engine.course;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tally.engine.javasource.MainMethods;
import tally.engine.javasource.SourceParser;
import tally.engine.text.Spelling;
import tally.protocol.source.Selection;
import tally.protocol.source.SourceFile;
import tally.protocol.source.TextFile;
import tally.protocol.util.UsageException;

/** An exercise's reference solution, split into the classes to hand in, support and given types. */
record Reference(List<String> classes, Selection selection, List<SourceFile> given) {
  private static final Pattern LOADS_BY_NAME = Pattern.compile("\\b(forName|loadClass)\\b");

  /** A string that could name a class, such as "Foo", "a.b.Foo" or "Foo$Node". */
  private static final Pattern CLASS_NAME =
      Pattern.compile("(?U)\"(?:[\\w.]*\\.)?(\\w+)(?:\\$\\w+)?\"");

  static Reference inLibrary(
      ExerciseFolder exercise, List<TextFile> handedOut, String name, ReferenceLibrary library) {
    SpecFile spec = exercise.specFile();
    if (!exercise.folder().folder(CourseLayout.REFERENCE).javaFiles().isEmpty()) {
      throw spec.error(
          "reference",
          "names a class of the reference library, but the exercise has a reference/ folder too."
              + " Remove this field to use the folder.");
    }
    requireDeclared(spec, "reference", List.of(name), library.files(), library.location());
    List<SourceFile> given = new ArrayList<>();
    for (TextFile file : handedOut) {
      String type = file.fileName().substring(0, file.fileName().lastIndexOf('.'));
      given.add(library.declaring(type).orElseGet(() -> SourceParser.parse(file)));
    }
    return split(spec, spec.spec().classes(), library.files(), given, library.location());
  }

  static Reference inFolder(
      ExerciseFolder exercise, List<TextFile> handedOut, List<TextFile> checks) {
    String location = exercise.folder().describe(CourseLayout.REFERENCE);
    List<SourceFile> files =
        SourceParser.parseAll(exercise.folder().folder(CourseLayout.REFERENCE).javaFiles());
    List<SourceFile> given =
        SourceParser.parseAll(handedOut).stream().map(it -> copyIn(files, it)).toList();
    SortedSet<String> declared = types(files);
    declared.removeAll(types(given));
    if (declared.isEmpty()) {
      throw new UsageException(
          location
              + " holds no Java class. Put a solution there, or name a class of the reference"
              + " library as \"reference\" in exercise.json.");
    }
    List<String> classes = exercise.specFile().spec().classes();
    if (classes.isEmpty()) {
      List<String> used = usedBy(SourceParser.parseAll(checks), given, declared);
      if (exercise.specFile().spec().program() != null
          && given.stream().noneMatch(MainMethods::isIn)) {
        classes =
            Stream.concat(Stream.of(onlyMain(files, location)), used.stream()).distinct().toList();
      } else {
        // Checks that find their class by reflection mention none.
        classes = used.isEmpty() ? List.copyOf(declared) : used;
      }
    }
    return split(exercise.specFile(), classes, files, given, location);
  }

  /** The class to hand in that starts the program; null when a given type does. */
  @Nullable String mainClass(SpecFile spec) {
    if (given.stream().anyMatch(MainMethods::isIn)) {
      return null;
    }
    List<String> owners =
        selection.roots().stream()
            .flatMap(root -> MainMethods.owner(root.file()).stream())
            .toList();
    return classes.stream()
        .filter(owners::contains)
        .findFirst()
        .orElseThrow(
            () ->
                spec.error(
                    "classes", "names no class that has a main method, which a program needs."));
  }

  private static String onlyMain(List<SourceFile> files, String location) {
    List<String> owners =
        files.stream().flatMap(file -> MainMethods.owner(file.file()).stream()).toList();
    if (owners.isEmpty()) {
      throw new UsageException(location + " has no main method, which a program needs.");
    } else if (owners.size() > 1 && !owners.contains("Main")) {
      throw new UsageException(
          "%s has a main method in each of %s. Name the program's as \"classes\" in exercise.json."
              .formatted(location, String.join(", ", owners)));
    }
    return owners.contains("Main") ? "Main" : owners.get(0);
  }

  /** A reference in a package of its own keeps its own copy, which is what the checks can see. */
  private static SourceFile copyIn(List<SourceFile> reference, SourceFile given) {
    return reference.stream()
        .filter(file -> file.types().equals(given.types()))
        .filter(file -> !file.packageName().equals(given.packageName()))
        .findFirst()
        .orElse(given);
  }

  private static List<String> usedBy(
      List<SourceFile> checks, List<SourceFile> given, SortedSet<String> declared) {
    Set<String> mentioned = new HashSet<>();
    checks.forEach(check -> mentioned.addAll(check.mentions()));
    if (checks.stream().anyMatch(check -> LOADS_BY_NAME.matcher(check.file().text()).find())) {
      checks.stream()
          .flatMap(check -> CLASS_NAME.matcher(check.file().text()).results())
          .forEach(name -> mentioned.add(name.group(1)));
    }
    mentioned.removeAll(types(checks));
    given.forEach(driver -> mentioned.addAll(driver.mentions()));
    return declared.stream().filter(mentioned::contains).toList();
  }

  private static Reference split(
      SpecFile spec,
      List<String> classes,
      List<SourceFile> files,
      List<SourceFile> given,
      String location) {
    Set<String> givenTypes = types(given);
    for (String type : classes) {
      if (givenTypes.contains(type)) {
        throw spec.error(
            "classes", "asks students for " + type + ", which given/ hands them. Remove one.");
      }
    }
    requireDeclared(spec, "classes", classes, files, location);
    List<SourceFile> roots = new ArrayList<>();
    List<SourceFile> support = new ArrayList<>();
    for (SourceFile file : files) {
      if (!Collections.disjoint(file.types(), classes)) {
        roots.add(file);
      } else if (Collections.disjoint(file.types(), givenTypes)) {
        support.add(file);
      }
    }
    Selection selection =
        new Selection(List.copyOf(roots), List.copyOf(support), false, List.of(), List.of());
    return new Reference(classes, selection, List.copyOf(given));
  }

  private static void requireDeclared(
      SpecFile spec, String field, List<String> names, List<SourceFile> files, String location) {
    Set<String> declared = types(files);
    for (String name : names) {
      if (!declared.contains(name)) {
        String fix =
            Spelling.closest(name, declared)
                .map(type -> "Did you mean " + type + "?")
                .orElse("Add that class, or correct the name.");
        throw spec.error(field, "names " + name + ", which is not in " + location + ". " + fix);
      }
    }
  }

  private static SortedSet<String> types(Collection<SourceFile> files) {
    return new TreeSet<>(files.stream().flatMap(file -> file.types().stream()).toList());
  }
}
