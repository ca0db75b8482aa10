package tally.worker.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.objectweb.asm.tree.ClassNode;
import tally.protocol.job.Classes;
import tally.protocol.job.CompiledChecks;
import tally.protocol.job.Outline;
import tally.protocol.source.Problem;
import tally.protocol.source.SourceFile;
import tally.worker.bytecode.Bytecode;

/** Links solutions to one exercise's checks. */
public final class Linker {
  /** Compiles the checks against a solution's classes. */
  public interface Recompiler {
    Optional<Classes> against(Classes solution);

    /** One whose checks compile against the solution, if failing some of the tests does it. */
    Recompiler withoutUnfitTests(Classes solution);
  }

  private final List<Outline> outlines;
  private final Classes checks;
  private final Classes given;
  private final Set<String> libraryClasses;
  private final Recompiler recompiler;
  private final Set<String> checkWords;
  private final Set<String> checkPackages;

  public Linker(
      List<Outline> outlines,
      CompiledChecks checks,
      Classes given,
      Set<String> libraryClasses,
      Recompiler recompiler) {
    this.outlines = outlines;
    this.checks = checks.classes();
    this.given = given;
    this.libraryClasses = libraryClasses;
    this.recompiler = recompiler;
    this.checkWords = Bytecode.words(checks.sources());
    this.checkPackages =
        checks.classes().byName().keySet().stream()
            .map(Bytecode::packageOf)
            .collect(Collectors.toSet());
  }

  /** The internal name of each class to hand in that the roots declare, by its simple name. */
  public static Map<String, String> declared(List<String> wanted, List<SourceFile> roots) {
    Map<String, String> names = new TreeMap<>();
    for (SourceFile root : roots) {
      root.types().stream()
          .filter(wanted::contains)
          .forEach(type -> names.putIfAbsent(type, root.qualified(type).replace('.', '/')));
    }
    return names;
  }

  /** Links classes as compiled, given what {@link #declared} found in their source. */
  public LinkedSolution link(Classes compiled, Map<String, String> declared) {
    Map<String, String> handedIn = new HashMap<>();
    for (Outline outline : outlines) {
      String name = declared.get(Bytecode.withoutPackage(outline.name()));
      if (name != null && compiled.byName().containsKey(name)) {
        handedIn.put(name, outline.name());
      }
    }
    Classes renamed = PackageRenamer.apply(compiled, handedIn, given, this::isTaken);
    Map<String, ClassNode> classes = Bytecode.read(renamed);
    List<SignatureMismatch> mismatches = SignatureMismatch.find(outlines, classes, checkPackages);
    List<Outline> missing =
        outlines.stream().filter(outline -> !classes.containsKey(outline.name())).toList();
    if (mismatches.isEmpty()
        && missing.isEmpty()
        && outlines.stream().allMatch(outline -> parents(outline, classes).sameAs(outline))) {
      return new LinkedSolution(renamed, checks, List.of(), true);
    }
    missing.forEach(outline -> classes.put(outline.name(), Stubs.emptyClass(outline)));
    return relink(classes, mismatches, missing);
  }

  /** Gives up on as few of the mismatched members, and of the tests, as lets the checks compile. */
  private LinkedSolution relink(
      Map<String, ClassNode> classes, List<SignatureMismatch> mismatches, List<Outline> missing) {
    Classes solution = Bytecode.write(classes.values());
    List<Problem> problems = new ArrayList<>();
    Recompiler compiler = recompiler;
    List<SignatureMismatch> refused = List.of();
    Optional<Classes> fitted = compiler.against(stubbed(solution, refused));
    for (Outline outline : missing) {
      // A nested class may go by any name if the tests never write it.
      if (fitted.isEmpty() || Bytecode.outermost(outline.name()).equals(outline.name())) {
        problems.add(SignatureMismatch.missingClass(outline, classes));
      }
    }
    if (fitted.isEmpty() && !mismatches.isEmpty()) {
      refused = mismatches;
      fitted = compiler.against(stubbed(solution, refused));
    }
    if (fitted.isEmpty()) {
      // No member is to blame, so it is a parent, a type argument or a modifier.
      outlines.stream()
          .filter(outline -> !missing.contains(outline))
          .forEach(outline -> problems.addAll(parents(outline, classes).lacking(outline)));
      compiler = recompiler.withoutUnfitTests(stubbed(solution, refused));
      fitted = compiler.against(stubbed(solution, refused));
    }
    for (SignatureMismatch candidate : List.copyOf(refused)) {
      List<SignatureMismatch> fewer =
          refused.stream().filter(other -> !other.equals(candidate)).toList();
      boolean mayFit =
          candidate.found() != null
              || parents(candidate.owner(), classes).inheritsFromJdk(candidate.expected().name());
      boolean tried = fewer.isEmpty() && compiler.equals(recompiler);
      Optional<Classes> better =
          mayFit && !tried ? compiler.against(stubbed(solution, fewer)) : Optional.empty();
      if (better.isPresent()) {
        refused = fewer;
        fitted = better;
      }
    }
    refused.stream().map(SignatureMismatch::problem).forEach(problems::add);
    // Given types are not compiled again, so they need the very signatures of the reference.
    Set<MemberReference> byGiven = MemberReference.within(Bytecode.read(given).values());
    mismatches.stream()
        .filter(mismatch -> byGiven.contains(mismatch.use()))
        .forEach(mismatch -> problems.add(mismatch.problem()));
    long used = outlines.stream().mapToLong(outline -> outline.members().size()).sum();
    return new LinkedSolution(
        solution,
        MissingMemberRewriter.insert(fitted.orElse(checks), refused, missing, classes),
        problems.stream().distinct().toList(),
        refused.isEmpty() || refused.size() < used);
  }

  private Classes stubbed(Classes solution, List<SignatureMismatch> mismatches) {
    return Stubs.forCompiler(solution, outlines, mismatches);
  }

  /** A helper class must not shadow anything that the checks name. */
  private boolean isTaken(String name) {
    return (checkPackages.contains(Bytecode.packageOf(name))
            && checkWords.contains(Bytecode.withoutPackage(name)))
        || checks.byName().containsKey(name)
        || libraryClasses.contains(name)
        || outlines.stream().anyMatch(outline -> outline.name().equals(name));
  }

  private static Supertypes parents(Outline outline, Map<String, ClassNode> classes) {
    return new Supertypes(Objects.requireNonNull(classes.get(outline.name())), classes);
  }
}
