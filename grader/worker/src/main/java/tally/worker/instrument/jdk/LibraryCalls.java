package tally.worker.instrument.jdk;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import tally.protocol.exercise.Ban;
import tally.protocol.exercise.Rules;
import tally.worker.instrument.tables.JdkMember;

/** Rewrites every place where submitted bytecode touches the JDK. */
public final class LibraryCalls {
  private LibraryCalls() {}

  /**
   * Rewrites classes in place. They may refer only to each other, to the JDK and to given jars.
   *
   * @param jars finds the outline of a class that is metered apart; null when there are no jars
   */
  public static void rewrite(
      List<ClassNode> classes, Rules rules, @Nullable Function<String, @Nullable ClassNode> jars) {
    InheritedMethods.spellOut(classes, new JdkInheritance(classes, jars));
    JdkInheritance hierarchy = new JdkInheritance(classes, jars);
    MemberRules memberRules = new MemberRules(rules);
    for (ClassNode type : classes) {
      new ClassRewriter(type, hierarchy, memberRules).rewrite();
      InheritedMethods.tollWalks(type, hierarchy);
    }
  }

  /** Tells whether a call that names a class of the JDK stays just as it is under these rules. */
  public static Predicate<MethodInsnNode> leftAlone(Rules rules) {
    MemberRules memberRules = new MemberRules(rules);
    JdkInheritance hierarchy = new JdkInheritance(List.of(), null);
    return call -> {
      JdkMember member = hierarchy.resolve(call);
      return member != null && memberRules.on(member).leavesAlone();
    };
  }

  /** One sentence for each ban or allowance that names nothing in the JDK. */
  public static List<String> problems(Rules rules) {
    List<String> problems = new ArrayList<>();
    for (Ban ban : rules.banned()) {
      if (JdkName.parse(ban.call()) == null) {
        problems.add(
            "\"banned\" has \""
                + ban.call()
                + "\", which is no class or method of the JDK."
                + " Write it like \"Arrays.sort\" or \"java.util.TreeMap\".");
      }
    }
    for (String allowed : rules.allowed()) {
      if (JdkName.parse(allowed) == null && !JdkAccess.isPackage(allowed)) {
        problems.add(
            "\"allowed\" has \""
                + allowed
                + "\", which is no package, class or member of the JDK."
                + " Write it like \"java.nio.file\" or \"java.io.FileReader\".");
      }
    }
    return problems;
  }
}
