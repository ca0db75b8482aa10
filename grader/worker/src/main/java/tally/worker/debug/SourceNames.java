package tally.worker.debug;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.ClassNode;
import tally.protocol.job.Classes;
import tally.protocol.source.Selection;
import tally.protocol.source.SourceFile;
import tally.worker.bytecode.Bytecode;
import tally.worker.program.EntryPoint;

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
    List<SourceFile> files = selection.files();
    for (String name : linked.byName().keySet()) {
      String simple = Bytecode.withoutPackage(name);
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
    // A program's class may have been given the name of the reference's.
    EntryPoint.markedIn(linked)
        .ifPresent(
            entry -> {
              String own = entry.command().replace('.', '/');
              if (!taken.contains(own) && !linked.byName().containsKey(own) && !own.contains("$")) {
                topLevel.put(entry.type(), own);
              }
            });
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
    List<ClassNode> renamed =
        Bytecode.read(classes).values().stream().map(type -> Bytecode.renamed(type, this)).toList();
    renamed.forEach(Bytecode::openUp);
    return Bytecode.write(renamed);
  }

  @Override
  public String map(String name) {
    int nested = name.indexOf('$');
    return nested < 0 || topLevel.containsKey(name)
        ? topLevel.getOrDefault(name, name)
        : map(name.substring(0, nested)) + name.substring(nested);
  }
}
