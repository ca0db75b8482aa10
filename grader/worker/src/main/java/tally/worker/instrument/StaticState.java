package tally.worker.instrument;

import static org.objectweb.asm.Opcodes.ACC_ENUM;
import static org.objectweb.asm.Opcodes.ACC_FINAL;
import static org.objectweb.asm.Opcodes.ACC_INTERFACE;
import static org.objectweb.asm.Opcodes.ACC_PRIVATE;
import static org.objectweb.asm.Opcodes.ACC_STATIC;
import static org.objectweb.asm.Opcodes.ACC_SYNTHETIC;

import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import tally.api.values.DeclaredFinal;
import tally.worker.runtime.meter.Initialisers;

/** Finds the static fields that could change, and gives their classes a way to reset them. */
final class StaticState {
  private static final Set<String> VALUES =
      Set.of(
          "java/lang/String",
          "java/lang/Integer",
          "java/lang/Long",
          "java/lang/Double",
          "java/lang/Boolean",
          "java/lang/Character",
          "java/math/BigInteger",
          "java/math/BigDecimal",
          "java/math/MathContext");
  private static final String COMPARATOR = "java/util/Comparator";

  private final List<ClassNode> classes;

  StaticState(List<ClassNode> classes) {
    this.classes = classes;
  }

  /** Returns whether any static field could change. */
  boolean addResets() {
    boolean stateful = false;
    for (ClassNode type : classes) {
      List<FieldNode> changing =
          type.fields.stream().filter(field -> couldChange(type, field)).toList();
      stateful |= !changing.isEmpty();
      if (!changing.isEmpty() && (type.access & (ACC_INTERFACE | ACC_ENUM)) == 0) {
        type.methods.add(reset(type, changing));
      }
    }
    return stateful;
  }

  private boolean couldChange(ClassNode owner, FieldNode field) {
    if ((field.access & (ACC_STATIC | ACC_SYNTHETIC)) != ACC_STATIC) {
      return false;
    } else if ((field.access & ACC_ENUM) != 0) {
      return classes.stream()
          .filter(type -> type.name.equals(owner.name) || owner.name.equals(type.superName))
          .flatMap(type -> type.fields.stream())
          .anyMatch(part -> (part.access & ACC_STATIC) == 0 && !isConstant(part));
    }
    boolean plainComparator =
        (field.access & ACC_FINAL) != 0
            && field.desc.equals("L" + COMPARATOR + ";")
            && holdsOnlyPlainFunctions(owner);
    return !isConstant(field) && !plainComparator;
  }

  private static boolean isConstant(FieldNode field) {
    Type type = Type.getType(field.desc);
    return (field.access & ACC_FINAL) != 0
        && (type.getSort() < Type.ARRAY || VALUES.contains(type.getInternalName()));
  }

  /** Whether the initialiser makes no object, captures no value and calls only Comparator. */
  private static boolean holdsOnlyPlainFunctions(ClassNode type) {
    for (AbstractInsnNode instruction : initialiser(type).instructions) {
      if (instruction.getOpcode() == Opcodes.NEW
          || (instruction instanceof InvokeDynamicInsnNode lambda && !lambda.desc.startsWith("()"))
          || (instruction instanceof MethodInsnNode call && !call.owner.equals(COMPARATOR))) {
        return false;
      }
    }
    return true;
  }

  /** A method that clears the fields and then does what the initialiser does. */
  private static MethodNode reset(ClassNode type, List<FieldNode> changing) {
    MethodNode reset =
        new MethodNode(
            ACC_PRIVATE | ACC_STATIC | ACC_SYNTHETIC, Initialisers.RESET, "()V", null, null);
    Set<String> names = new HashSet<>();
    for (FieldNode field : changing) {
      if ((field.access & ACC_FINAL) != 0) {
        field.visitAnnotation(Type.getDescriptor(DeclaredFinal.class), true);
      }
      field.access &= ~ACC_FINAL;
      names.add(field.name);
      reset.instructions.add(new InsnNode(zero(Type.getType(field.desc))));
      reset.instructions.add(
          new FieldInsnNode(Opcodes.PUTSTATIC, type.name, field.name, field.desc));
    }
    copy(initialiser(type), reset);
    InsnList code = reset.instructions;
    for (AbstractInsnNode instruction : code.toArray()) {
      if (instruction instanceof FieldInsnNode put
          && put.getOpcode() == Opcodes.PUTSTATIC
          && put.owner.equals(type.name)
          && !names.contains(put.name)) {
        code.set(
            put, new InsnNode(Type.getType(put.desc).getSize() == 2 ? Opcodes.POP2 : Opcodes.POP));
      }
    }
    return reset;
  }

  private static void copy(MethodNode from, MethodNode to) {
    Map<LabelNode, LabelNode> labels = new HashMap<>();
    for (AbstractInsnNode instruction : from.instructions) {
      if (instruction instanceof LabelNode label) {
        labels.put(label, new LabelNode());
      }
    }
    for (AbstractInsnNode instruction : from.instructions) {
      to.instructions.add(instruction.clone(labels));
    }
    for (TryCatchBlockNode block : from.tryCatchBlocks) {
      to.tryCatchBlocks.add(
          new TryCatchBlockNode(
              labels.get(block.start),
              labels.get(block.end),
              labels.get(block.handler),
              block.type));
    }
    to.maxLocals = from.maxLocals;
  }

  /** The class's initialiser, which is added if it has none. */
  private static MethodNode initialiser(ClassNode type) {
    for (MethodNode method : type.methods) {
      if (method.name.equals("<clinit>")) {
        return method;
      }
    }
    MethodNode empty = new MethodNode(ACC_STATIC, "<clinit>", "()V", null, null);
    empty.instructions.add(new InsnNode(Opcodes.RETURN));
    type.methods.add(empty);
    return empty;
  }

  private static int zero(Type type) {
    return switch (type.getSort()) {
      case Type.LONG -> Opcodes.LCONST_0;
      case Type.FLOAT -> Opcodes.FCONST_0;
      case Type.DOUBLE -> Opcodes.DCONST_0;
      case Type.ARRAY, Type.OBJECT -> Opcodes.ACONST_NULL;
      default -> Opcodes.ICONST_0;
    };
  }
}
