package tally.worker.instrument.jdk;

import static tally.worker.instrument.tables.Operands.OBJECT;
import static tally.worker.instrument.tables.Operands.RECEIVER;
import static tally.worker.instrument.tables.Operands.RESULT;

import java.util.ArrayList;
import java.util.List;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;
import org.objectweb.asm.tree.MethodInsnNode;
import tally.worker.instrument.jdk.Bans.Breach;
import tally.worker.instrument.jdk.MemberRules.Ruling;
import tally.worker.instrument.tables.JdkMember;
import tally.worker.instrument.tables.MemberTreatment;
import tally.worker.instrument.tables.MemberTreatment.Substitution;
import tally.worker.instrument.tables.Operands;
import tally.worker.instrument.tables.PriceFormula;
import tally.worker.runtime.prices.Subclasses;

/** Rewrites one JDK call: checks its bans, charges its price, and swaps in fixed stand-ins. */
final class CallRewriter {
  /** The object called. Prices see it as {@code this} unless its own code takes the call. */
  private static final String CALLED = "called";

  private final MethodInsnNode call;
  private final JdkMember member;
  private final MethodEditor editor;
  private final boolean mayBeOverridden;
  private final String name;
  private final Operands operands;
  private final InstructionAdapter code;

  CallRewriter(
      MethodInsnNode call, JdkMember member, MethodEditor editor, boolean mayBeOverridden) {
    this.call = call;
    this.member = member;
    this.editor = editor;
    this.mayBeOverridden = mayBeOverridden;
    this.name = editor.shown(call, member);
    this.operands = editor.begin(name);
    this.code = operands.code();
  }

  /**
   * Replaces the instruction.
   *
   * @param creates whether it ends a {@code new} expression, unlike {@code super(...)}
   */
  void rewrite(Ruling ruling, boolean creates) {
    MemberTreatment treatment = ruling.treatment();
    storeOperands();
    for (Breach breach : ruling.breaches()) {
      enforce(breach, member.isConstructor() && !creates);
    }
    if (!ruling.priced()) {
      code.aconst(name);
      code.invokestatic(MethodEditor.METER, "unpriced", "(Ljava/lang/String;)V", false);
    }
    charge(treatment.before());
    substituteOperands(treatment);
    invoke(treatment);
    if (creates || !member.isConstructor()) {
      treatResult(
          treatment, creates ? Type.getObjectType(call.owner) : Type.getReturnType(call.desc));
    }
    editor.replace(call, operands);
  }

  private void storeOperands() {
    operands.storeArguments(Type.getArgumentTypes(call.desc));
    if (member.isStatic() || member.isConstructor()) {
      return;
    }
    // The receiver stays on the stack, so that the JVM can still say which variable was null.
    code.dup();
    operands.store(CALLED, Type.getObjectType(call.owner));
    operands.alias(RECEIVER, CALLED);
    if (mayBeOverridden) {
      operands.load(CALLED);
      code.aconst(call.name + call.desc);
      code.invokestatic(
          Type.getInternalName(Subclasses.class),
          "unlessOverriding",
          "(Ljava/lang/Object;Ljava/lang/String;)Ljava/lang/Object;",
          false);
      operands.store(RECEIVER, OBJECT);
    }
  }

  private void enforce(Breach breach, boolean extending) {
    int limit = breach.ban().aboveBits();
    if (operands.has(RECEIVER) && breach.sparesOwn()) {
      operands.load(RECEIVER);
      code.invokestatic(MethodEditor.CHARGES, "isStoredByTheJdk", "(Ljava/lang/Object;)Z", false);
    } else if (operands.has(RECEIVER)) {
      operands.load(RECEIVER);
      code.instanceOf(Type.getType(breach.receiver()));
    } else {
      code.iconst(1);
    }
    PriceFormula bits = breach.bits();
    (bits == null ? new PriceFormula.Constant(Double.POSITIVE_INFINITY) : bits)
        .pushAs(Type.DOUBLE_TYPE, operands);
    code.iconst(limit);
    String use = extending ? "Extending " + member.owner().getSimpleName() : name;
    code.aconst(use + " is banned in this exercise" + breach.reason());
    code.invokestatic(MethodEditor.CHARGES, "enforce", "(ZDILjava/lang/String;)V", false);
  }

  private void charge(List<PriceFormula> prices) {
    for (PriceFormula price : prices) {
      price.pushAs(Type.DOUBLE_TYPE, operands);
      code.aconst(name);
      if (operands.has(RECEIVER) && Iterable.class.isAssignableFrom(member.owner())) {
        operands.load(RECEIVER);
        code.invokestatic(
            MethodEditor.CHARGES, "pay", "(DLjava/lang/String;Ljava/lang/Object;)V", false);
      } else {
        code.invokestatic(MethodEditor.CHARGES, "pay", "(DLjava/lang/String;)V", false);
      }
    }
  }

  private void substituteOperands(MemberTreatment treatment) {
    for (Substitution substitution : treatment.substitutions()) {
      String operand = substitution.operand();
      if (operand.equals(RECEIVER)) {
        // A super call can be made on this object alone.
        if (call.getOpcode() != Opcodes.INVOKESPECIAL) {
          Type owner = Type.getObjectType(ownerUnder(treatment));
          code.pop();
          pushSeeingCalled(substitution.value(), owner);
        }
      } else if (!operand.equals(RESULT)) {
        Type type = operands.typeOf(operand);
        substitution.value().pushAs(type, operands);
        operands.store(operand, type);
      }
    }
  }

  private void invoke(MemberTreatment treatment) {
    Type returned = Type.getReturnType(call.desc);
    PriceFormula instead = treatment.instead();
    if (instead != null) {
      if (operands.has(CALLED)) {
        code.pop();
      }
      pushSeeingCalled(instead, returned);
      return;
    }
    List<Type> parameters = new ArrayList<>();
    for (String argument : operands.arguments()) {
      parameters.add(operands.load(argument));
    }
    PriceFormula extra = treatment.extraArgument();
    if (extra != null) {
      parameters.add(extra.push(operands));
    }
    code.visitMethodInsn(
        call.getOpcode(),
        ownerUnder(treatment),
        treatment.otherName() == null ? call.name : treatment.otherName(),
        Type.getMethodDescriptor(returned, parameters.toArray(new Type[0])),
        call.itf);
  }

  private void treatResult(MemberTreatment treatment, Type type) {
    if (type.getSort() == Type.VOID) {
      return;
    }
    for (Substitution substitution : treatment.substitutions()) {
      if (substitution.operand().equals(RESULT)) {
        operands.store(RESULT, type);
        pushSeeingCalled(substitution.value(), type);
      }
    }
    if (!treatment.after().isEmpty()) {
      code.visitInsn(type.getSize() == 2 ? Opcodes.DUP2 : Opcodes.DUP);
      operands.store(RESULT, type);
      charge(treatment.after());
    }
  }

  /** Stand-ins work on the real object, whoever wrote its method. */
  private void pushSeeingCalled(PriceFormula formula, Type wanted) {
    if (!operands.has(CALLED)) {
      formula.pushAs(wanted, operands);
      return;
    }
    operands.alias("priced", RECEIVER);
    operands.alias(RECEIVER, CALLED);
    formula.pushAs(wanted, operands);
    operands.alias(RECEIVER, "priced");
  }

  private String ownerUnder(MemberTreatment treatment) {
    return treatment.otherOwner() == null ? call.owner : treatment.otherOwner();
  }
}
