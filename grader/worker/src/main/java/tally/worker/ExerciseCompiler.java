package tally.worker;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import tally.protocol.exercise.Exercise;
import tally.protocol.job.Classes;
import tally.protocol.job.CompiledChecks;
import tally.protocol.job.Outline;
import tally.protocol.source.Problem;
import tally.protocol.source.Selection;
import tally.protocol.source.SourceFile;
import tally.protocol.util.UsageException;
import tally.worker.compile.Compilation;
import tally.worker.compile.GivenTypes;
import tally.worker.compile.Javac;
import tally.worker.compile.LibraryJars;
import tally.worker.instrument.jdk.LibraryCalls;
import tally.worker.link.Linker;
import tally.worker.link.Outlines;
import tally.worker.link.PackageRenamer;

/** Compiles an exercise: its given types, its reference, its course's library and its checks. */
record ExerciseCompiler(
    List<SourceFile> given,
    Classes givenClasses,
    LibraryJars givenJars,
    Classes reference,
    Map<String, String> declared,
    List<Outline> outlines,
    CompiledChecks checks) {

  static ExerciseCompiler of(Exercise exercise, Javac plainJavac) {
    LibraryJars givenJars = LibraryJars.unpackGiven(exercise.givenJars());
    Javac javac = plainJavac.seeing(givenJars.classes());
    List<String> unknown = LibraryCalls.problems(exercise.spec().rules());
    if (!unknown.isEmpty()) {
      throw new UsageException("exercise.json: " + String.join("\n", unknown));
    }
    AresSupport.requireSupported(exercise.checks());
    AresSupport.requireSupported(exercise.library().sources());
    Selection solution = exercise.reference();
    Map<String, String> declared = Linker.declared(exercise.spec().classes(), solution.roots());
    for (String name : exercise.spec().classes()) {
      if (!declared.containsKey(name)) {
        throw new UsageException(
            "exercise.json: \"classes\" names " + name + ", which the reference does not declare.");
      }
    }
    String home = solution.roots().isEmpty() ? "" : solution.roots().get(0).packageName();
    List<SourceFile> given =
        exercise.given().stream()
            .map(
                file ->
                    GivenTypes.moved(
                        file, file.packageName().isEmpty() ? home : file.packageName()))
            .toList();
    // A given driver may call the classes to hand in, so it is compiled against the reference.
    List<SourceFile> referenceFiles = solution.files();
    Classes withGiven = classesOf(javac.portableSolution(given, referenceFiles), "given/");
    Classes givenClasses = ProgramLinking.withDriver(declaredIn(given, withGiven), exercise.spec());
    Classes reference =
        classesOf(
            javac.portableSolution(solution.roots(), GivenTypes.support(solution, given)),
            "the reference");

    reference =
        ProgramLinking.withEntry(reference, exercise.spec(), solution.roots(), declared)
            .orElseThrow(() -> ProgramLinking.noMain("the reference"));
    Classes jars = LibraryJars.unpack(exercise.library().jars()).classes();
    Classes library = classesOf(javac.checks(exercise.library().sources(), List.of(jars)), "lib/");
    Classes checks =
        classesOf(
            javac.checks(exercise.checks(), List.of(givenClasses, reference, library, jars)),
            "checks/");

    AresSupport.requireSupported(checks);
    AresSupport.requireSupported(library);
    Set<String> handedIn = Set.copyOf(declared.values());
    Set<String> hidden = new HashSet<>(reference.byName().keySet());
    hidden.addAll(withGiven.byName().keySet());
    hidden.removeIf(
        name ->
            givenClasses.byName().containsKey(name)
                || handedIn.stream().anyMatch(top -> isWithin(name, top)));
    return new ExerciseCompiler(
        given,
        PackageRenamer.withOpenFields(givenClasses),
        givenJars,
        reference,
        declared,
        ProgramLinking.needed(
            Outlines.of(reference, handedIn, hidden, checks, givenClasses, exercise.checks()),
            exercise.spec(),
            givenClasses),
        new CompiledChecks(
            exercise.checks(), checks, exercise.resources(), library, exercise.library().jars()));
  }

  private static Classes declaredIn(List<SourceFile> given, Classes compiled) {
    Map<String, byte[]> classes = new TreeMap<>(compiled.byName());
    List<String> types =
        given.stream()
            .flatMap(file -> file.types().stream().map(file::qualified))
            .map(type -> type.replace('.', '/'))
            .toList();
    classes.keySet().removeIf(name -> types.stream().noneMatch(type -> isWithin(name, type)));
    return new Classes(classes);
  }

  private static boolean isWithin(String name, String topLevel) {
    return name.equals(topLevel) || name.startsWith(topLevel + "$");
  }

  static Classes classesOf(Compilation compilation, String what) {
    if (!compilation.succeeded()) {
      throw new UsageException(
          what
              + " does not compile:\n"
              + compilation.problems().stream()
                  .map(Problem::toString)
                  .collect(Collectors.joining("\n")));
    }
    return compilation.classes();
  }
}
