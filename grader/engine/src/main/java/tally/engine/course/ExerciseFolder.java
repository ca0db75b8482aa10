package tally.engine.course;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Supplier;
import tally.engine.javasource.CodeLexer;
import tally.protocol.exercise.CheckLibrary;
import tally.protocol.exercise.Exercise;
import tally.protocol.exercise.Program;
import tally.protocol.exercise.Spec;
import tally.protocol.job.PreparedExercise;
import tally.protocol.source.Selection;
import tally.protocol.source.SourceFile;
import tally.protocol.source.TextFile;
import tally.protocol.util.Digest;
import tally.protocol.util.UsageException;
import tally.protocol.wire.Wire;

/** Reads one exercise's folder. */
record ExerciseFolder(String id, CourseFiles folder, SpecFile specFile) {
  String statement() {
    return folder.text(CourseLayout.STATEMENT).orElse("");
  }

  DataFolder data() {
    return new DataFolder(folder.folder(CourseLayout.DATA));
  }

  /** Its given types, checks and library, with what it uses of the course's. */
  SharedFolders.Share share(SharedFolders shared, Supplier<ReferenceLibrary> references) {
    List<TextFile> solution = new ArrayList<>(folder.folder(CourseLayout.REFERENCE).javaFiles());
    if (specFile.reference() != null) {
      for (String type : specFile.spec().classes()) {
        references.get().declaring(type).ifPresent(file -> solution.add(file.file()));
      }
    }
    return shared.shareOf(
        folder.folder(CourseLayout.GIVEN),
        solution,
        folder.folder(CourseLayout.STARTER).javaFiles(),
        checksAmong(folder.folder(CourseLayout.CHECKS).readAll()));
  }

  Optional<PreparedExercise> recording() {
    Optional<byte[]> bytes = folder.read(CourseLayout.RECORDING);
    try {
      return bytes.isEmpty()
          ? Optional.empty()
          : Optional.of(Wire.decode(bytes.get(), PreparedExercise.class));
    } catch (RuntimeException e) {
      throw new UsageException(
          folder.describe(CourseLayout.RECORDING)
              + " is damaged, or from another version of Tally. Make the kit or bundle again.",
          e);
    }
  }

  Exercise read(SharedFolders shared, Supplier<ReferenceLibrary> references) {
    SortedMap<String, byte[]> files = folder.folder(CourseLayout.CHECKS).readAll();
    List<TextFile> checks = checksAmong(files);
    Program program = specFile.spec().program();
    List<String> cases = program == null ? List.of() : data().cases();
    if (checks.isEmpty() && cases.isEmpty()) {
      throw nothingToRun();
    }
    SortedMap<String, byte[]> resources = resources(files);
    SharedFolders.Share share = share(shared, references);
    CheckLibrary library = share.library();
    Reference reference =
        specFile.reference() == null
            ? Reference.inFolder(this, share.given(), checks)
            : Reference.inLibrary(this, share.given(), specFile.reference(), references.get());
    Spec spec = specFile.spec().withClasses(reference.classes());
    if (program != null) {
      spec =
          spec.withProgram(
              program.withParts(
                  reference.mainClass(specFile),
                  cases,
                  folder.folder(CourseLayout.VALIDATOR).javaFiles()));
      checkFolders(program, cases);
    }
    List<TextFile> allChecks = new ArrayList<>(share.checks());
    if (!cases.isEmpty() && allChecks.stream().noneMatch(ExerciseFolder::runsCases)) {
      allChecks.add(DataFolder.checksFor(cases));
    }
    // The worker, which opens the jars, checks the probes of an exercise that has any.
    if (share.givenJars().isEmpty()) {
      checkProbes(reference.given());
    }

    List<TextFile> starter = folder.folder(CourseLayout.STARTER).javaFiles();
    Digest digest = new Digest().add(id).add(spec.toString());
    add(digest, starter);
    add(digest, texts(reference.given()));
    add(digest, texts(reference.selection().roots()));
    add(digest, texts(reference.selection().support()));
    add(digest, share.checks());
    add(digest, library.sources());
    add(digest, resources);
    add(digest, library.jars());
    add(digest, share.givenJars());
    data().addTo(digest, cases);
    return new Exercise(
        id,
        spec,
        statement(),
        starter,
        reference.given(),
        share.givenJars(),
        reference.selection(),
        List.copyOf(allChecks),
        Collections.unmodifiableSortedMap(resources),
        library,
        digest.hex());
  }

  /** An exercise of a kit or bundle, whose recording stands in for its reference and checks. */
  Exercise recorded(Spec spec, List<SourceFile> given, String digest) {
    return new Exercise(
        id,
        spec,
        statement(),
        folder.folder(CourseLayout.STARTER).javaFiles(),
        given,
        Map.of(),
        new Selection(List.of(), List.of(), false, List.of(), List.of()),
        List.of(),
        Map.of(),
        new CheckLibrary(List.of(), Map.of()),
        digest);
  }

  private static List<TextFile> checksAmong(SortedMap<String, byte[]> files) {
    return CourseFiles.javaFiles(files).stream()
        .filter(file -> CourseLayout.resourceName(file.path(), files.keySet()).isEmpty())
        .toList();
  }

  private static SortedMap<String, byte[]> resources(SortedMap<String, byte[]> files) {
    SortedMap<String, byte[]> resources = new TreeMap<>();
    files.forEach(
        (path, bytes) ->
            CourseLayout.resourceName(path, files.keySet())
                .ifPresent(name -> resources.put(name, bytes)));
    return resources;
  }

  private UsageException nothingToRun() {
    String advice =
        specFile.spec().program() != null
            ? ", or cases in data/, as NAME.in and NAME.ans."
            : folder.has(CourseLayout.DATA)
                ? ". To run a program on data/, add \"program\": true to exercise.json."
                : ".";
    return new UsageException(
        folder.describe(CourseLayout.CHECKS)
            + " holds no Java file. Put JUnit tests there"
            + advice);
  }

  private static boolean runsCases(TextFile check) {
    return CodeLexer.tokens(check.text()).contains("forData");
  }

  /** Rules for a misspelt folder would be ignored in silence. */
  private void checkFolders(Program program, List<String> cases) {
    for (String name : program.outputByFolder().keySet()) {
      if (cases.stream().noneMatch(it -> (it + "/").startsWith(name + "/"))) {
        throw specFile.error("output", "has rules for \"" + name + "\", where data/ has no case.");
      }
    }
  }

  /** A probe that names nothing would count nothing, and so pass every bound. */
  private void checkProbes(List<SourceFile> given) {
    for (String probe : specFile.spec().probes()) {
      List<String> parts = List.of(probe.split("\\."));
      if (given.stream().allMatch(file -> Collections.disjoint(file.types(), parts))) {
        throw specFile.error(
            "probes",
            "names " + probe + ", which is no method of a given type. Put its class in given/.");
      }
    }
  }

  private static List<TextFile> texts(List<SourceFile> files) {
    return files.stream().map(SourceFile::file).toList();
  }

  private static void add(Digest digest, List<TextFile> files) {
    digest.add(files.size());
    for (TextFile file : files) {
      digest.add(file.path()).add(file.text());
    }
  }

  private static void add(Digest digest, Map<String, byte[]> files) {
    digest.add(files.size());
    for (Map.Entry<String, byte[]> file : new TreeMap<>(files).entrySet()) {
      digest.add(file.getKey()).add(file.getValue());
    }
  }
}
