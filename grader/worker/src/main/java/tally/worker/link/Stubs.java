package tally.worker.link;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import tally.protocol.job.Classes;
import tally.protocol.job.Member;
import tally.protocol.job.Outline;
import tally.worker.bytecode.Bytecode;

/** Stands in for what a solution lacks, so that the checks still compile and load. */
final class Stubs {
  private Stubs() {}

  /** A class of the outline's name and parents, with nothing in it. */
  static ClassNode emptyClass(Outline outline) {
    ClassNode type = new ClassNode();
    // Only the compiler may declare a child of Enum or Record.
    boolean special =
        outline.superName().equals("java/lang/Enum")
            || outline.superName().equals("java/lang/Record");
    type.visit(
        Opcodes.V17,
        outline.access() & ~Opcodes.ACC_ENUM & ~Opcodes.ACC_RECORD,
        outline.name(),
        special ? null : outline.signature(),
        special ? "java/lang/Object" : outline.superName(),
        outline.interfaces().toArray(String[]::new));
    return type;
  }

  /** The solution as the compiler should see it: with the reference's form of each member given. */
  static Classes forCompiler(
      Classes solution, List<Outline> outlines, List<SignatureMismatch> stubbed) {
    Map<String, ClassNode> classes = Bytecode.read(solution);
    for (Outline outline : outlines) {
      ClassNode type = Objects.requireNonNull(classes.get(outline.name()));
      for (Member member : outline.members()) {
        // A throws clause is no reason for checks not to compile.
        type.methods.stream()
            .filter(method -> method.name.equals(member.name()))
            .forEach(method -> method.exceptions = member.exceptions());
      }
      stubbed.stream()
          .filter(mismatch -> mismatch.owner().equals(outline))
          .forEach(mismatch -> add(type, mismatch));
    }
    return Bytecode.write(classes.values());
  }

  private static void add(ClassNode type, SignatureMismatch mismatch) {
    Member member = mismatch.expected();
    if (member.isMethod()) {
      type.methods.removeIf(
          method ->
              method.name.equals(member.name())
                  && method.desc.startsWith(SignatureMismatch.parameters(member)));
      type.visitMethod(
          member.access(),
          member.name(),
          member.descriptor(),
          member.signature(),
          member.exceptions().toArray(String[]::new));
    } else {
      // With no value, a constant is read at run time, where the read can be refused.
      type.fields.removeIf(field -> field.name.equals(member.name()));
      type.visitField(
          member.access(), member.name(), member.descriptor(), member.signature(), null);
    }
  }
}
