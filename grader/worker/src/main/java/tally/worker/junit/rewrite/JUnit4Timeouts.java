package tally.worker.junit.rewrite;

import java.util.List;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.objectweb.asm.AnnotationVisitor;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.commons.ClassRemapper;
import org.objectweb.asm.commons.SimpleRemapper;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodNode;
import tally.protocol.util.ClassMentions;

/**
 * Turns JUnit 4's timeouts into budgets of steps. JUnit would run the test on another thread and
 * watch the clock. The {@code timeout} of a test becomes Jupiter's annotation, which the grader
 * reads, and the {@code Timeout} rule becomes a {@link StepTimeoutRule}.
 */
public final class JUnit4Timeouts {
  private static final String RULE = "org/junit/rules/Timeout";

  private JUnit4Timeouts() {}

  /** For a class of a course's jar, such as a base class of its tests. */
  public static byte[] rewrite(byte[] bytes) {
    ClassWriter writer = new ClassWriter(0);
    read(bytes).accept(writer);
    return writer.toByteArray();
  }

  /** Reads a class, with its timeouts rewritten. */
  static ClassNode read(byte[] bytes) {
    ClassNode type = new ClassNode();
    new ClassReader(bytes).accept(ClassMentions.of(bytes).has(RULE) ? withStepRule(type) : type, 0);
    for (MethodNode method : type.methods) {
      if (method.visibleAnnotations != null) {
        List.copyOf(method.visibleAnnotations)
            .forEach(annotation -> moveTimeout(annotation, method));
      }
    }
    return type;
  }

  private static ClassRemapper withStepRule(ClassNode target) {
    Map<String, String> names =
        Map.of(
            RULE,
            Type.getInternalName(StepTimeoutRule.class),
            RULE + "$Builder",
            Type.getInternalName(StepTimeoutRule.Builder.class));
    return new ClassRemapper(target, new SimpleRemapper(Opcodes.ASM9, names));
  }

  private static void moveTimeout(AnnotationNode annotation, MethodNode method) {
    if (!annotation.desc.equals("Lorg/junit/Test;") || annotation.values == null) {
      return;
    }
    int at = annotation.values.indexOf("timeout");
    if (at >= 0 && annotation.values.set(at + 1, 0L) instanceof Long millis && millis > 0) {
      AnnotationVisitor timeout =
          method.visitAnnotation(Type.getDescriptor(org.junit.jupiter.api.Timeout.class), true);
      timeout.visit("value", millis);
      timeout.visitEnum("unit", Type.getDescriptor(TimeUnit.class), TimeUnit.MILLISECONDS.name());
    }
  }
}
