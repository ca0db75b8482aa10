package tally.protocol.util;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.objectweb.asm.ClassReader;

/**
 * What a class file refers to, read from its constant pool.
 *
 * @param texts its names, descriptors and strings
 * @param classes the internal names of the classes that its code uses
 * @param members the fields and methods that its code uses, as in {@code java/io/File.exists()Z}
 * @param parents its superclass and interfaces
 */
public record ClassMentions(
    List<String> texts, List<String> classes, List<String> members, List<String> parents) {
  private static final Pattern NAME = Pattern.compile("[\\w$./\\P{ASCII}]+");
  private static final Pattern DESCRIPTOR_START = Pattern.compile("[BCDFIJSZ]*L");

  // The tags of section 4.4 of the JVM specification.
  private static final int TEXT = 1;
  private static final int CLASS = 7;
  private static final int FIELD = 9;
  private static final int INTERFACE_METHOD = 11;

  /** A file that is no class is one text. */
  public static ClassMentions of(byte[] file) {
    try {
      return file.length > 0 && file[0] == (byte) 0xCA ? ofClass(file) : ofText(file);
    } catch (IllegalArgumentException | IndexOutOfBoundsException | NegativeArraySizeException e) {
      return ofText(file);
    }
  }

  /** Whether a name, descriptor or string holds this. */
  public boolean has(String part) {
    return texts.stream().anyMatch(text -> text.contains(part));
  }

  /**
   * The internal names of all classes that it may need, with some texts that only look like one. A
   * name in a string counts too, since it may be loaded by reflection.
   */
  public Set<String> names() {
    Set<String> names = new HashSet<>();
    for (Matcher found = NAME.matcher(String.join(" ", texts)); found.find(); ) {
      String name = found.group().replace('.', '/');
      names.add(name);
      Matcher descriptor = DESCRIPTOR_START.matcher(name);
      if (descriptor.lookingAt()) {
        names.add(name.substring(descriptor.end()));
      }
    }
    return names;
  }

  private static ClassMentions ofText(byte[] file) {
    return new ClassMentions(List.of(new String(file, UTF_8)), List.of(), List.of(), List.of());
  }

  private static ClassMentions ofClass(byte[] file) {
    ClassReader reader = new ClassReader(file);
    char[] buffer = new char[reader.getMaxStringLength()];
    List<String> texts = new ArrayList<>();
    List<String> classes = new ArrayList<>();
    List<String> members = new ArrayList<>();
    for (int item = 1; item < reader.getItemCount(); item++) {
      int at = reader.getItem(item);
      // The second half of a long or a double is at no place.
      int tag = at == 0 ? 0 : reader.readByte(at - 1);
      if (tag == TEXT) {
        texts.add(new String(file, at + 2, reader.readUnsignedShort(at), UTF_8));
      } else if (tag == CLASS) {
        classes.add(reader.readUTF8(at, buffer));
      } else if (tag >= FIELD && tag <= INTERFACE_METHOD) {
        int member = reader.getItem(reader.readUnsignedShort(at + 2));
        String name = reader.readUTF8(member, buffer) + reader.readUTF8(member + 2, buffer);
        members.add(reader.readClass(at, buffer) + "." + name);
      }
    }
    List<String> parents = new ArrayList<>(List.of(reader.getInterfaces()));
    parents.add(String.valueOf(reader.getSuperName()));
    return new ClassMentions(texts, classes, members, parents);
  }
}
