package tally.worker.instrument.jdk;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import tally.worker.instrument.tables.JdkMember;
import tally.worker.instrument.tables.MemberTable;
import tally.worker.instrument.tables.MemberTreatment;
import tally.worker.instrument.tables.PriceFormula.Application;
import tally.worker.runtime.pins.PinnedClocks;
import tally.worker.runtime.pins.PinnedOrder;
import tally.worker.runtime.pins.PinnedRandom;
import tally.worker.runtime.pins.StandardInput;

/**
 * Gives checks the pins that solutions have for randomness, clocks, order and standard input. Their
 * calls are neither priced nor refused.
 */
public final class CheckPins {
  private static final MemberTable OWN = new MemberTable("check-pins.txt");
  private static final Set<Class<?>> SHARED =
      Set.of(PinnedRandom.class, PinnedClocks.class, PinnedOrder.class, StandardInput.class);

  private final JdkInheritance inheritance;
  private final Map<JdkMember, Optional<MemberTreatment>> known = new HashMap<>();

  public CheckPins(List<ClassNode> checks) {
    inheritance = new JdkInheritance(checks, null);
  }

  /** Rewrites one of the checks in place. */
  public void rewrite(ClassNode type) {
    Bridges bridges = new Bridges(type);
    int written = type.methods.size();
    // By index: bridges join the list as it is walked, and are rewritten in their turn.
    for (int i = 0; i < type.methods.size(); i++) {
      rewrite(type.methods.get(i), bridges, i >= written);
    }
  }

  private void rewrite(MethodNode method, Bridges bridges, boolean isBridge) {
    MethodEditor editor = new MethodEditor(method);
    int unconstructed = 0;
    for (AbstractInsnNode instruction : method.instructions.toArray()) {
      if (instruction.getOpcode() == Opcodes.NEW) {
        unconstructed++;
      } else if (instruction instanceof MethodInsnNode call) {
        boolean creates = call.name.equals("<init>") && unconstructed > 0;
        unconstructed -= creates ? 1 : 0;
        boolean pinned = isPinned(call);
        if (pinned && call.getOpcode() == Opcodes.INVOKESTATIC && !isBridge) {
          // A table of cases may hold so many calls of Map.of that the method would pass 64 KB.
          bridges.outline(call, 0, method);
        } else if (pinned) {
          JdkMember member = Objects.requireNonNull(inheritance.resolve(call));
          new CallRewriter(call, member, editor, false)
              .rewrite(
                  new MemberRules.Ruling(null, List.of(), pinOf(member).orElseThrow(), true),
                  creates);
        }
      } else if (instruction instanceof InvokeDynamicInsnNode dynamic
          && dynamic.bsm.getOwner().equals("java/lang/invoke/LambdaMetafactory")
          && dynamic.bsmArgs[1] instanceof Handle target
          && isPinned(Bridges.callOf(target))) {
        dynamic.bsmArgs = dynamic.bsmArgs.clone();
        dynamic.bsmArgs[1] = bridges.forReference(target, dynamic.desc, 0);
      }
    }
  }

  private boolean isPinned(MethodInsnNode call) {
    JdkMember member = inheritance.resolve(call);
    return member != null && pinOf(member).isPresent();
  }

  private Optional<MemberTreatment> pinOf(JdkMember member) {
    return known.computeIfAbsent(
        member,
        unused ->
            Optional.ofNullable(OWN.entryFor(member))
                .or(() -> Optional.ofNullable(MemberRules.PINS.entryFor(member)))
                .map(MemberTreatment::parse)
                .filter(CheckPins::isShared));
  }

  private static boolean isShared(MemberTreatment pin) {
    return Stream.concat(
            Stream.of(pin.instead(), pin.extraArgument()),
            pin.substitutions().stream().map(MemberTreatment.Substitution::value))
        .anyMatch(
            formula ->
                formula instanceof Application call
                    && SHARED.contains(call.function().getDeclaringClass()));
  }
}
