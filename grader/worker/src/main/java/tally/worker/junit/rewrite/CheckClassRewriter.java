package tally.worker.junit.rewrite;

import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.AnnotationNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import tally.api.Inputs;
import tally.api.Ladder;
import tally.protocol.job.Classes;
import tally.worker.bytecode.Bytecode;
import tally.worker.instrument.jdk.CheckPins;
import tally.worker.runtime.pins.PinnedRandom;

/**
 * Rewrites checks, or the sources of a course's library, for loading: they can take the API's
 * parameters, their timeouts count steps, and their clocks, random numbers and set orders repeat.
 */
public final class CheckClassRewriter {
  private static final Set<String> DISABLING =
      Set.of("Lorg/junit/jupiter/api/Disabled;", "Lorg/junit/Ignore;");

  private final Classes classes;
  private final Map<String, Integer> firstLines = new HashMap<>();
  private final Set<String> withState = new HashSet<>();
  private final Set<String> drawingAtRandom = new HashSet<>();

  public CheckClassRewriter(Classes compiled, boolean runDisabledTests) {
    List<ClassNode> types = compiled.byName().values().stream().map(TimeoutRewriter::read).toList();
    TimeoutRewriter.redirectAssertions(types);
    CheckStatics statics = new CheckStatics(types);
    types.stream().filter(statics::canChange).forEach(type -> withState.add(type.name));
    CheckPins pins = new CheckPins(types);

    for (ClassNode type : types) {
      pins.rewrite(type);
      type.methods.forEach(method -> rewrite(type, method));
      if (type.fields.stream()
          .anyMatch(field -> field.desc.matches("Ljava/.*Random(Generator)?;"))) {
        drawingAtRandom.add(type.name);
      }
      if (type.methods.stream()
          .anyMatch(method -> takes(method, Inputs.class) || takes(method, Ladder.class))) {
        type.visitAnnotation(Type.getDescriptor(ApiParameterExtension.class), true);
      }
      if (runDisabledTests) {
        enable(type.visibleAnnotations);
        type.methods.forEach(method -> enable(method.visibleAnnotations));
      }
    }
    classes = Bytecode.write(types);
  }

  public Classes classes() {
    return classes;
  }

  /** Whether the class has static state that one test could change for the next. */
  public boolean hasState(String className) {
    return withState.contains(className);
  }

  /** Whether the class makes random inputs of its own, outside the API's generators. */
  public boolean drawsAtRandom(String className) {
    return drawingAtRandom.contains(className);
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
    for (AbstractInsnNode instruction : method.instructions) {
      UnmeteredReflection.redirect(instruction);
      if (instruction instanceof LineNumberNode line) {
        firstLines.putIfAbsent(type.name + "." + method.name + method.desc, line.line);
      } else if (instruction instanceof MethodInsnNode call) {
        redirect(call, type);
      }
    }
  }

  private void redirect(MethodInsnNode call, ClassNode type) {
    if (call.owner.equals(Type.getInternalName(PinnedRandom.class))) {
      call.owner = Type.getInternalName(SeededRandom.class);
      // Those stand before every use of a generator, the API's included, and every given seed.
      if (!call.name.equals("repeatable") && !call.name.equals("givenSeed")) {
        drawingAtRandom.add(type.name);
      }
    } else if (call.owner.equals("java/util/concurrent/ThreadLocalRandom")) {
      drawingAtRandom.add(type.name);
    }
  }

  private static void enable(@Nullable List<AnnotationNode> annotations) {
    if (annotations != null) {
      annotations.removeIf(annotation -> DISABLING.contains(annotation.desc));
    }
  }

  private static boolean takes(MethodNode method, Class<?> parameter) {
    return method.desc.contains(Type.getDescriptor(parameter));
  }
}
