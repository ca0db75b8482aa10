package tally.worker.junit.rewrite;

import static tally.worker.bytecode.Bytecode.has;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.FieldInsnNode;
import org.objectweb.asm.tree.FieldNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;

/**
 * Tells whether a class of the checks has static state that one test could change for the next. In
 * doubt it says yes, which only costs the time to load the checks again.
 */
final class CheckStatics {
  private static final Pattern VALUE =
      Pattern.compile(
          "java/lang/(String|Integer|Long|Double|Float|Short|Byte|Boolean|Character|Math|Class)|java/math/\\w+|java/time/Duration|tally/api/.*");
  private static final Pattern FUNCTION = Pattern.compile("java/util/(Comparator|function/\\w+)");
  private static final Pattern FIXED_COLLECTION =
      Pattern.compile("java/util/(List|Set|Map)\\.(of|ofEntries|entry)");

  private final Map<String, ClassNode> classes = new HashMap<>();

  CheckStatics(List<ClassNode> checks) {
    checks.forEach(type -> classes.put(type.name, type));
  }

  boolean canChange(ClassNode type) {
    if (has(type.access, Opcodes.ACC_SYNTHETIC)) {
      return false;
    }
    Map<String, List<AbstractInsnNode>> initialisers = new HashMap<>();
    List<AbstractInsnNode> code = new ArrayList<>();
    for (MethodNode method : type.methods) {
      if (method.name.equals("<clinit>")) {
        for (AbstractInsnNode instruction : method.instructions) {
          if (instruction.getOpcode() == Opcodes.PUTSTATIC) {
            initialisers.put(((FieldInsnNode) instruction).name, code);
            code = new ArrayList<>();
          } else {
            code.add(instruction);
          }
        }
      }
    }
    // What is left is a static block that sets no field, so it is there for some other effect.
    return code.stream().anyMatch(MethodInsnNode.class::isInstance)
        || type.fields.stream()
            .filter(
                field ->
                    has(field.access, Opcodes.ACC_STATIC)
                        && !has(field.access, Opcodes.ACC_SYNTHETIC))
            .anyMatch(
                field -> !isConstant(field, initialisers.getOrDefault(field.name, List.of())));
  }

  private boolean isConstant(FieldNode field, List<AbstractInsnNode> initialiser) {
    Type type = Type.getType(field.desc);
    if (!has(field.access, Opcodes.ACC_FINAL) || type.getSort() == Type.ARRAY) {
      return false;
    } else if (isValue(type)) {
      return true;
    }
    // The only arrays may be those that pass arguments to List.of and the like.
    long arrays = initialiser.stream().filter(it -> it.getOpcode() == Opcodes.ANEWARRAY).count();
    long passed =
        initialiser.stream()
            .filter(
                it ->
                    it instanceof MethodInsnNode call
                        && call.desc.startsWith("([")
                        && isFixedCollection(call))
            .count();
    return arrays == passed && initialiser.stream().allMatch(this::makesNothingMutable);
  }

  private boolean makesNothingMutable(AbstractInsnNode instruction) {
    if (instruction instanceof MethodInsnNode call) {
      Type result = Type.getReturnType(call.desc);
      return isFixedCollection(call)
          || FUNCTION.matcher(call.owner).matches()
          || (VALUE.matcher(call.owner).matches() && result.getSort() != Type.ARRAY)
          || (call.name.equals("<init>") && isImmutable(classes.get(call.owner)));
    } else if (instruction instanceof FieldInsnNode field) {
      return !field.owner.equals("java/lang/System");
    }
    return switch (instruction.getOpcode()) {
      case Opcodes.NEWARRAY, Opcodes.MULTIANEWARRAY, Opcodes.ALOAD -> false;
      default -> true;
    };
  }

  /** A record or an enum whose fields are final and hold values or functions. */
  private static boolean isImmutable(@Nullable ClassNode type) {
    return type != null
        && List.of("java/lang/Record", "java/lang/Enum").contains(type.superName)
        && type.fields.stream()
            .filter(field -> !has(field.access, Opcodes.ACC_STATIC))
            .allMatch(
                field -> {
                  Type held = Type.getType(field.desc);
                  return has(field.access, Opcodes.ACC_FINAL)
                      && (isValue(held) || FUNCTION.matcher(held.getInternalName()).matches());
                });
  }

  private static boolean isFixedCollection(MethodInsnNode call) {
    return FIXED_COLLECTION.matcher(call.owner + "." + call.name).matches();
  }

  private static boolean isValue(Type type) {
    return type.getSort() < Type.ARRAY || VALUE.matcher(type.getInternalName()).matches();
  }
}
