package tally.worker.junit.rewrite;

import org.objectweb.asm.Opcodes;
import org.objectweb.asm.Type;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import tally.worker.runtime.pins.PinnedClocks;

/** Has checks read the solution's pinned clock, so that both agree on what today is. */
final class ClockCallRewriter {
  private static final String CLOCKS = Type.getInternalName(PinnedClocks.class);
  private static final String CLOCK = "Ljava/time/Clock;";
  private static final String ZONE = "(Ljava/time/ZoneId;)";

  private ClockCallRewriter() {}

  /** Says whether the call was one to redirect. */
  static boolean redirect(MethodInsnNode call, MethodNode method) {
    String parameters = call.desc.substring(0, call.desc.indexOf(')') + 1);
    if (call.owner.startsWith("java/time/")
        && call.name.equals("now")
        && (parameters.equals("()") || parameters.equals(ZONE))) {
      String clock = parameters.equals(ZONE) ? "clockIn" : "clock";
      method.instructions.insertBefore(call, callOf(clock, parameters + CLOCK));
      call.desc = "(" + CLOCK + ")" + Type.getReturnType(call.desc);
      return true;
    }
    switch (call.owner + "." + call.name + parameters) {
      case "java/lang/System.nanoTime()" -> rename(call, "nanos");
      case "java/lang/System.currentTimeMillis()" -> rename(call, "millis");
      case "java/lang/Thread.sleep(J)" -> rename(call, "sleep");
      case "java/time/Clock.systemUTC()", "java/time/Clock.systemDefaultZone()" ->
          rename(call, "clock");
      case "java/time/Clock.system" + ZONE -> rename(call, "clockIn");
      case "java/util/Date.<init>()" -> {
        method.instructions.insertBefore(call, callOf("millis", "()J"));
        call.desc = "(J)V";
      }
      case "java/util/Calendar.getInstance()" ->
          method.instructions.insert(
              call, callOf("setToNow", "(Ljava/util/Calendar;)Ljava/util/Calendar;"));
      default -> {
        return false;
      }
    }
    return true;
  }

  private static void rename(MethodInsnNode call, String name) {
    call.owner = CLOCKS;
    call.name = name;
  }

  private static MethodInsnNode callOf(String name, String descriptor) {
    return new MethodInsnNode(Opcodes.INVOKESTATIC, CLOCKS, name, descriptor);
  }
}
