package tally.worker.program;

import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import tally.protocol.job.Classes;
import tally.worker.bytecode.Bytecode;

/** Makes each call of {@code main} a run of its own, in checks that feed a program by hand. */
public final class MainCalls {
  private static final String MAIN = "main([Ljava/lang/String;)V";

  private MainCalls() {}

  /**
   * Whether the checks set {@code System.in} and use nothing but {@code main}. Other checks may
   * look at the static fields that a run leaves, so theirs must share one set of classes.
   *
   * @param solution the classes to hand in, and the given ones
   */
  public static boolean areAllThatIsUsed(Classes checks, Set<String> solution) {
    List<String> uses =
        checks.byName().keySet().stream()
            .flatMap(name -> Bytecode.read(checks, name).methods.stream())
            .flatMap(method -> Stream.of(method.instructions.toArray()))
            .flatMap(MainCalls::membersUsedBy)
            .toList();
    List<String> ofSolution =
        uses.stream().filter(use -> solution.contains(use.substring(0, use.indexOf('.')))).toList();
    return uses.contains("java/lang/System.setIn(Ljava/io/InputStream;)V")
        && uses.stream()
            .noneMatch(
                use -> use.startsWith("java/lang/reflect/") || use.startsWith("org/mockito/"))
        && !ofSolution.isEmpty()
        && ofSolution.stream().allMatch(use -> use.endsWith("." + MAIN));
  }

  /** The checks, with those calls sent to {@link LoadedProgram#launch}. */
  public static Classes redirect(Classes checks, Set<String> solution) {
    return Bytecode.edited(
        checks,
        type -> {
          for (MethodNode method : type.methods) {
            for (AbstractInsnNode instruction : method.instructions.toArray()) {
              if (instruction instanceof MethodInsnNode call
                  && call.getOpcode() == Opcodes.INVOKESTATIC
                  && MAIN.equals(call.name + call.desc)
                  && solution.contains(call.owner)) {
                method.instructions.insertBefore(
                    call, new LdcInsnNode(Type.getObjectType(call.owner)));
                method.instructions.set(
                    call,
                    new MethodInsnNode(
                        Opcodes.INVOKESTATIC,
                        Type.getInternalName(LoadedProgram.class),
                        "launch",
                        "([Ljava/lang/String;Ljava/lang/Class;)V"));
              }
            }
          }
        });
  }

  private static Stream<String> membersUsedBy(AbstractInsnNode instruction) {
    if (instruction instanceof MethodInsnNode call) {
      return Stream.of(call.owner + "." + call.name + call.desc);
    } else if (instruction instanceof FieldInsnNode field) {
      return Stream.of(field.owner + "." + field.name);
    } else if (instruction instanceof InvokeDynamicInsnNode dynamic) {
      return Stream.of(dynamic.bsmArgs)
          .filter(Handle.class::isInstance)
          .map(Handle.class::cast)
          .map(target -> target.getOwner() + "." + target.getName());
    }
    return Stream.empty();
  }
}
