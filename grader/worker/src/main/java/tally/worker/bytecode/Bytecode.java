package tally.worker.bytecode;

import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.tree.ClassNode;
import tally.protocol.job.Classes;
import tally.protocol.source.TextFile;

/** Reads, writes and names classes. */
public final class Bytecode {
  private Bytecode() {}

  public static Map<String, ClassNode> read(Classes classes) {
    Map<String, ClassNode> nodes = new TreeMap<>();
    classes
        .byName()
        .forEach(
            (name, bytes) -> {
              ClassNode node = new ClassNode();
              new ClassReader(bytes).accept(node, 0);
              nodes.put(name, node);
            });
    return nodes;
  }

  public static Classes write(Collection<ClassNode> nodes) {
    Map<String, byte[]> classes = new TreeMap<>();
    for (ClassNode node : nodes) {
      ClassWriter writer = new ClassWriter(0);
      node.accept(writer);
      classes.put(node.name, writer.toByteArray());
    }
    return new Classes(classes);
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
