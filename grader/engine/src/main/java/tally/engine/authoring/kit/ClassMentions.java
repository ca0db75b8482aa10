package tally.engine.authoring.kit;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.nio.BufferUnderflowException;
import java.nio.ByteBuffer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * The classes that a class file may need, read from its constant pool. A name in a string counts
 * too, since it may be loaded by reflection. The parent has no bytecode library.
 *
 * @param names internal names, with some texts that only look like one
 * @param parents the superclass and the interfaces
 */
record ClassMentions(Set<String> names, List<String> parents) {
  private static final Pattern NAME = Pattern.compile("[\\w$./\\x80-\\xFF]+");
  private static final Pattern DESCRIPTOR_START = Pattern.compile("[BCDFIJSZ]*L");
  private static final int HEADER_BYTES = 8;
  private static final int TEXT = 1;
  private static final int CLASS = 7;

  /** A file that is no class is read as text. */
  static ClassMentions of(byte[] file) {
    Set<String> names = new HashSet<>();
    try {
      return parse(ByteBuffer.wrap(file), names);
    } catch (BufferUnderflowException | IllegalArgumentException | IndexOutOfBoundsException e) {
      addNames(new String(file, ISO_8859_1), names);
      return new ClassMentions(names, List.of());
    }
  }

  private static ClassMentions parse(ByteBuffer in, Set<String> names) {
    if (in.getInt() != 0xCAFEBABE) {
      throw new IllegalArgumentException("No class file");
    }
    int count = in.position(HEADER_BYTES).getChar();
    String[] texts = new String[count];
    int[] nameOfClass = new int[count];
    int index = 1;
    while (index < count) {
      int tag = in.get();
      if (tag == TEXT) {
        byte[] text = new byte[in.getChar()];
        in.get(text);
        texts[index] = new String(text, ISO_8859_1);
        addNames(texts[index], names);
      } else if (tag == CLASS) {
        nameOfClass[index] = in.getChar();
      } else {
        in.position(in.position() + size(tag));
      }
      // A long or a double takes two entries.
      index += tag == 5 || tag == 6 ? 2 : 1;
    }
    // The access flags and the class's own name come next.
    in.getInt();
    List<String> parents = new ArrayList<>();
    parents.add(String.valueOf(texts[nameOfClass[in.getChar()]]));
    for (int left = in.getChar(); left > 0; left--) {
      parents.add(texts[nameOfClass[in.getChar()]]);
    }
    return new ClassMentions(names, parents);
  }

  /** The bytes of the other kinds of entry, by section 4.4 of the JVM specification. */
  private static int size(int tag) {
    return switch (tag) {
      case 8, 16, 19, 20 -> 2;
      case 15 -> 3;
      case 5, 6 -> 8;
      default -> 4;
    };
  }

  private static void addNames(String text, Set<String> names) {
    for (Matcher found = NAME.matcher(text); found.find(); ) {
      String name = found.group().replace('.', '/');
      names.add(name);
      Matcher descriptor = DESCRIPTOR_START.matcher(name);
      if (descriptor.lookingAt()) {
        names.add(name.substring(descriptor.end()));
      }
    }
  }
}
