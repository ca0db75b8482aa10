package tally.worker.link;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import tally.protocol.job.Outline;
import tally.protocol.source.Location;
import tally.protocol.source.Problem;
import tally.worker.bytecode.Bytecode;
import tally.worker.bytecode.ClassHierarchy;

/** What a solution's class extends and implements. */
record Supertypes(ClassNode type, Map<String, ClassNode> solution) {
  /** Whether checks that were compiled for the reference's class can take this one for it. */
  boolean sameAs(Outline outline) {
    return isInterface(type.access) == isInterface(outline.access())
        && (outline.superName().equals("java/lang/Object")
            || outline.superName().equals(type.superName))
        && type.interfaces.containsAll(outline.interfaces());
  }

  /** Each of the reference's parents that the class lacks, even at a remove. */
  List<Problem> lacking(Outline outline) {
    Location file = new Location(Members.fileOf(type), 0);
    String subject = Bytecode.simpleName(type.name);
    return Stream.concat(Stream.of(outline.superName()), outline.interfaces().stream())
        .filter(parent -> !parent.equals("java/lang/Record") && !descendsFrom(parent))
        .map(
            parent ->
                parent.equals("java/lang/Enum")
                    ? " is not an enum."
                    : " does not extend or implement " + Bytecode.simpleName(parent) + ".")
        .map(fault -> Problem.of(file, subject + fault))
        .toList();
  }

  boolean inheritsFromJdk(String method) {
    return jdkAncestors()
        .flatMap(ancestor -> Stream.of(ancestor.getMethods()))
        .anyMatch(inherited -> inherited.getName().equals(method));
  }

  private boolean descendsFrom(String parent) {
    return ancestors().contains(parent)
        || jdkClass(parent)
            .filter(jdk -> jdkAncestors().anyMatch(jdk::isAssignableFrom))
            .isPresent();
  }

  private Stream<Class<?>> jdkAncestors() {
    return ancestors().stream().skip(1).flatMap(name -> jdkClass(name).stream());
  }

  private Set<String> ancestors() {
    return new ClassHierarchy(solution.values()).ancestors(type.name);
  }

  private static Optional<Class<?>> jdkClass(String name) {
    try {
      return Optional.of(
          Class.forName(name.replace('/', '.'), false, ClassLoader.getPlatformClassLoader()));
    } catch (ClassNotFoundException e) {
      return Optional.empty();
    }
  }

  private static boolean isInterface(int access) {
    return Bytecode.has(access, Opcodes.ACC_INTERFACE);
  }
}
