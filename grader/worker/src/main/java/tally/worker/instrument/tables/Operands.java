package tally.worker.instrument.tables;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.InstructionAdapter;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.MethodNode;

/**
 * The code that replaces one call, and the values that its formulas can name: {@code this}, the
 * arguments {@code a}, {@code b} and so on, {@code all} of them as an array, the {@code result},
 * and the {@code call}'s name.
 *
 * <p>Values wait in spare local variables. The code never branches, so no stack map frame changes.
 */
public final class Operands {
  public static final String RECEIVER = "this";
  public static final String RESULT = "result";
  public static final Type OBJECT = Type.getType(Object.class);
  public static final Type STRING = Type.getType(String.class);

  private final MethodNode buffer = new MethodNode();
  private final InstructionAdapter code = new InstructionAdapter(buffer);
  private final Map<String, Slot> slots = new HashMap<>();
  private final List<String> arguments = new ArrayList<>();
  private final String call;
  private int nextLocal;

  private record Slot(Type type, int local) {}

  public Operands(String call, int firstSpareLocal) {
    this.call = call;
    this.nextLocal = firstSpareLocal;
  }

  public InstructionAdapter code() {
    return code;
  }

  public InsnList instructions() {
    return buffer.instructions;
  }

  /** How many local variables the method needs with this code in it. */
  public int locals() {
    return nextLocal;
  }

  /** Takes the arguments off the stack. */
  public void storeArguments(Type[] types) {
    for (int i = 0; i < types.length; i++) {
      arguments.add(String.valueOf((char) ('a' + i)));
    }
    for (int i = types.length - 1; i >= 0; i--) {
      store(arguments.get(i), types[i]);
    }
  }

  public List<String> arguments() {
    return arguments;
  }

  /** Takes the top of the stack and names it. */
  public void store(String name, Type type) {
    slots.put(name, new Slot(type, nextLocal));
    code.store(nextLocal, type);
    nextLocal += type.getSize();
  }

  /** Makes one name stand for another's value from here on. */
  public void alias(String name, String other) {
    slots.put(name, slot(other));
  }

  public boolean has(String name) {
    return slots.containsKey(name);
  }

  public Type typeOf(String name) {
    return slot(name).type();
  }

  public Type load(String name) {
    if (name.equals("call")) {
      code.aconst(call);
      return STRING;
    }
    if (name.equals("all")) {
      return loadAll();
    }
    Slot slot = slot(name);
    code.load(slot.local(), slot.type());
    return slot.type();
  }

  /** Turns the top of the stack into the wanted type, by casting, boxing or dropping it. */
  public void convert(Type found, Type wanted) {
    if (found.equals(wanted)) {
      return;
    }
    if (wanted.getSort() == Type.VOID) {
      code.visitInsn(found.getSize() == 2 ? Opcodes.POP2 : Opcodes.POP);
    } else if (!isReference(wanted)) {
      if (isReference(found)) {
        throw new IllegalArgumentException(call + ": " + found + " is not a number");
      }
      code.cast(found, wanted);
    } else if (!isReference(found)) {
      String box = "java/lang/" + boxName(found);
      code.invokestatic(box, "valueOf", "(" + found + ")L" + box + ";", false);
    } else if (!wanted.equals(OBJECT)) {
      code.checkcast(wanted);
    }
  }

  public static boolean isReference(Type type) {
    return type.getSort() >= Type.ARRAY;
  }

  private Type loadAll() {
    code.iconst(arguments.size());
    code.newarray(OBJECT);
    for (int i = 0; i < arguments.size(); i++) {
      code.dup();
      code.iconst(i);
      convert(load(arguments.get(i)), OBJECT);
      code.astore(OBJECT);
    }
    return Type.getType(Object[].class);
  }

  private Slot slot(String name) {
    Slot slot = slots.get(name);
    if (slot == null) {
      throw new IllegalArgumentException(call + " has no operand " + name);
    }
    return slot;
  }

  private static String boxName(Type primitive) {
    String name = primitive.getClassName();
    return switch (name) {
      case "int" -> "Integer";
      case "char" -> "Character";
      default -> Character.toUpperCase(name.charAt(0)) + name.substring(1);
    };
  }
}
