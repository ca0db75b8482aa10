package tally.worker.bytecode;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.Remapper;
import org.objectweb.asm.tree.ClassNode;
import tally.protocol.job.Classes;
import tally.protocol.source.TextFile;

/** Reads, writes and names classes. */
public final class Bytecode {
  private Bytecode() {}

  /** The flags are those of {@link ClassReader}. */
  public static ClassNode read(byte[] file, int flags) {
    ClassNode type = new ClassNode();
    new ClassReader(file).accept(type, flags);
    return type;
  }

  public static ClassNode read(Classes classes, String name) {
    return read(Objects.requireNonNull(classes.byName().get(name)), 0);
  }

  public static Map<String, ClassNode> read(Classes classes) {
    Map<String, ClassNode> nodes = new TreeMap<>();
    classes.byName().forEach((name, file) -> nodes.put(name, read(file, 0)));
    return nodes;
  }

  public static byte[] write(ClassNode type) {
    ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
    type.accept(writer);
    return writer.toByteArray();
  }

  public static Classes write(Collection<ClassNode> nodes) {
    Map<String, byte[]> classes = new TreeMap<>();
    nodes.forEach(type -> classes.put(type.name, write(type)));
    return new Classes(classes);
  }

  /** The classes, each changed in place. */
  public static Classes edited(Classes classes, Consumer<ClassNode> edit) {
    Collection<ClassNode> nodes = read(classes).values();
    nodes.forEach(edit);
    return write(nodes);
  }

  public static ClassNode renamed(ClassNode type, Remapper names) {
    ClassNode copy = new ClassNode();
    type.accept(new ClassRemapper(copy, names));
    return copy;
  }

  /** Makes all but the private members public, for classes that no longer share a package. */
  public static void openUp(ClassNode type) {
    type.access |= Opcodes.ACC_PUBLIC;
    type.fields.forEach(field -> field.access = opened(field.access));
    type.methods.forEach(method -> method.access = opened(method.access));
  }

  public static int opened(int access) {
    return has(access, Opcodes.ACC_PRIVATE)
        ? access
        : (access & ~Opcodes.ACC_PROTECTED) | Opcodes.ACC_PUBLIC;
  }

  /** The package with its closing slash, or nothing for the default package. */
  public static String packageOf(String name) {
    return name.substring(0, name.lastIndexOf('/') + 1);
  }

  public static String withoutPackage(String name) {
    return name.substring(name.lastIndexOf('/') + 1);
  }

  public static String simpleName(String name) {
    return name.substring(Math.max(name.lastIndexOf('/'), name.lastIndexOf('$')) + 1);
  }

  /** The top-level class that holds this one. */
  public static String outermost(String name) {
    int nested = name.indexOf('$', name.lastIndexOf('/') + 2);
    return nested < 0 ? name : name.substring(0, nested);
  }

  public static boolean has(int access, int flag) {
    return (access & flag) != 0;
  }

  /** Every word of the sources, comments included: a cheap superset of the names that they use. */
  public static Set<String> words(List<TextFile> sources) {
    Set<String> words = new HashSet<>();
    sources.forEach(
        file -> Collections.addAll(words, file.text().split("[^\\p{javaJavaIdentifierPart}]+")));
    return words;
  }
}
