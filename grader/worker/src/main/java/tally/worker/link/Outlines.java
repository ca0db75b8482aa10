package tally.worker.link;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import tally.protocol.job.Classes;
import tally.protocol.job.Member;
import tally.protocol.job.Outline;
import tally.protocol.source.TextFile;
import tally.protocol.util.UsageException;
import tally.worker.bytecode.Bytecode;
import tally.worker.bytecode.ClassHierarchy;

/** Takes the outline of the reference's classes, keeping what the checks use. */
public final class Outlines {
  private Outlines() {}

  /**
   * What the checks and the given types need of each class that students hand in.
   *
   * @param handedIn the internal names of the top-level classes to hand in
   * @param hidden the reference's other classes, which no student need have
   */
  public static List<Outline> of(
      Classes reference,
      Set<String> handedIn,
      Set<String> hidden,
      Classes checks,
      Classes given,
      List<TextFile> checkSources) {
    Map<String, ClassNode> classes = Bytecode.read(reference);
    Set<MemberReference> byChecks = MemberReference.within(Bytecode.read(checks).values());
    Set<MemberReference> uses = new HashSet<>(byChecks);
    uses.addAll(MemberReference.within(Bytecode.read(given).values()));
    Optional<String> stray =
        uses.stream().map(MemberReference::owner).filter(hidden::contains).sorted().findFirst();
    if (stray.isPresent()) {
      boolean inChecks = byChecks.stream().anyMatch(use -> use.owner().equals(stray.get()));
      throw new UsageException(
          (inChecks ? "the checks use " : "given/ uses ")
              + Bytecode.simpleName(stray.get())
              + ", which students neither hand in nor are given. Add it to \"classes\" in"
              + " exercise.json, or move it to checks/ or given/.");
    }
    Set<String> words = Bytecode.words(checkSources);
    List<Outline> outlines = new ArrayList<>();
    for (ClassNode type : classes.values()) {
      boolean nestedAndUsed =
          handedIn.contains(Bytecode.outermost(type.name))
              && (uses.stream().anyMatch(use -> use.owner().equals(type.name))
                  || (words.contains(Bytecode.simpleName(type.name)) && isNamedMember(type)));
      if (handedIn.contains(type.name) || nestedAndUsed) {
        outlines.add(outline(type, classes, uses, words, hidden));
      }
    }
    return outlines;
  }

  private static boolean isNamedMember(ClassNode type) {
    return type.innerClasses.stream()
        .anyMatch(
            inner ->
                inner.name.equals(type.name)
                    && inner.outerName != null
                    && !Bytecode.has(inner.access, Opcodes.ACC_PRIVATE));
  }

  private static Outline outline(
      ClassNode type,
      Map<String, ClassNode> classes,
      Set<MemberReference> uses,
      Set<String> words,
      Set<String> hidden) {
    Map<MemberReference, Member> members = new LinkedHashMap<>();
    for (Members.Declared declared : Members.of(type, classes)) {
      Member member = declared.member();
      MemberReference use = new MemberReference(type.name, member.name(), member.descriptor());
      // An inlined constant leaves no trace in the checks' bytecode.
      boolean used =
          uses.contains(use) || (member.constant() != null && words.contains(member.name()));
      if (used && !Bytecode.has(member.access(), Opcodes.ACC_PRIVATE)) {
        members.putIfAbsent(use, member);
      }
    }
    String parent =
        new ClassHierarchy(classes.values())
            .ancestors(type.name).stream()
                .skip(1)
                .filter(name -> !hidden.contains(name))
                .findFirst()
                .orElseThrow();
    List<String> interfaces =
        type.interfaces.stream().filter(name -> !hidden.contains(name)).toList();
    boolean whole = parent.equals(type.superName) && interfaces.size() == type.interfaces.size();
    return new Outline(
        type.access,
        type.name,
        whole ? type.signature : null,
        parent,
        interfaces,
        List.copyOf(members.values()));
  }
}
