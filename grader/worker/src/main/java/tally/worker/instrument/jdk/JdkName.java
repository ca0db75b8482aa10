package tally.worker.instrument.jdk;

import java.lang.reflect.Field;
import java.lang.reflect.Method;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import tally.worker.instrument.tables.JdkMember;

/**
 * A class or member as an exercise's author names it: {@code TreeMap}, {@code Arrays.sort}, {@code
 * java.util.TreeMap.new}.
 *
 * @param member null for the whole class
 */
record JdkName(Class<?> type, @Nullable String member) {
  private static final List<String> USUAL_PACKAGES =
      List.of(
          "",
          "java.util.",
          "java.lang.",
          "java.math.",
          "java.util.stream.",
          "java.util.function.",
          "java.util.regex.",
          "java.util.concurrent.",
          "java.util.concurrent.atomic.",
          "java.util.concurrent.locks.",
          "java.io.",
          "java.nio.",
          "java.nio.file.",
          "java.text.",
          "java.time.",
          "java.net.",
          "java.lang.reflect.",
          "java.awt.geom.",
          "java.awt.");

  /** Null when the JDK has no such class or member. */
  static @Nullable JdkName parse(String text) {
    String name = text.strip().replace("::", ".").replace('#', '.').replace("()", "");
    Class<?> whole = classNamed(name);
    if (whole != null) {
      return new JdkName(whole, null);
    }
    int dot = name.lastIndexOf('.');
    Class<?> owner = dot < 0 ? null : classNamed(name.substring(0, dot));
    if (owner == null) {
      return null;
    }
    JdkName found = new JdkName(owner, name.substring(dot + 1));
    return found.exists() ? found : null;
  }

  /** Every overload of the member; empty for a whole class. */
  List<JdkMember> methods() {
    List<JdkMember> methods = new ArrayList<>();
    for (Method method : type.getMethods()) {
      if (method.getName().equals(member)) {
        methods.add(JdkMember.of(type, method));
      }
    }
    return methods;
  }

  boolean covers(JdkMember used) {
    return type.isAssignableFrom(used.owner()) && (member == null || member.equals(used.name()));
  }

  private boolean exists() {
    for (Field field : type.getFields()) {
      if (field.getName().equals(member)) {
        return true;
      }
    }
    return JdkMember.CONSTRUCTOR.equals(member) || !methods().isEmpty();
  }

  private static @Nullable Class<?> classNamed(String name) {
    int dot = name.lastIndexOf('.');
    String nested = dot < 0 ? null : name.substring(0, dot) + "$" + name.substring(dot + 1);
    // Arrays.sort is no class, and each miss costs an exception.
    if (dot + 1 == name.length() || !Character.isUpperCase(name.charAt(dot + 1))) {
      return null;
    }
    for (String prefix : USUAL_PACKAGES) {
      Class<?> type = JdkMember.classNamed(prefix + name);
      if (type == null && nested != null) {
        type = JdkMember.classNamed(prefix + nested);
      }
      if (type != null) {
        return type;
      }
    }
    return null;
  }
}
