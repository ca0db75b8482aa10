package tally.worker.program;

import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.IntInsnNode;
import org.objectweb.asm.tree.JumpInsnNode;
import org.objectweb.asm.tree.LineNumberNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import tally.protocol.job.Classes;
import tally.protocol.source.Location;
import tally.worker.bytecode.Bytecode;

/**
 * Finds a program's own code for reading and printing byte by byte. Its steps depend on how many
 * digits the numbers have, which would make a linear program look like n log n.
 */
final class TextRoutines {
  private static final Set<String> READS =
      Set.of("read()I", "read([B)I", "read([BII)I", "read([C)I", "read([CII)I", "readByte()B");
  private static final Set<String> WRITES = Set.of("write(I)V", "write([BII)V", "write([CII)V");
  private static final Pattern TEST_OF_A_CHARACTER = Pattern.compile("\\([BCI]\\)Z");

  private final Map<String, Routine> routines = new HashMap<>();
  private final Set<Location> lines = new HashSet<>();

  /** The instructions from a loop's head to its last jump back, both included. */
  private record Loop(int start, int end) {}

  private record Routine(String file, MethodNode method, List<Loop> loops) {
    List<AbstractInsnNode> code(Loop loop) {
      return Arrays.asList(method.instructions.toArray()).subList(loop.start(), loop.end() + 1);
    }

    Loop whole() {
      return new Loop(0, method.instructions.size() - 1);
    }

    boolean isInnermost(Loop loop) {
      return loops.stream()
          .noneMatch(other -> other.start() > loop.start() && other.start() <= loop.end());
    }
  }

  private TextRoutines(Classes submitted) {
    for (String name : submitted.byName().keySet()) {
      ClassNode type = Bytecode.read(submitted, name);
      for (MethodNode method : type.methods) {
        routines.put(
            name + "." + method.name + method.desc,
            new Routine(String.valueOf(type.sourceFile), method, loopsIn(method)));
      }
    }
  }

  static Set<Location> linesIn(Classes submitted) {
    TextRoutines found = new TextRoutines(submitted);
    found.routines.values().forEach(found::examine);
    return found.lines;
  }

  private void examine(Routine routine) {
    boolean onlyText =
        !routine.loops().isEmpty()
            && !EntryPoint.isMain(routine.method())
            && routine.loops().stream()
                .allMatch(loop -> routine.isInnermost(loop) && handlesBytes(routine.code(loop)));
    if (onlyText) {
      take(routine, routine.whole(), new HashSet<>());
    }
    for (Loop loop : routine.loops()) {
      if (routine.isInnermost(loop) && reaches(routine.code(loop), READS, new HashSet<>())) {
        take(routine, loop, new HashSet<>());
      }
    }
  }

  private boolean handlesBytes(List<AbstractInsnNode> code) {
    boolean decimal =
        code.stream().anyMatch(it -> it instanceof IntInsnNode push && push.operand == '0');
    boolean buffered =
        code.stream()
            .anyMatch(it -> it.getOpcode() == Opcodes.BALOAD || it.getOpcode() == Opcodes.BASTORE);
    boolean blank =
        code.stream().anyMatch(it -> it instanceof IntInsnNode push && push.operand == ' ');
    return (buffered && (decimal || blank))
        || reaches(code, READS, new HashSet<>())
        || reaches(code, WRITES, new HashSet<>());
  }

  /**
   * Whether the code makes one of these calls to a stream, itself or through methods with no loop.
   */
  private boolean reaches(List<AbstractInsnNode> code, Set<String> calls, Set<Routine> seen) {
    for (AbstractInsnNode instruction : code) {
      if (instruction instanceof MethodInsnNode call) {
        Routine own = routines.get(call.owner + "." + call.name + call.desc);
        if (own == null
            ? calls.contains(call.name + call.desc)
            : own.loops().isEmpty()
                && seen.add(own)
                && reaches(own.code(own.whole()), calls, seen)) {
          return true;
        }
      }
    }
    return false;
  }

  /** Notes the lines of a stretch of code, and of the helpers through which it gets at bytes. */
  private void take(Routine routine, Loop stretch, Set<Routine> seen) {
    int line = 0;
    for (int at = 0; at <= stretch.end(); at++) {
      AbstractInsnNode instruction = routine.method().instructions.get(at);
      line = instruction instanceof LineNumberNode number ? number.line : line;
      if (at >= stretch.start() && instruction.getOpcode() >= 0) {
        lines.add(new Location(routine.file(), line));
        Routine helper =
            instruction instanceof MethodInsnNode call
                ? routines.get(call.owner + "." + call.name + call.desc)
                : null;
        if (helper != null && isHelper(helper) && seen.add(helper)) {
          take(helper, helper.whole(), seen);
        }
      }
    }
  }

  private boolean isHelper(Routine routine) {
    List<AbstractInsnNode> code = routine.code(routine.whole());
    return routine.loops().isEmpty()
        && (TEST_OF_A_CHARACTER.matcher(routine.method().desc).matches()
            || reaches(code, READS, new HashSet<>())
            || reaches(code, WRITES, new HashSet<>()));
  }

  private static List<Loop> loopsIn(MethodNode method) {
    Map<Integer, Loop> byStart = new HashMap<>();
    for (int at = 0; at < method.instructions.size(); at++) {
      if (method.instructions.get(at) instanceof JumpInsnNode jump
          && method.instructions.indexOf(jump.label) < at) {
        int start = method.instructions.indexOf(jump.label);
        byStart.put(start, new Loop(start, at));
      }
    }
    return List.copyOf(byStart.values());
  }
}
