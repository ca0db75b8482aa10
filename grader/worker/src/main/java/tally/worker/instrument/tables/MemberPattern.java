package tally.worker.instrument.tables;

import org.objectweb.asm.Type;

/**
 * Matches members against a table's patterns: {@code remove} (any overload), {@code next*} (any
 * name that starts so), {@code remove(int)}, and {@code add(int,_)} or {@code new(String,..)},
 * where {@code _} is any one parameter and {@code ..} any further ones.
 */
final class MemberPattern {
  private MemberPattern() {}

  static boolean matches(String pattern, JdkMember member) {
    int open = pattern.indexOf('(');
    if (!nameMatches(open < 0 ? pattern : pattern.substring(0, open), member.name())) {
      return false;
    }
    return open < 0
        || (!member.isField()
            && parametersMatch(
                pattern.substring(open + 1, pattern.length() - 1),
                Type.getArgumentTypes(member.descriptor())));
  }

  private static boolean nameMatches(String pattern, String name) {
    return pattern.endsWith("*")
        ? name.regionMatches(0, pattern, 0, pattern.length() - 1)
        : name.equals(pattern);
  }

  private static boolean parametersMatch(String list, Type[] parameters) {
    String[] wanted = list.isEmpty() ? new String[0] : list.split(",");
    for (int i = 0; i < wanted.length; i++) {
      if (wanted[i].equals("..")) {
        return true;
      }
      if (i >= parameters.length
          || !(wanted[i].equals("_") || wanted[i].equals(simpleName(parameters[i])))) {
        return false;
      }
    }
    return wanted.length == parameters.length;
  }

  private static String simpleName(Type type) {
    String name = type.getClassName();
    return name.substring(Math.max(name.lastIndexOf('.'), name.lastIndexOf('$')) + 1);
  }
}
