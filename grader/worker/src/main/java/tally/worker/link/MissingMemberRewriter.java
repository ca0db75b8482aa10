package tally.worker.link;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import tally.protocol.job.Classes;
import tally.protocol.job.Outline;
import tally.worker.bytecode.Bytecode;
import tally.worker.runtime.meter.Meter;

/**
 * Rewrites checks so that reaching a member or class which the solution lacks fails with its
 * problem.
 */
final class MissingMemberRewriter {
  private MissingMemberRewriter() {}

  static Classes insert(
      Classes checks,
      List<SignatureMismatch> mismatches,
      List<Outline> missing,
      Map<String, ClassNode> solution) {
    Map<MemberReference, String> messages = new HashMap<>();
    mismatches.forEach(mismatch -> messages.put(mismatch.use(), mismatch.problem().toString()));
    Map<String, String> absent = new HashMap<>();
    missing.forEach(
        type -> absent.put(type.name(), SignatureMismatch.missingClass(type, solution).toString()));
    Collection<ClassNode> classes = Bytecode.read(checks).values();
    for (ClassNode type : classes) {
      for (MethodNode method : List.copyOf(type.methods)) {

        for (AbstractInsnNode instruction : method.instructions.toArray()) {
          String message =
              messages.getOrDefault(
                  MemberReference.by(instruction), absent.get(classNamedBy(instruction)));
          if (message != null) {
            method.instructions.insertBefore(instruction, refusal(message));
          } else if (instruction instanceof InvokeDynamicInsnNode dynamic) {
            for (int i = 0; i < dynamic.bsmArgs.length; i++) {
              if (dynamic.bsmArgs[i] instanceof Handle handle) {
                String refused = messages.get(MemberReference.of(handle));
                if (refused != null) {
                  dynamic.bsmArgs[i] = refusingMethod(type, handle, refused);
                }
              }
            }
          }
        }
      }
    }
    return Bytecode.write(classes);
  }

  /** The class of {@code Foo.class} or {@code Class.forName("Foo")}, which would find a stub. */
  private static @Nullable String classNamedBy(AbstractInsnNode instruction) {
    if (!(instruction instanceof LdcInsnNode constant)) {
      return null;
    } else if (constant.cst instanceof Type type) {
      return type.getInternalName();
    }
    return constant.getNext() instanceof MethodInsnNode call && call.name.equals("forName")
        ? constant.cst.toString().replace('.', '/')
        : null;
  }

  /** A method reference must fail when it is called, and not when a shared field is set to it. */
  private static Handle refusingMethod(ClassNode type, Handle target, String message) {
    String owner = "L" + target.getOwner() + ";";
    String descriptor =
        switch (target.getTag()) {
          case Opcodes.H_INVOKESTATIC -> target.getDesc();
          case Opcodes.H_NEWINVOKESPECIAL -> target.getDesc().replace(")V", ")" + owner);
          default -> "(" + owner + target.getDesc().substring(1);
        };
    int access = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC;
    MethodNode method =
        new MethodNode(access, "refuse$" + type.methods.size(), descriptor, null, null);
    method.instructions.add(refusal(message));
    method.visitInsn(Opcodes.ACONST_NULL);
    method.visitInsn(Opcodes.ATHROW);
    method.visitMaxs(1, Type.getArgumentsAndReturnSizes(descriptor) >> 2);
    type.methods.add(method);
    return new Handle(
        Opcodes.H_INVOKESTATIC,
        type.name,
        method.name,
        descriptor,
        Bytecode.has(type.access, Opcodes.ACC_INTERFACE));
  }

  private static InsnList refusal(String message) {
    InsnList code = new InsnList();
    code.add(new LdcInsnNode(message));
    code.add(
        new MethodInsnNode(
            Opcodes.INVOKESTATIC,
            Type.getInternalName(Meter.class),
            "refuse",
            "(Ljava/lang/String;)V"));
    return code;
  }
}
