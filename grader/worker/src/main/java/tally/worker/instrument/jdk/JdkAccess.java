package tally.worker.instrument.jdk;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tally.worker.instrument.tables.JdkMember;
import tally.worker.instrument.tables.MemberTable;

/** Which of the JDK a solution may use: what access.txt opens, and what the exercise adds. */
final class JdkAccess {
  static final MemberTable TABLE = new MemberTable("access.txt");

  private final List<JdkName> names = new ArrayList<>();
  private final List<String> packages = new ArrayList<>();

  JdkAccess(List<String> allowed) {
    for (String text : allowed) {
      JdkName name = JdkName.parse(text);
      if (name == null) {
        packages.add(packagePrefix(text));
      } else {
        names.add(name);
      }
    }
  }

  /** Whether the text names a package of the JDK, or one that has packages below it. */
  static boolean isPackage(String text) {
    String prefix = packagePrefix(text);
    for (Module module : ModuleLayer.boot().modules()) {
      for (String name : module.getPackages()) {
        if ((name + ".").startsWith(prefix)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Why the member is refused, as a sentence for the student; null when it is open. */
  @Nullable String objection(JdkMember member) {
    String entry = TABLE.entryFor(member);
    if ("open".equals(entry) || isAllowed(member)) {
      return null;
    }
    return entry == null ? "Solutions may use only the parts of the JDK that compute." : entry;
  }

  private boolean isAllowed(JdkMember member) {
    for (JdkName name : names) {
      if (name.covers(member)) {
        return true;
      }
    }
    for (String prefix : packages) {
      if (member.owner().getName().startsWith(prefix)) {
        return true;
      }
    }
    return false;
  }

  private static String packagePrefix(String text) {
    return text.strip().replace(".*", "") + ".";
  }
}
