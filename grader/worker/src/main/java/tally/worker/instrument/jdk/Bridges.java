package tally.worker.instrument.jdk;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/** Adds static methods that make one call each, so that it can be rewritten like any other. */
public final class Bridges {
  private final ClassNode type;

  public Bridges(ClassNode type) {
    this.type = type;
  }

  static MethodInsnNode callOf(Handle target) {
    int opcode =
        switch (target.getTag()) {
          case Opcodes.H_INVOKESTATIC -> Opcodes.INVOKESTATIC;
          case Opcodes.H_INVOKEVIRTUAL -> Opcodes.INVOKEVIRTUAL;
          case Opcodes.H_INVOKEINTERFACE -> Opcodes.INVOKEINTERFACE;
          default -> Opcodes.INVOKESPECIAL;
        };
    return new MethodInsnNode(
        opcode, target.getOwner(), target.getName(), target.getDesc(), target.isInterface());
  }

  /** The new target for a method reference, which captures the parameters of {@code factory}. */
  public Handle forReference(Handle target, String factory, int line) {
    MethodInsnNode call = callOf(target);
    Type[] parameters = parametersOf(call);
    // A captured receiver must be declared with exactly the type that it is captured as.
    Type[] captured = Type.getArgumentTypes(factory);
    System.arraycopy(captured, 0, parameters, 0, captured.length);
    boolean creates = call.name.equals("<init>");
    Type returned = creates ? Type.getObjectType(call.owner) : Type.getReturnType(call.desc);
    MethodNode bridge = add(call, Type.getMethodDescriptor(returned, parameters), creates, line);
    return new Handle(Opcodes.H_INVOKESTATIC, type.name, bridge.name, bridge.desc, isInterface());
  }

  /** Moves a call out of a method that is too long to have it rewritten in place. */
  void outline(MethodInsnNode call, int line, MethodNode from) {
    String descriptor = Type.getMethodDescriptor(Type.getReturnType(call.desc), parametersOf(call));
    outline(call, descriptor, line, from);
  }

  void outline(InvokeDynamicInsnNode call, int line, MethodNode from) {
    outline(call, call.desc, line, from);
  }

  private void outline(AbstractInsnNode call, String descriptor, int line, MethodNode from) {
    MethodNode bridge = add(call, descriptor, false, line);
    from.instructions.set(
        call,
        new MethodInsnNode(
            Opcodes.INVOKESTATIC, type.name, bridge.name, descriptor, isInterface()));
  }

  private MethodNode add(AbstractInsnNode call, String descriptor, boolean creates, int line) {
    int access = Opcodes.ACC_PRIVATE | Opcodes.ACC_STATIC | Opcodes.ACC_SYNTHETIC;
    MethodNode bridge =
        new MethodNode(access, "lambda$library$" + type.methods.size(), descriptor, null, null);
    if (line > 0) {
      Label start = new Label();
      bridge.visitLabel(start);
      bridge.visitLineNumber(line, start);
    }
    if (creates) {
      bridge.visitTypeInsn(Opcodes.NEW, Type.getReturnType(descriptor).getInternalName());
      bridge.visitInsn(Opcodes.DUP);
    }
    passOn(bridge, call);
    type.methods.add(bridge);
    return bridge;
  }

  /** Ends a new method: it makes the call on its own parameters and returns the result. */
  static void passOn(MethodNode method, AbstractInsnNode call) {
    if ((method.access & Opcodes.ACC_STATIC) == 0) {
      method.visitVarInsn(Opcodes.ALOAD, method.maxLocals++);
    }
    for (Type parameter : Type.getArgumentTypes(method.desc)) {
      method.visitVarInsn(parameter.getOpcode(Opcodes.ILOAD), method.maxLocals);
      method.maxLocals += parameter.getSize();
    }
    call.accept(method);
    method.visitInsn(Type.getReturnType(method.desc).getOpcode(Opcodes.IRETURN));
  }

  private static Type[] parametersOf(MethodInsnNode call) {
    List<Type> parameters = new ArrayList<>(List.of(Type.getArgumentTypes(call.desc)));
    if (call.getOpcode() != Opcodes.INVOKESTATIC && !call.name.equals("<init>")) {
      parameters.add(0, Type.getObjectType(call.owner));
    }
    return parameters.toArray(new Type[0]);
  }

  private boolean isInterface() {
    return (type.access & Opcodes.ACC_INTERFACE) != 0;
  }
}
