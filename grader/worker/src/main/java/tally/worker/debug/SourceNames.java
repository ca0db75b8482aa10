package tally.worker.debug;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.ClassNode;
import tally.protocol.job.Classes;
import tally.protocol.source.Selection;
import tally.protocol.source.SourceFile;

/**
 * Gives a linked solution's classes back the names that they have in the source. The linker moved
 * them to the checks' package, and a debugger finds a class by its name.
 */
public final class SourceNames extends Remapper {
  private static final String DISGUISE = "searching/";

  private final Map<String, String> topLevel = new HashMap<>();

  /**
   * @param taken the names of the checks and the given types
   */
  public SourceNames(Classes linked, Selection selection, Set<String> taken) {
    super(Opcodes.ASM9);
    List<SourceFile> files =
        Stream.concat(selection.roots().stream(), selection.support().stream()).toList();
    for (String name : linked.byName().keySet()) {
      String simple = name.substring(name.lastIndexOf('/') + 1);
      // The linker appends underscores to a helper whose name the checks use.
      Stream.of(simple, simple.replaceFirst("_+$", ""))
          .flatMap(
              type ->
                  files.stream()
                      .filter(file -> file.types().contains(type))
                      .map(file -> file.qualified(type).replace('.', '/')))
          .filter(own -> own.equals(name) || !linked.byName().containsKey(own))
          .filter(own -> !taken.contains(own) && !topLevel.containsValue(own))
          .findFirst()
          .ifPresent(own -> topLevel.put(name, own));
    }
  }

  /** Gives no class its name in the source, since jdb binds a breakpoint only to the first. */
  public SourceNames disguised() {
    topLevel.replaceAll((linked, own) -> own.equals(linked) ? DISGUISE + linked : linked);
    return this;
  }

  /** Renames classes, and makes them public, since they may no longer share a package. */
  public Classes apply(Classes classes) {
    if (topLevel.entrySet().stream().allMatch(name -> name.getKey().equals(name.getValue()))) {
      return classes;
    }
    Map<String, byte[]> renamed = new TreeMap<>();
    for (byte[] bytes : classes.byName().values()) {
      ClassNode type = new ClassNode();
      new ClassReader(bytes).accept(new ClassRemapper(type, this), 0);
      type.access |= Opcodes.ACC_PUBLIC;
      type.fields.forEach(field -> field.access = opened(field.access));
      type.methods.forEach(method -> method.access = opened(method.access));
      ClassWriter writer = new ClassWriter(0);
      type.accept(writer);
      renamed.put(type.name, writer.toByteArray());
    }
    return new Classes(renamed);
  }

  @Override
  public String map(String name) {
    int nested = name.indexOf('$');
    return nested < 0 || topLevel.containsKey(name)
        ? topLevel.getOrDefault(name, name)
        : map(name.substring(0, nested)) + name.substring(nested);
  }

  private static int opened(int access) {
    return (access & Opcodes.ACC_PRIVATE) != 0
        ? access
        : (access & ~Opcodes.ACC_PROTECTED) | Opcodes.ACC_PUBLIC;
  }
}
