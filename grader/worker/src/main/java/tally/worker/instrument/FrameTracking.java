package tally.worker.instrument;

import static org.objectweb.asm.Opcodes.ALOAD;
import static org.objectweb.asm.Opcodes.DUP;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.AnalyzerAdapter;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LocalVariableNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.VarInsnNode;
import tally.worker.runtime.memory.FrameHooks;

/**
 * Makes one method report the references that it holds to {@link FrameHooks}. A variable is
 * reported when it is set, and an operand when it is made or returned by a call, so {@code f(new
 * int[n], g())} holds its array while g runs. Which of them are still in use is known from the
 * verifier's types, and is passed as a constant with one character for each slot.
 */
final class FrameTracking {
  private static final String STORE = "(Ljava/lang/Object;ILjava/lang/String;I)V";
  private static final String LIVE = "(Ljava/lang/String;)V";

  private final ClassNode type;
  private final MethodNode method;
  private final ControlFlow flow;
  private final MethodMap numbers;
  private final boolean given;
  private final int firstOperand;
  private final AnalyzerAdapter types;

  /** The places on the operand stack whose values have been reported. */
  private final BitSet operands = new BitSet();

  private final List<Runnable> insertions = new ArrayList<>();

  /** Plans the additions. It must see the method before anything else is added to it. */
  FrameTracking(
      ClassNode type, MethodNode method, ControlFlow flow, MethodMap numbers, boolean given) {
    this.type = type;
    this.method = method;
    this.flow = flow;
    this.numbers = numbers;
    this.given = given;
    firstOperand = method.maxLocals;
    types = new AnalyzerAdapter(type.name, method.access, method.name, method.desc, null);
    InsertedCode entry = enter(0, false);
    insertions.add(() -> method.instructions.insert(entry.list()));
    int at = 0;
    for (AbstractInsnNode node : method.instructions) {
      if (node.getOpcode() >= 0) {
        plan(node, at++);
      } else {
        node.accept(types);
        if (node instanceof FrameNode) {
          // Where two branches of an expression meet, only one may have reported the top value.
          forgetOperandsFrom(Math.max(0, types.stack.size() - 1));
        }
      }
    }
  }

  /** Class files older than Java 7 may lack the frames that give the types. */
  static boolean canTrack(ClassNode type) {
    return (type.version & 0xFFFF) >= Opcodes.V1_7;
  }

  void insert() {
    insertions.forEach(Runnable::run);
  }

  private void plan(AbstractInsnNode instruction, int at) {
    if (types.stack == null) {
      return;
    }
    boolean callsSuper = Opcodes.UNINITIALIZED_THIS.equals(constructedBy(instruction));
    InsertedCode before = callsSuper ? hook("beforeSuper", "()V") : before(instruction, at);
    instruction.accept(types);
    InsertedCode after = new InsertedCode();
    if (types.stack != null) {
      int opcode = instruction.getOpcode();
      boolean replacesTop =
          opcode == Opcodes.GETFIELD || opcode == Opcodes.AALOAD || yieldsReference(instruction);
      forgetOperandsFrom(types.stack.size() - (replacesTop ? 1 : 0));
      after.add(callsSuper ? enter(at, true) : after(instruction, at));
    }
    insertions.add(
        () -> {
          method.instructions.insertBefore(instruction, before.list());
          method.instructions.insert(instruction, after.list());
        });
  }

  /** A constructor begins again after its call to super, for which the meter leaves it. */
  private InsertedCode enter(int at, boolean afterSuper) {
    boolean takesInput = !afterSuper && !method.name.startsWith("lambda$");
    InsertedCode code =
        given
            ? hook("enterGiven", "()V")
            : new InsertedCode()
                .constant(Type.getObjectType(type.name))
                .push(takesInput ? 1 : 0)
                .add(hook("enter", "(Ljava/lang/Class;Z)V"));
    int firstArgument = (method.access & Opcodes.ACC_STATIC) == 0 ? 1 : 0;
    for (int slot = 0; slot < types.locals.size(); slot++) {
      if (types.locals.get(slot) instanceof String) {
        code.local(ALOAD, slot).add(describe(slot, variable(slot, at), at));
        code.add(hook(slot < firstArgument ? "store" : "argument", STORE));
      }
    }
    return afterSuper
        ? code.local(ALOAD, 0).add(hook("constructed", "(Ljava/lang/Object;)V"))
        : code;
  }

  private InsertedCode before(AbstractInsnNode instruction, int at) {
    InsertedCode code = new InsertedCode();
    if (instruction.getOpcode() == Opcodes.ASTORE && isUsable(top())) {
      int slot = ((VarInsnNode) instruction).var;
      code.plain(DUP).add(describe(slot, variable(slot, at + 1), at)).add(hook("store", STORE));
    } else if (instruction instanceof MethodInsnNode) {
      code.constant(live()).add(hook("beforeCall", LIVE));
    } else if (ControlFlow.returns(instruction)) {
      int slot = firstOperand + types.stack.size();
      code.plain(instruction.getOpcode() == Opcodes.ARETURN ? DUP : Opcodes.ACONST_NULL);
      code.push(slot).constant(live() + (char) slot);
      code.add(hook("leave", "(Ljava/lang/Object;ILjava/lang/String;)V"));
    }
    return code;
  }

  private InsertedCode after(AbstractInsnNode instruction, int at) {
    InsertedCode code = new InsertedCode();
    boolean yields = yieldsReference(instruction) && top() instanceof String;
    if (yields) {
      int place = types.stack.size() - 1;
      operands.set(place);
      code.plain(DUP).add(describe(firstOperand + place, destination(at), at));
      code.add(hook("store", STORE));
    }
    if (instruction instanceof InvokeDynamicInsnNode
        || (instruction instanceof MethodInsnNode call && call.name.equals("valueOf"))) {
      code.add(hook("objectMade", "()V"));
    }
    if (yields || instruction instanceof MethodInsnNode) {
      boolean stream =
          instruction instanceof MethodInsnNode call && call.owner.startsWith("java/util/stream/");
      code.constant(live()).add(hook(stream ? "pollAfterStream" : "poll", LIVE));
    }
    return code;
  }

  /** Whether the instruction leaves on the stack what may be a new object. */
  private static boolean yieldsReference(AbstractInsnNode instruction) {
    if (instruction instanceof MethodInsnNode call) {
      return call.name.equals("<init>") || Type.getReturnType(call.desc).getSort() >= Type.ARRAY;
    } else if (instruction instanceof InvokeDynamicInsnNode call) {
      return Type.getReturnType(call.desc).getSort() >= Type.ARRAY;
    }
    return AllocationMetering.creates(instruction) && instruction.getOpcode() != Opcodes.NEW;
  }

  /** The verifier's type of the object that a constructor is about to be called on. */
  private @Nullable Object constructedBy(AbstractInsnNode instruction) {
    return instruction instanceof MethodInsnNode call && call.name.equals("<init>")
        ? types.stack.get(types.stack.size() - (Type.getArgumentsAndReturnSizes(call.desc) >> 2))
        : null;
  }

  private void forgetOperandsFrom(int place) {
    int first = Math.max(0, place);
    operands.clear(first, Math.max(first, operands.length()));
    for (int below = 0; below < first; below++) {
      if (!(types.stack.get(below) instanceof String)) {
        operands.clear(below);
      }
    }
  }

  private String live() {
    StringBuilder slots = new StringBuilder();
    for (int slot = 0; slot < types.locals.size(); slot++) {
      if (types.locals.get(slot) instanceof String) {
        slots.append((char) slot);
      }
    }
    operands.stream().forEach(place -> slots.append((char) (firstOperand + place)));
    return slots.toString();
  }

  private @Nullable Object top() {
    return types.stack.isEmpty() ? null : types.stack.get(types.stack.size() - 1);
  }

  private static boolean isUsable(@Nullable Object type) {
    return type instanceof String || Opcodes.NULL.equals(type);
  }

  /** The variable or field that the next instruction puts a value in, for messages. */
  private @Nullable String destination(int at) {
    AbstractInsnNode next = at + 1 < flow.size() ? flow.get(at + 1) : null;
    if (next instanceof VarInsnNode local && local.getOpcode() == Opcodes.ASTORE) {
      return variable(local.var, at + 2);
    }
    return next instanceof FieldInsnNode field
            && (field.getOpcode() == Opcodes.PUTFIELD || field.getOpcode() == Opcodes.PUTSTATIC)
        ? field.name
        : null;
  }

  private @Nullable String variable(int slot, int at) {
    for (LocalVariableNode variable :
        Objects.requireNonNullElse(method.localVariables, List.<LocalVariableNode>of())) {
      if (!given
          && variable.index == slot
          && flow.position(variable.start) <= at
          && at <= flow.position(variable.end)) {
        return variable.name;
      }
    }
    return null;
  }

  private InsertedCode describe(int slot, @Nullable String name, int at) {
    InsertedCode code = new InsertedCode().push(slot);
    return (name == null ? code.plain(Opcodes.ACONST_NULL) : code.constant(name))
        .push(numbers.site(at));
  }

  private static InsertedCode hook(String name, String descriptor) {
    return new InsertedCode().call(FrameHooks.class, name, descriptor);
  }
}
