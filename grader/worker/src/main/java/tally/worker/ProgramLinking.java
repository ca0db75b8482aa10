package tally.worker;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import tally.protocol.exercise.Program;
import tally.protocol.exercise.Spec;
import tally.protocol.job.Classes;
import tally.protocol.job.Outline;
import tally.protocol.job.PlannedCheck;
import tally.protocol.job.Recording;
import tally.protocol.job.Remark;
import tally.protocol.outcome.CheckStatus;
import tally.protocol.outcome.Visibility;
import tally.protocol.source.SourceFile;
import tally.protocol.util.UsageException;
import tally.worker.compile.Javac;
import tally.worker.junit.MemoryLoader;
import tally.worker.junit.ReferenceRun;
import tally.worker.program.EntryPoint;
import tally.worker.program.OutputValidator;

/** The steps that a program takes through a job, beyond those of any solution. */
final class ProgramLinking {
  private ProgramLinking() {}

  /**
   * Marks the class that starts the program, and lets it stand for the reference's. Empty if the
   * roots have no {@code main}.
   *
   * @param declared the classes to hand in by simple name, to which that class is added
   */
  static Optional<Classes> withEntry(
      Classes compiled, Spec spec, List<SourceFile> roots, Map<String, String> declared) {
    Program program = spec.program();
    if (program == null || program.mainClass() == null) {
      return Optional.of(compiled);
    }
    String usual = program.mainClass();
    List<String> owners = new ArrayList<>();
    for (SourceFile root : roots) {
      root.types().stream()
          .filter(type -> !spec.namedClasses().contains(type))
          .sorted(
              Comparator.comparing((String type) -> !root.file().fileName().equals(type + ".java"))
                  .thenComparing(type -> !type.equals(usual)))
          .forEach(type -> owners.add(root.qualified(type).replace('.', '/')));
    }
    Optional<EntryPoint> entry = EntryPoint.within(compiled, owners);
    entry.ifPresent(
        found ->
            declared.put(
                usual,
                owners.stream()
                    .filter(owner -> (found.type() + "$").startsWith(owner + "$"))
                    .findFirst()
                    .orElseThrow()));
    return entry.map(found -> found.markIn(compiled));
  }

  /** Marks the given class that starts the program, where students hand in only its parts. */
  static Classes withDriver(Classes given, Spec spec) {
    Program program = spec.program();
    return program == null || program.mainClass() != null
        ? given
        : EntryPoint.within(given, given.byName().keySet().stream().sorted().toList())
            .orElseThrow(() -> noMain("given/"))
            .markIn(given);
  }

  /** A main class that nothing else names keeps its own name, in messages and in the debugger. */
  static List<Outline> needed(List<Outline> outlines, Spec spec, Classes given) {
    boolean free =
        spec.program() != null
            && spec.namedClasses().isEmpty()
            && given.byName().isEmpty()
            && outlines.stream().allMatch(outline -> outline.members().isEmpty());
    return free ? List.of() : outlines;
  }

  static UsageException noMain(String where) {
    return new UsageException(where + " has no method public static void main(String[] args).");
  }

  /** Null for an exercise with no {@code validator/}. */
  static @Nullable OutputValidator validator(Spec spec, Javac javac, Path folder) {
    Program program = spec.program();
    return program == null || program.validator().isEmpty()
        ? null
        : new OutputValidator(
            ExerciseCompiler.classesOf(javac.checks(program.validator(), List.of()), "validator/"),
            classes -> MemoryLoader.library(List.of(classes), Map.of()),
            folder);
  }

  /** The spec with the limit that the reference's slowest case gives. */
  static Spec withCaseLimit(Spec spec, ReferenceRun.Result run) {
    Program program = spec.program();
    long slowest = Recording.slowestCase(run.recordings().values());
    return program == null ? spec : spec.withProgram(program.withSlowestCase(slowest));
  }

  /** Warns of cases that no check runs, and of secret ones that a visible check would show. */
  static List<Remark> remarks(Spec spec, ReferenceRun.Result run) {
    Program program = spec.program();
    if (program == null
        || run.outcomes().stream().anyMatch(it -> it.status() != CheckStatus.PASSED)) {
      return List.of();
    }
    List<Remark> remarks = new ArrayList<>();
    TreeSet<String> unrun = new TreeSet<>(program.cases());
    for (PlannedCheck check : run.plan()) {
      Recording recording = run.recordings().get(check.id());
      List<String> cases = recording == null ? List.of() : recording.cases();
      cases.forEach(unrun::remove);
      if (check.visibility() == Visibility.VISIBLE && cases.stream().anyMatch(Program::isSecret)) {
        remarks.add(
            new Remark(
                Remark.Kind.BROKEN,
                "\""
                    + check.name()
                    + "\" would show students a case of data/secret. Mark it @Hidden."));
      }
    }
    if (!unrun.isEmpty()) {
      remarks.add(
          new Remark(
              Remark.Kind.WARNING,
              "No check runs data/%s.in%s. Checks that call forData must name every case or its folder."
                  .formatted(
                      unrun.first(),
                      unrun.size() > 1 ? " or " + (unrun.size() - 1) + " more" : "")));
    }
    return remarks;
  }
}
