package tally.worker.instrument.jdk;

import java.util.ArrayDeque;
import java.util.Deque;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import tally.api.Probe;
import tally.worker.instrument.jdk.MemberRules.Ruling;
import tally.worker.instrument.tables.JdkMember;
import tally.worker.runtime.memory.StaticFields;
import tally.worker.runtime.meter.Meter;

/** Rewrites or refuses each use, in one class, of code that is not itself metered. */
final class ClassRewriter {
  private static final String METER_PACKAGE = Meter.class.getPackageName().replace('.', '/') + "/";
  private static final String MEMORY_PACKAGE =
      StaticFields.class.getPackageName().replace('.', '/') + "/";
  private static final String PROBE = Type.getInternalName(Probe.class);

  /** With more calls than this, rewriting them in place could pass a method's 64 KB. */
  private static final int MOST_CALLS_IN_PLACE = 200;

  private final ClassNode type;
  private final JdkInheritance hierarchy;
  private final MemberRules memberRules;
  private final Bridges bridges;

  ClassRewriter(ClassNode type, JdkInheritance hierarchy, MemberRules memberRules) {
    this.type = type;
    this.hierarchy = hierarchy;
    this.memberRules = memberRules;
    this.bridges = new Bridges(type);
  }

  void rewrite() {
    // By index: bridges join the list as it is walked, and are rewritten in their turn.
    for (int i = 0; i < type.methods.size(); i++) {
      rewrite(type.methods.get(i));
    }
  }

  private void rewrite(MethodNode method) {
    MethodEditor editor = new MethodEditor(method);
    Deque<AbstractInsnNode> unconstructed = new ArrayDeque<>();
    int line = 0;
    int calls = 0;
    for (AbstractInsnNode instruction : method.instructions.toArray()) {
      if (instruction instanceof LineNumberNode number) {
        line = number.line;
      } else if (instruction.getOpcode() == Opcodes.NEW) {
        unconstructed.push(instruction);
      } else if (instruction instanceof FieldInsnNode field) {
        rewriteField(field, editor);
      } else if (instruction instanceof InvokeDynamicInsnNode dynamic) {
        boolean crowded = ++calls > MOST_CALLS_IN_PLACE;
        if (crowded && Concatenation.is(dynamic)) {
          bridges.outline(dynamic, line, method);
        } else {
          rewriteDynamic(dynamic, line, editor);
        }
      } else if (instruction instanceof MethodInsnNode call) {
        AbstractInsnNode creation = call.name.equals("<init>") ? unconstructed.poll() : null;
        if (!needsRewriting(call)) {
          continue;
        }
        if (++calls > MOST_CALLS_IN_PLACE && canOutline(call)) {
          bridges.outline(call, line, method);
        } else {
          rewriteCall(call, creation, editor);
        }
      }
    }
  }

  private boolean needsRewriting(MethodInsnNode call) {
    if (isMeter(call.owner)) {
      return false;
    }
    JdkMember member = hierarchy.resolve(call);
    return member == null ? isForeign(call.owner) : !memberRules.on(member).leavesAlone();
  }

  private boolean canOutline(MethodInsnNode call) {
    // A call through a submitted class may be of a protected method, and need its exact receiver.
    return call.getOpcode() != Opcodes.INVOKESPECIAL
        && !hierarchy.isSubmitted(call.owner)
        && !call.name.equals("clone");
  }

  private void rewriteCall(
      MethodInsnNode call, @Nullable AbstractInsnNode creation, MethodEditor editor) {
    JdkMember member = hierarchy.resolve(call);
    if (member == null) {
      editor.refuse(creation == null ? call : creation, foreign(call.owner));
      return;
    }
    Ruling ruling = memberRules.on(member);
    if (ruling.refusal() != null) {
      // Ahead of NEW, which would initialise the refused class.
      editor.refuse(creation == null ? call : creation, ruling.refusal());
    } else if (member.isConstructor()
        && creation == null
        && call.owner.startsWith("java/math/Big")) {
      // A subclass could misreport its length, on which prices and bans rest.
      editor.refuse(
          call,
          "Extending " + member.owner().getSimpleName() + " is not allowed. Keep one in a field.");
    } else {
      new CallRewriter(call, member, editor, hierarchy.mayBeOverridden(call))
          .rewrite(ruling, creation != null);
    }
  }

  private void rewriteField(FieldInsnNode field, MethodEditor editor) {
    if (isForeign(field.owner)) {
      editor.refuse(field, foreign(field.owner));
    } else if (!isMeter(field.owner)) {
      boolean isStatic =
          field.getOpcode() == Opcodes.GETSTATIC || field.getOpcode() == Opcodes.PUTSTATIC;
      JdkMember member = hierarchy.resolve(field.owner, field.name, field.desc, isStatic);
      String refusal = member == null ? null : memberRules.on(member).refusal();
      if (refusal != null) {
        editor.refuse(field, refusal);
      }
    }
  }

  private void rewriteDynamic(InvokeDynamicInsnNode dynamic, int line, MethodEditor editor) {
    if (Concatenation.is(dynamic)) {
      Concatenation.rewrite(dynamic, editor);
    } else if (RecordMethods.is(dynamic)) {
      RecordMethods.rewrite(dynamic, editor);
    } else if (dynamic.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
        && dynamic.bsmArgs[1] instanceof Handle target
        && needsRewriting(Bridges.callOf(target))) {
      dynamic.bsmArgs = dynamic.bsmArgs.clone();
      dynamic.bsmArgs[1] = bridges.forReference(target, dynamic.desc, line);
    }
  }

  private boolean isForeign(String owner) {
    return !hierarchy.isSubmitted(owner)
        && !owner.startsWith("[")
        && !isMeter(owner)
        && JdkInheritance.jdkClass(owner) == null;
  }

  private static boolean isMeter(String owner) {
    return owner.startsWith(METER_PACKAGE)
        || owner.startsWith(MEMORY_PACKAGE)
        || owner.equals(PROBE);
  }

  private static String foreign(String owner) {
    return owner.replace('/', '.')
        + " is not allowed. Solutions may use only their own classes, the given ones and the JDK.";
  }
}
