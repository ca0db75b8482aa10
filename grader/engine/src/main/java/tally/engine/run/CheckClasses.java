package tally.engine.run;

import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Assertions;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import tally.api.Inputs;
import tally.api.Ladder;
import tally.engine.model.job.Classes;

/**
 * Checks as they are loaded: able to take the API's parameters, with timeouts in steps, and with
 * time and chance pinned.
 */
public final class CheckClasses {
  private final Classes classes;
  private final Map<String, Integer> firstLines = new HashMap<>();

  public CheckClasses(Classes compiled) {
    Map<String, byte[]> rewritten = new TreeMap<>();
    compiled
        .byName()
        .forEach(
            (name, bytes) -> {
              ClassNode type = new ClassNode();
              new ClassReader(bytes).accept(type, 0);
              type.methods.forEach(method -> rewrite(type, method));
              if (type.methods.stream()
                  .anyMatch(method -> takes(method, Inputs.class) || takes(method, Ladder.class))) {
                type.visitAnnotation(Type.getDescriptor(Graded.class), true);
              }
              ClassWriter writer = new ClassWriter(0);
              type.accept(writer);
              rewritten.put(name, writer.toByteArray());
            });
    classes = new Classes(rewritten);
  }

  Classes classes() {
    return classes;
  }

  int firstLine(Method method) {
    return firstLines.getOrDefault(
        Type.getInternalName(method.getDeclaringClass())
            + "."
            + method.getName()
            + Type.getMethodDescriptor(method),
        0);
  }

  private void rewrite(ClassNode type, MethodNode method) {
    for (AbstractInsnNode instruction : method.instructions.toArray()) {
      AsWritten.redirect(instruction);
      if (instruction instanceof LineNumberNode line) {
        firstLines.putIfAbsent(type.name + "." + method.name + method.desc, line.line);
      } else if (instruction instanceof MethodInsnNode call
          && call.name.startsWith("assertTimeout")
          && call.owner.equals(Type.getInternalName(Assertions.class))) {
        call.owner = Type.getInternalName(StepTimeouts.class);
        call.name = "assertTimeout";
      } else if (instruction instanceof MethodInsnNode call) {
        SharedClock.redirect(call, method);
        CheckChance.redirect(call, method, type);
      }
    }
  }

  private static boolean takes(MethodNode method, Class<?> parameter) {
    return method.desc.contains(Type.getDescriptor(parameter));
  }
}
