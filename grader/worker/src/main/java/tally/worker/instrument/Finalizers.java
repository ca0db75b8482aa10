package tally.worker.instrument;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import tally.worker.bytecode.ClassHierarchy;

/** Renames {@code finalize()}, so that the JVM never runs it on a thread of its own. */
final class Finalizers {
  private static final String RENAMED = "finalize$";

  private final ClassHierarchy hierarchy;
  private final Set<String> declaring = new HashSet<>();

  private Finalizers(ClassHierarchy hierarchy) {
    this.hierarchy = hierarchy;
  }

  static void disarm(List<ClassNode> classes, ClassHierarchy hierarchy) {
    Finalizers finalizers = new Finalizers(hierarchy);
    for (ClassNode type : classes) {
      for (MethodNode method : type.methods) {
        if (isFinalize(method.name, method.desc) && (method.access & Opcodes.ACC_STATIC) == 0) {
          method.name = RENAMED;
          finalizers.declaring.add(type.name);
        }
      }
    }
    if (!finalizers.declaring.isEmpty()) {
      for (ClassNode type : classes) {
        for (MethodNode method : type.methods) {
          method.instructions.forEach(finalizers::redirect);
        }
      }
    }
  }

  private void redirect(AbstractInsnNode instruction) {
    if (instruction instanceof MethodInsnNode call && renamed(call.owner, call.name, call.desc)) {
      call.name = RENAMED;
    } else if (instruction instanceof InvokeDynamicInsnNode dynamic) {
      for (int i = 0; i < dynamic.bsmArgs.length; i++) {
        if (dynamic.bsmArgs[i] instanceof Handle to
            && renamed(to.getOwner(), to.getName(), to.getDesc())) {
          dynamic.bsmArgs[i] =
              new Handle(to.getTag(), to.getOwner(), RENAMED, to.getDesc(), to.isInterface());
        }
      }
    }
  }

  private boolean renamed(String owner, String name, String descriptor) {
    return isFinalize(name, descriptor)
        && hierarchy.ancestors(owner).stream().anyMatch(declaring::contains);
  }

  private static boolean isFinalize(String name, String descriptor) {
    return name.equals("finalize") && descriptor.equals("()V");
  }
}
