package tally.worker.junit.rewrite;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import org.objectweb.asm.Handle;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.SimpleRemapper;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InsnList;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LabelNode;
import org.objectweb.asm.tree.LdcInsnNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import org.objectweb.asm.tree.TryCatchBlockNode;
import tally.protocol.util.ClassMentions;
import tally.worker.bytecode.Bytecode;

/** Points every kind of timeout in a class at {@link StepTimeouts}. JUnit would watch the clock. */
public final class TimeoutRewriter {
  private static final String RULE = "org/junit/rules/Timeout";
  private static final String TEST = "Lorg/junit/Test;";
  private static final String STEPS = Type.getInternalName(StepTimeouts.class);
  private static final Pattern ASSERTION =
      Pattern.compile(
          "assertTimeout(Preemptively)?\\(Ljava/time/Duration;Lorg/junit/jupiter/api/function/"
              + "(Executable;%1$s\\)V|ThrowingSupplier;%1$s\\)Ljava/lang/Object;)"
                  .formatted("(Ljava/lang/String;|Ljava/util/function/Supplier;)?"));

  private TimeoutRewriter() {}

  /** For a class of a course's jar, such as a base class of its tests. */
  public static byte[] rewrite(byte[] bytes) {
    ClassMentions mentions = ClassMentions.of(bytes);
    if (!mentions.has(TEST)
        && !(mentions.has("Timeout") && (mentions.has("org/junit/") || mentions.has("de/tum/")))) {
      return bytes;
    }
    ClassNode type = read(bytes);
    redirectAssertions(List.of(type));
    return Bytecode.write(type);
  }

  /** Reads a class, with the timeouts of its annotations and rules rewritten. */
  static ClassNode read(byte[] bytes) {
    ClassMentions mentions = ClassMentions.of(bytes);
    ClassNode written = Bytecode.read(bytes, 0);
    ClassNode type = mentions.has(RULE) ? withStepRule(written) : written;
    if (mentions.has("Lorg/junit/jupiter/api/Timeout;") || mentions.has("/StrictTimeout;")) {
      type.visitAnnotation(Type.getDescriptor(StepTimeoutExtension.class), true);
    }
    for (MethodNode method : type.methods) {
      for (AnnotationNode mark :
          Objects.requireNonNullElse(method.visibleAnnotations, List.<AnnotationNode>of())) {
        int at =
            mark.desc.equals(TEST) && mark.values != null ? mark.values.indexOf("timeout") : -1;
        if (at >= 0
            && mark.values.set(at + 1, 0L) instanceof Long millis
            && millis > 0
            && method.instructions.size() > 0) {
          limit(method, millis);
        }
      }
    }
    return type;
  }

  /** A class that extends {@code Assertions} calls them under its own name, so no owner tells. */
  static void redirectAssertions(List<ClassNode> types) {
    List<MethodNode> methods = types.stream().flatMap(type -> type.methods.stream()).toList();
    Predicate<Handle> isJUnits =
        to ->
            to.getTag() == Opcodes.H_INVOKESTATIC
                && ASSERTION.matcher(to.getName() + to.getDesc()).matches()
                && (to.getOwner().startsWith("org/junit/")
                    || methods.stream()
                        .noneMatch(
                            own -> own.name.equals(to.getName()) && own.desc.equals(to.getDesc())));
    for (MethodNode method : methods) {
      for (AbstractInsnNode instruction : method.instructions) {
        if (instruction instanceof MethodInsnNode call
            && call.getOpcode() == Opcodes.INVOKESTATIC
            && isJUnits.test(staticCall(call.owner, call.name, call.desc))) {
          call.owner = STEPS;
          call.name = "assertTimeout";
        } else if (instruction instanceof InvokeDynamicInsnNode dynamic
            && dynamic.bsmArgs.length > 1
            && dynamic.bsmArgs[1] instanceof Handle to
            && isJUnits.test(to)) {
          dynamic.bsmArgs[1] = staticCall(STEPS, "assertTimeout", to.getDesc());
        }
      }
    }
  }

  private static Handle staticCall(String owner, String name, String descriptor) {
    return new Handle(Opcodes.H_INVOKESTATIC, owner, name, descriptor, false);
  }

  private static ClassNode withStepRule(ClassNode type) {
    Map<String, String> names =
        Map.of(
            RULE,
            Type.getInternalName(StepTimeoutRule.class),
            RULE + "$Builder",
            Type.getInternalName(StepTimeoutRule.Builder.class));
    return Bytecode.renamed(type, new SimpleRemapper(Opcodes.ASM9, names));
  }

  /** Makes the body {@code beginTest(millis); try { ... } finally { end(); }}. */
  private static void limit(MethodNode method, long millis) {
    InsnList code = method.instructions;
    for (AbstractInsnNode instruction : code.toArray()) {
      if (instruction.getOpcode() >= Opcodes.IRETURN && instruction.getOpcode() <= Opcodes.RETURN) {
        code.insertBefore(
            instruction, new MethodInsnNode(Opcodes.INVOKESTATIC, STEPS, "end", "()V"));
      }
    }
    LabelNode start = new LabelNode();
    LabelNode thrown = new LabelNode();
    code.insert(start);
    code.insert(new MethodInsnNode(Opcodes.INVOKESTATIC, STEPS, "beginTest", "(J)V"));
    code.insert(new LdcInsnNode(millis));
    code.add(thrown);
    method.visitFrame(Opcodes.F_FULL, 0, new Object[0], 1, new Object[] {"java/lang/Throwable"});
    method.visitMethodInsn(Opcodes.INVOKESTATIC, STEPS, "end", "()V", false);
    method.visitInsn(Opcodes.ATHROW);
    method.tryCatchBlocks.add(new TryCatchBlockNode(start, thrown, thrown, null));
  }
}
