package tally.worker.link;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldNode;
import tally.api.values.DeclaredPrivate;
import tally.protocol.job.Classes;
import tally.worker.bytecode.Bytecode;

/**
 * Moves a solution's classes to where the checks expect them. The package of a class to hand in
 * becomes the reference's, and every other package goes under a prefix, so that no submitted class
 * can pass for one of ours.
 */
public final class PackageRenamer extends Remapper {
  private static final String ELSEWHERE = "submitted/";

  private final Map<String, String> names = new HashMap<>();
  private final Set<String> replaced = new HashSet<>();
  private boolean splitsPackage;

  /**
   * @param handedIn the submitted name of each class to hand in, to the reference's name for it
   * @param given the top-level given types, which replace submitted classes of their simple name
   * @param taken whether a name is not for a helper class to have
   */
  private PackageRenamer(
      Map<String, ClassNode> classes,
      Map<String, String> handedIn,
      Set<String> given,
      Predicate<String> taken) {
    super(Opcodes.ASM9);
    Map<String, String> packages = new HashMap<>();
    new TreeMap<>(handedIn)
        .forEach(
            (from, to) -> {
              String home =
                  packages.computeIfAbsent(
                      Bytecode.packageOf(from), unused -> Bytecode.packageOf(to));
              splitsPackage |= !home.equals(Bytecode.packageOf(to));
            });
    names.putAll(handedIn);
    for (String type : given) {
      classes.keySet().stream()
          .filter(name -> isCopy(name, type, classes, handedIn.keySet()))
          .forEach(
              name -> {
                names.put(name, type);
                replaced.add(name);
              });
    }
    // Sorted, so a class is named before those nested in it.
    for (ClassNode type : classes.values()) {
      String outer = type.name.substring(0, Math.max(0, type.name.lastIndexOf('$')));
      if (names.containsKey(type.name)) {
        continue;
      } else if (classes.containsKey(outer)) {
        names.put(type.name, names.get(outer) + type.name.substring(outer.length()));
        if (replaced.contains(outer)) {
          replaced.add(type.name);
        }
        continue;
      }
      String from = Bytecode.packageOf(type.name);
      String name =
          packages.getOrDefault(from, ELSEWHERE + from) + Bytecode.withoutPackage(type.name);
      while (taken.test(name) || given.contains(name) || names.containsValue(name)) {
        name += "_";
      }
      names.put(type.name, name);
    }
  }

  /** The solution's classes under their new names, less its copies of the given types. */
  public static Classes apply(
      Classes solution, Map<String, String> handedIn, Classes given, Predicate<String> taken) {
    Map<String, ClassNode> classes = Bytecode.read(solution);
    Set<String> givenTypes =
        given.byName().keySet().stream()
            .map(Bytecode::outermost)
            .collect(Collectors.toCollection(TreeSet::new));
    PackageRenamer renaming = new PackageRenamer(classes, handedIn, givenTypes, taken);
    List<ClassNode> renamed = new ArrayList<>();
    for (ClassNode type : classes.values()) {
      if (!renaming.replaced.contains(type.name)) {
        type.innerClasses.removeIf(inner -> renaming.replaced.contains(inner.name));
        ClassNode copy = Bytecode.renamed(type, renaming);
        if (renaming.splitsPackage) {
          Bytecode.openUp(copy);
        }
        renamed.add(copy);
      }
    }
    return Bytecode.write(renamed);
  }

  /** Lets code that was written against its own copy of a given type read that type's fields. */
  public static Classes withOpenFields(Classes given) {
    return Bytecode.edited(
        given,
        type -> {
          for (FieldNode field : type.fields) {
            if (Bytecode.has(field.access, Opcodes.ACC_PRIVATE)) {
              field.visitAnnotation(Type.getDescriptor(DeclaredPrivate.class), true);
            }
            field.access = Bytecode.opened(field.access & ~Opcodes.ACC_PRIVATE);
          }
        });
  }

  @Override
  public String map(String name) {
    return names.getOrDefault(name, name);
  }

  /** A nested class is a copy only when a class to hand in takes or returns it. */
  private static boolean isCopy(
      String name, String given, Map<String, ClassNode> classes, Set<String> handedIn) {
    String simpleName = Bytecode.withoutPackage(given);
    if (Bytecode.withoutPackage(name).equals(simpleName)) {
      return true;
    }
    return name.endsWith("$" + simpleName)
        && classes.values().stream()
            .filter(type -> handedIn.contains(type.name))
            .flatMap(type -> type.methods.stream())
            .anyMatch(
                method ->
                    Bytecode.has(method.access, Opcodes.ACC_PUBLIC)
                        && method.desc.contains("L" + name + ";"));
  }
}
