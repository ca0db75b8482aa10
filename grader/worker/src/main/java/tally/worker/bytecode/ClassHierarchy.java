package tally.worker.bytecode;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.ClassNode;

/** How a program's classes extend each other. It knows JDK types by name only. */
public final class ClassHierarchy {
  private final Map<String, ClassNode> byName = new HashMap<>();
  private final Function<String, @Nullable ClassNode> others;
  private final Map<String, Set<String>> ancestors = new HashMap<>();

  public ClassHierarchy(Collection<ClassNode> classes) {
    this(classes, name -> null);
  }

  /** {@code others} is asked for further classes, such as a jar's, as they are needed. */
  public ClassHierarchy(
      Collection<ClassNode> classes, Function<String, @Nullable ClassNode> others) {
    this.others = others;
    classes.forEach(type -> byName.put(type.name, type));
  }

  public @Nullable ClassNode find(String name) {
    ClassNode type = byName.get(name);
    return type == null ? others.apply(name) : type;
  }

  public boolean contains(String type) {
    return find(type) != null;
  }

  /** The class and its superclasses as far as the first of the JDK, and then their interfaces. */
  public Set<String> ancestors(String type) {
    return ancestors.computeIfAbsent(type, this::walk);
  }

  /** Those of the {@link #ancestors} that are the program's own. */
  public Stream<ClassNode> lineage(String type) {
    return ancestors(type).stream().map(this::find).filter(Objects::nonNull);
  }

  private Set<String> walk(String name) {
    List<String> found = new ArrayList<>(List.of(name));
    for (ClassNode type = find(name);
        type != null && type.superName != null;
        type = find(type.superName)) {
      found.add(type.superName);
    }
    for (int i = 0; i < found.size(); i++) {
      ClassNode type = find(found.get(i));
      if (type != null) {
        type.interfaces.stream().filter(it -> !found.contains(it)).forEach(found::add);
      }
    }
    return new LinkedHashSet<>(found);
  }
}
