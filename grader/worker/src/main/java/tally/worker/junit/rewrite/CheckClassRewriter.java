package tally.worker.junit.rewrite;

import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.junit.jupiter.api.Assertions;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.InvokeDynamicInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import tally.api.Inputs;
import tally.api.Ladder;
import tally.protocol.job.Classes;

/**
 * Checks as they are loaded: able to take the API's parameters, with timeouts in steps, and with
 * time, chance and order pinned.
 */
public final class CheckClassRewriter {
  private final Classes classes;
  private final Map<String, Integer> firstLines = new HashMap<>();
  private boolean drawsAtRandom;

  public CheckClassRewriter(Classes compiled) {
    List<ClassNode> types =
        compiled.byName().values().stream().map(CheckClassRewriter::read).toList();
    Map<String, byte[]> rewritten = new TreeMap<>();
    for (ClassNode type : RandomCallRewriter.withoutThreadLocal(types)) {
      drawsAtRandom |= RandomCallRewriter.sharesGenerator(type);
      List.copyOf(type.methods).forEach(method -> rewrite(type, method));
      if (type.methods.stream()
          .anyMatch(method -> takes(method, Inputs.class) || takes(method, Ladder.class))) {
        type.visitAnnotation(Type.getDescriptor(ApiParameterExtension.class), true);
      }
      ClassWriter writer = new ClassWriter(ClassWriter.COMPUTE_MAXS);
      type.accept(writer);
      rewritten.put(type.name, writer.toByteArray());
    }
    classes = new Classes(rewritten);
  }

  /** Whether the checks make random inputs of their own, outside the API's generators. */
  public boolean drawsAtRandom() {
    return drawsAtRandom;
  }

  public Classes classes() {
    return classes;
  }

  public int firstLine(Method method) {
    return firstLines.getOrDefault(
        Type.getInternalName(method.getDeclaringClass())
            + "."
            + method.getName()
            + Type.getMethodDescriptor(method),
        0);
  }

  private void rewrite(ClassNode type, MethodNode method) {
    for (AbstractInsnNode instruction : method.instructions.toArray()) {
      UnmeteredReflection.redirect(instruction);
      if (instruction instanceof LineNumberNode line) {
        firstLines.putIfAbsent(type.name + "." + method.name + method.desc, line.line);
      } else if (instruction instanceof MethodInsnNode call
          && call.name.startsWith("assertTimeout")
          && call.owner.equals(Type.getInternalName(Assertions.class))) {
        call.owner = Type.getInternalName(StepTimeouts.class);
        call.name = "assertTimeout";
      } else if (instruction instanceof MethodInsnNode call) {
        pin(call, method, type);
      } else if (instruction instanceof InvokeDynamicInsnNode dynamic) {
        MethodReferenceRewriter.redirect(dynamic, type, (call, bridge) -> pin(call, bridge, type));
      }
    }
  }

  private boolean pin(MethodInsnNode call, MethodNode method, ClassNode type) {
    boolean draws = RandomCallRewriter.redirect(call, method, type);
    drawsAtRandom |= draws;
    return draws
        || ClockCallRewriter.redirect(call, method)
        || OrderCallRewriter.redirect(call, type);
  }

  private static ClassNode read(byte[] bytes) {
    ClassNode type = new ClassNode();
    new ClassReader(bytes).accept(type, 0);
    return type;
  }

  private static boolean takes(MethodNode method, Class<?> parameter) {
    return method.desc.contains(Type.getDescriptor(parameter));
  }
}
