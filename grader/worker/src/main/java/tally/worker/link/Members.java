package tally.worker.link;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodNode;
import tally.protocol.job.Member;
import tally.protocol.source.Location;
import tally.worker.bytecode.Bytecode;
import tally.worker.bytecode.ClassHierarchy;

/** Lists the methods and fields that a class declares or inherits from classes beside it. */
final class Members {
  /** A member, and where it was declared. */
  record Declared(Member member, Location location) {}

  private Members() {}

  /** The nearest declaration of each name and descriptor comes first. */
  static List<Declared> of(ClassNode type, Map<String, ClassNode> classes) {
    return new ClassHierarchy(classes.values())
        .lineage(type.name)
        .flatMap(
            owner ->
                declaredBy(owner).stream()
                    .filter(it -> owner.equals(type) || !it.member().name().equals("<init>")))
        .toList();
  }

  private static List<Declared> declaredBy(ClassNode type) {
    List<Declared> members = new ArrayList<>();
    for (MethodNode method : type.methods) {
      if (!Bytecode.has(method.access, Opcodes.ACC_SYNTHETIC) && !method.name.equals("<clinit>")) {
        Member member =
            new Member(
                method.access,
                method.name,
                method.desc,
                method.signature,
                List.copyOf(method.exceptions),
                null,
                DeclarationText.of(type, method));
        members.add(new Declared(member, new Location(fileOf(type), firstLine(method))));
      }
    }
    for (FieldNode field : type.fields) {
      Member member =
          new Member(
              field.access,
              field.name,
              field.desc,
              field.signature,
              List.of(),
              field.value == null ? null : field.value.toString(),
              DeclarationText.of(field));
      members.add(new Declared(member, new Location(fileOf(type), 0)));
    }

    return members;
  }

  static String fileOf(ClassNode type) {
    return type.sourceFile == null ? Bytecode.withoutPackage(type.name) + ".java" : type.sourceFile;
  }

  private static int firstLine(MethodNode method) {
    for (AbstractInsnNode instruction : method.instructions) {
      if (instruction instanceof LineNumberNode line) {
        return line.line;
      }
    }
    return 0;
  }
}
