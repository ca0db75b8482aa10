package tally.worker.link;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.ClassNode;
import tally.protocol.job.Member;
import tally.protocol.job.Outline;
import tally.protocol.source.Location;
import tally.protocol.source.Problem;
import tally.worker.bytecode.Bytecode;

/**
 * A member that the checks use and that a solution lacks, or declares otherwise than the reference.
 *
 * @param found the nearest thing that the solution has under that name
 */
record SignatureMismatch(Outline owner, Member expected, @Nullable Member found, Problem problem) {
  MemberReference use() {
    return MemberReference.of(owner, expected);
  }

  /** Compares a solution's renamed classes with the outlines. */
  static List<SignatureMismatch> find(
      List<Outline> outlines, Map<String, ClassNode> solution, Set<String> checkPackages) {
    List<SignatureMismatch> mismatches = new ArrayList<>();
    for (Outline outline : outlines) {
      ClassNode type = solution.get(outline.name());
      List<Members.Declared> members = type == null ? List.of() : Members.of(type, solution);
      boolean needsPublic = !Set.of(Bytecode.packageOf(outline.name())).containsAll(checkPackages);
      for (Member expected : outline.members()) {
        if (type == null) {
          mismatches.add(
              new SignatureMismatch(outline, expected, null, missingClass(outline, solution)));
        } else if (needsPublic && isPublic(outline.access()) && !isPublic(type.access)) {
          Problem problem =
              Problem.of(
                  new Location(Members.fileOf(type), 0),
                  "The class " + Bytecode.simpleName(type.name) + " is not public.");
          mismatches.add(new SignatureMismatch(outline, expected, expected, problem));
        } else if (members.stream()
            .noneMatch(declared -> fits(declared.member(), expected, needsPublic))) {
          mismatches.add(describe(outline, expected, type, members, outlines));
        }
      }
    }
    return mismatches;
  }

  static Problem missingClass(Outline outline, Map<String, ClassNode> solution) {
    String name = Bytecode.withoutPackage(outline.name());
    String subject = "The class " + name.replace('$', '.');
    for (ClassNode type : solution.values()) {
      if (type.name.endsWith("$" + name)) {
        return Problem.of(
            new Location(Members.fileOf(type), 0),
            subject + " is inside another class. Move it to a file of its own.");
      }
    }
    String outer = Bytecode.outermost(name);
    return Problem.of(
        null,
        subject
            + " is missing. "
            + (outer.equals(name)
                ? "Hand it in with the rest."
                : "Declare it inside " + outer + "."));
  }

  private static boolean fits(Member found, Member expected, boolean needsPublic) {
    return found.name().equals(expected.name())
        && found.descriptor().equals(expected.descriptor())
        && isStatic(found) == isStatic(expected)
        && !Bytecode.has(found.access(), Opcodes.ACC_PRIVATE)
        && (isPublic(found.access()) || !needsPublic || !isPublic(expected.access()))
        && (expected.constant() == null || expected.constant().equals(found.constant()));
  }

  private static SignatureMismatch describe(
      Outline outline,
      Member expected,
      ClassNode type,
      List<Members.Declared> members,
      List<Outline> outlines) {
    String name = expected.name().equals("<init>") ? "The constructor" : expected.name();
    Optional<Members.Declared> nearest =
        members.stream()
            .filter(declared -> declared.member().name().equalsIgnoreCase(expected.name()))
            .filter(declared -> declared.member().isMethod() == expected.isMethod())
            .min(Comparator.comparingInt(declared -> distance(declared.member(), expected)));
    if (nearest.isEmpty()) {
      String message =
          "%s is missing.\n  Expected: %s%s"
              .formatted(name, expected.display(), lookalike(expected, outlines, members));
      return new SignatureMismatch(
          outline, expected, null, Problem.of(new Location(Members.fileOf(type), 0), message));
    }
    Member found = nearest.get().member();
    String message =
        "%s %s.\n  Expected: %s\n  Found:    %s"
            .formatted(name, fault(found, expected), expected.display(), found.display());
    return new SignatureMismatch(
        outline,
        expected,
        found.name().equals(expected.name()) ? found : null,
        Problem.of(nearest.get().location(), message));
  }

  /** A public method with the right types under another name. */
  private static String lookalike(
      Member expected, List<Outline> outlines, List<Members.Declared> members) {
    return members.stream()
        .map(Members.Declared::member)
        .filter(
            member ->
                isPublic(member.access()) && member.descriptor().equals(expected.descriptor()))
        .filter(
            member ->
                !member.name().equals("<init>")
                    && !Bytecode.has(member.access(), Opcodes.ACC_ENUM)
                    && outlines.stream()
                        .flatMap(outline -> outline.members().stream())
                        .noneMatch(wanted -> wanted.name().equals(member.name())))
        .findFirst()
        .map(member -> "\n  Found:    " + member.display())
        .orElse("");
  }

  private static int distance(Member found, Member expected) {
    int arity =
        expected.isMethod()
            ? Math.abs(
                Type.getArgumentCount(found.descriptor())
                    - Type.getArgumentCount(expected.descriptor()))
            : 0;
    return 4 * arity
        + (parameters(found).equals(parameters(expected)) ? 0 : 2)
        + (isPublic(found.access()) ? 0 : 1);
  }

  private static String fault(Member found, Member expected) {
    if (!found.name().equals(expected.name())) {
      return "is spelt " + found.name();
    } else if (!parameters(found).equals(parameters(expected))) {
      return "has the wrong parameters";
    } else if (!found.descriptor().equals(expected.descriptor())) {
      return expected.isMethod() ? "has the wrong return type" : "has the wrong type";
    } else if (isStatic(found) != isStatic(expected)) {
      return isStatic(expected) ? "is not static" : "must not be static";
    }
    return Bytecode.has(found.access(), Opcodes.ACC_PRIVATE)
        ? "is private"
        : isPublic(found.access()) ? "has another value" : "is not public";
  }

  static String parameters(Member member) {
    return member.descriptor().substring(0, member.descriptor().indexOf(')') + 1);
  }

  private static boolean isStatic(Member member) {
    return Bytecode.has(member.access(), Opcodes.ACC_STATIC);
  }

  private static boolean isPublic(int access) {
    return Bytecode.has(access, Opcodes.ACC_PUBLIC);
  }
}
