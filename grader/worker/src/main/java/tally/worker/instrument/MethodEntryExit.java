package tally.worker.instrument;

import static org.objectweb.asm.Opcodes.GETSTATIC;
import static org.objectweb.asm.Opcodes.ILOAD;
import static org.objectweb.asm.Opcodes.ISTORE;

import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FrameNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import tally.api.Probe;
import tally.worker.runtime.memory.StaticFields;
import tally.worker.runtime.meter.CodeMap;
import tally.worker.runtime.meter.GivenCalls;
import tally.worker.runtime.meter.Initialisers;
import tally.worker.runtime.meter.TracedCall;
import tally.worker.runtime.meter.Tracer;

/** Tells the meter when a method is entered, and when it is left by a return or an exception. */
final class MethodEntryExit {
  private final ClassNode type;
  private final MethodNode method;
  private final ControlFlow flow;
  private final MeteringPlan plan;
  private final MeterLocals locals;
  private final InsnList code;
  private final boolean initialiser;
  private final LabelNode start = new LabelNode();
  private final LabelNode end = new LabelNode();

  MethodEntryExit(
      ClassNode type, MethodNode method, ControlFlow flow, MeteringPlan plan, MeterLocals locals) {
    this.type = type;
    this.method = method;
    this.flow = flow;
    this.plan = plan;
    this.locals = locals;
    code = method.instructions;
    initialiser = method.name.equals("<clinit>") || method.name.equals(Initialisers.RESET);
  }

  void add(int methodNumber) {
    code.insert(enter(methodNumber).add(start).list());
    code.add(end);
    for (int at = 0; at < flow.size(); at++) {
      if (ControlFlow.returns(flow.get(at))) {
        code.insertBefore(flow.get(at), leave().add(registerReset()).add(registerStatics()).list());
      }
    }
  }

  /** Leaves the method in the same way wherever an exception comes from. */
  void addHandlers() {
    if (method.name.equals("<init>")) {
      // No handler may cover the call to super, so the method is left for its duration.
      AbstractInsnNode superCall = superCall();
      LabelNode before = new LabelNode();
      LabelNode after = new LabelNode();
      InsertedCode leave = new InsertedCode().add(before).add(leaveForSuper());
      code.insertBefore(superCall, leave.list());
      code.insert(superCall, new InsertedCode().hook("enter", "()V").add(after).list());
      unwindFrom(start, before, List.of(Opcodes.UNINITIALIZED_THIS));
      unwindFrom(after, end, List.of());
    } else {
      unwindFrom(start, end, List.of());
    }
  }

  private InsertedCode enter(int methodNumber) {
    LabelNode first = new LabelNode();
    InsertedCode enter = new InsertedCode().add(first);
    if (flow.line(0) > 0) {
      enter.add(new LineNumberNode(flow.line(0), first));
    }
    if (initialiser) {
      enter.call(Initialisers.class, "enter", "()V");
    }
    enter.push(0).local(ISTORE, locals.pending());
    for (int loop = 0; loop < locals.loops(); loop++) {
      enter.push(0).local(ISTORE, locals.rounds(loop));
    }
    enter.hookField(GETSTATIC, "site", "I").local(ISTORE, locals.callerSite());
    enter.hookField(GETSTATIC, "steps", "J").local(Opcodes.LSTORE, locals.stepsAtEntry());
    enter.hook("enter", "()V");
    if (plan.given()) {
      // A given method leaves the site alone, so that variable is free to hold this.
      enter.constant(GivenClasses.methodKey(type.name, method.name));
      enter.call(GivenCalls.class, "enter", "(Ljava/lang/String;)I");
      enter.local(ISTORE, locals.callerSite());
    }
    if (plan.probe()) {
      enter.call(Probe.class, "hit", "()V");
    }
    return plan.cycle() == CodeMap.NONE ? enter : enter.add(trace(methodNumber));
  }

  private InsertedCode trace(int methodNumber) {
    InsertedCode arguments = new InsertedCode();
    int count = 0;
    int slot = (method.access & Opcodes.ACC_STATIC) == 0 ? 1 : 0;
    for (Type parameter : Type.getArgumentTypes(method.desc)) {
      int sort = parameter.getSort();
      if (count < TracedCall.MOST_ARGUMENTS && mayTellSize(parameter)) {
        arguments.local(parameter.getOpcode(ILOAD), slot);
        if (sort == Type.INT) {
          arguments.plain(Opcodes.I2L);
        }
        String descriptor = sort < Type.ARRAY ? "(JI)V" : "(Ljava/lang/Object;I)V";
        arguments.push(count++).call(Tracer.class, "argument", descriptor);
      }
      slot += parameter.getSize();
    }
    InsertedCode open = new InsertedCode().push(plan.cycle()).push(methodNumber).push(count);
    return open.call(Tracer.class, "open", "(III)V").add(arguments);
  }

  private static boolean mayTellSize(Type parameter) {
    return switch (parameter.getSort()) {
      case Type.INT, Type.LONG, Type.ARRAY -> true;
      case Type.OBJECT -> {
        String name = parameter.getInternalName();
        yield name.startsWith("java/")
            && !name.startsWith("java/util/function/")
            && !name.equals("java/util/Comparator");
      }
      default -> false;
    };
  }

  private InsertedCode leave() {
    InsertedCode leave = new InsertedCode().local(ILOAD, locals.pending());
    if (plan.given()) {
      leave.hook("leaveGiven", "(I)V").local(ILOAD, locals.callerSite());
      leave.add(
          new FieldInsnNode(
              Opcodes.PUTSTATIC, Type.getInternalName(GivenCalls.class), "innermost", "I"));
    } else {
      leave.local(ILOAD, locals.callerSite()).hook("leave", "(II)V");
    }
    if (plan.cycle() != CodeMap.NONE) {
      leave.push(plan.cycle()).call(Tracer.class, "close", "(I)V");
    }
    return initialiser ? leave.call(Initialisers.class, "leave", "()V") : leave;
  }

  /** Keeps the current site, since the call may have a price. */
  private InsertedCode leaveForSuper() {
    InsertedCode leave = new InsertedCode().local(ILOAD, locals.pending());
    if (plan.given()) {
      leave.hook("leaveGiven", "(I)V");
    } else {
      leave.hookField(GETSTATIC, "site", "I").hook("leave", "(II)V");
    }
    return leave.push(0).local(ISTORE, locals.pending());
  }

  private InsertedCode registerReset() {
    boolean resettable =
        method.name.equals("<clinit>")
            && type.methods.stream().anyMatch(other -> other.name.equals(Initialisers.RESET));
    return resettable
        ? new InsertedCode()
            .constant(Type.getObjectType(type.name))
            .call(Initialisers.class, "resettable", "(Ljava/lang/Class;)V")
        : new InsertedCode();
  }

  private InsertedCode registerStatics() {
    return method.name.equals("<clinit>") && !plan.given()
        ? new InsertedCode()
            .constant(Type.getObjectType(type.name))
            .call(StaticFields.class, "initialised", "(Ljava/lang/Class;)V")
        : new InsertedCode();
  }

  private void unwindFrom(LabelNode from, LabelNode to, List<Object> ownLocals) {
    LabelNode handler = new LabelNode();
    Object[] frame = locals.after(ownLocals).toArray();
    Object[] stack = {"java/lang/Throwable"};
    code.add(
        new InsertedCode()
            .add(handler)
            .add(new FrameNode(Opcodes.F_NEW, frame.length, frame, 1, stack))
            .add(unwind())
            .list());
    method.tryCatchBlocks.add(new TryCatchBlockNode(from, to, handler, null));
  }

  /** Takes an exception from the stack, and leaves the method with it. */
  InsertedCode unwind() {
    return new InsertedCode()
        .plain(Opcodes.DUP)
        .local(ILOAD, locals.pending())
        .local(Opcodes.LLOAD, locals.stepsAtEntry())
        .local(ILOAD, locals.callerSite())
        .hook("unwind", "(Ljava/lang/Throwable;IJI)V")
        .add(leave())
        .plain(Opcodes.ATHROW);
  }

  /** The one constructor call that belongs to no {@code new}. */
  private AbstractInsnNode superCall() {
    int unfinished = 0;
    for (int at = 0; at < flow.size(); at++) {
      AbstractInsnNode instruction = flow.get(at);
      if (instruction.getOpcode() == Opcodes.NEW) {
        unfinished++;
      } else if (instruction instanceof MethodInsnNode call
          && call.name.equals("<init>")
          && unfinished-- == 0) {
        return call;
      }
    }
    throw new IllegalArgumentException("a constructor of " + type.name + " calls no other");
  }
}
