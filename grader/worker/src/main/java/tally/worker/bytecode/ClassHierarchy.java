package tally.worker.bytecode;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.objectweb.asm.tree.ClassNode;

/** How a program's classes extend each other. It knows JDK types by name only. */
public final class ClassHierarchy {
  private final Map<String, ClassNode> byName = new HashMap<>();
  private final Map<String, Set<String>> ancestors = new HashMap<>();

  public ClassHierarchy(List<ClassNode> classes) {
    for (ClassNode type : classes) {
      byName.put(type.name, type);
    }
  }

  public boolean contains(String type) {
    return byName.containsKey(type);
  }

  /** The type itself and all above it, up to and including the first JDK type on each path. */
  public Set<String> ancestors(String type) {
    Set<String> found = ancestors.get(type);
    if (found == null) {
      found = new LinkedHashSet<>();
      found.add(type);
      ancestors.put(type, found);
      ClassNode node = byName.get(type);
      if (node != null && node.superName != null) {
        found.addAll(ancestors(node.superName));
        for (String implemented : node.interfaces) {
          found.addAll(ancestors(implemented));
        }
      }
    }
    return found;
  }
}
