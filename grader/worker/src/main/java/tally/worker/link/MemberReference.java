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
record MemberReference(String owner, String name, String descriptor) {
  static MemberReference of(Outline owner, Member member) {
    return new MemberReference(owner.name(), member.name(), member.descriptor());
  }

  static MemberReference of(Handle handle) {
    return new MemberReference(handle.getOwner(), handle.getName(), handle.getDesc());
  }

  /** What an instruction calls, reads or writes directly. */
  static @Nullable MemberReference by(AbstractInsnNode instruction) {
    if (instruction instanceof MethodInsnNode call) {
      return new MemberReference(call.owner, call.name, call.desc);
    }
    return instruction instanceof FieldInsnNode field
        ? new MemberReference(field.owner, field.name, field.desc)
        : null;
  }

  /** All that the classes use, method references included. */
  static Set<MemberReference> within(Collection<ClassNode> classes) {
    Set<MemberReference> uses = new HashSet<>();
    for (ClassNode type : classes) {
      for (MethodNode method : type.methods) {
        for (AbstractInsnNode instruction : method.instructions) {
          MemberReference use = by(instruction);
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
