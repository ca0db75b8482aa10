package tally.worker.link;

import java.util.Collection;
import java.util.HashSet;
import java.util.Set;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import tally.protocol.job.Member;
import tally.protocol.job.Outline;

/** A reference from bytecode to a method, constructor or field. */
record Use(String owner, String name, String descriptor) {
  static Use of(Outline owner, Member member) {
    return new Use(owner.name(), member.name(), member.descriptor());
  }

  static Use of(Handle handle) {
    return new Use(handle.getOwner(), handle.getName(), handle.getDesc());
  }

  /** What an instruction calls, reads or writes directly. */
  static @Nullable Use by(AbstractInsnNode instruction) {
    if (instruction instanceof MethodInsnNode call) {
      return new Use(call.owner, call.name, call.desc);
    }
    return instruction instanceof FieldInsnNode field
        ? new Use(field.owner, field.name, field.desc)
        : null;
  }

  /** All that the classes use, method references included. */
  static Set<Use> within(Collection<ClassNode> classes) {
    Set<Use> uses = new HashSet<>();
    for (ClassNode type : classes) {
      for (MethodNode method : type.methods) {
        for (AbstractInsnNode instruction : method.instructions) {
          Use use = by(instruction);
          if (use != null) {
            uses.add(use);
          } else if (instruction instanceof InvokeDynamicInsnNode dynamic) {
            Stream.of(dynamic.bsmArgs)
                .filter(Handle.class::isInstance)
                .forEach(handle -> uses.add(of((Handle) handle)));
          }
        }
      }
    }
    return uses;
  }
}
