package tally.worker.instrument;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;

/** Identifies a method by its class, name and descriptor. */
record MethodKey(String owner, String name, String descriptor) {
  static MethodKey of(ClassNode type, MethodNode method) {
    return new MethodKey(type.name, method.name, method.desc);
  }

  static boolean isBridge(MethodNode method) {
    return (method.access & Opcodes.ACC_BRIDGE) != 0;
  }
}
