package tally.worker.runtime.meter;

import org.jspecify.annotations.Nullable;
import tally.worker.runtime.meter.Stop.Kind;

/**
 * Whether submitted code is stopped, and why. The first cause stands. It is put into words only
 * when asked for, since stack or heap may be short when it happens.
 */
final class StopState {
  @SuppressWarnings("StaticAssignmentOfThrowable")
  static final Stopped STOPPED = new Stopped();

  private static @Nullable Kind kind;
  private static int site;
  private static long spentLimit;
  private static @Nullable String message;

  /** Where the innermost call that took nearly all the steps had got to. */
  private static int busySite;

  /** How many of the calls that the stop has ended were made at each site. */
  private static int @Nullable [] framesAt;

  private StopState() {}

  static void clear() {
    kind = null;
    message = null;
    busySite = CodeMap.NOWHERE;
    framesAt = null;
  }

  static boolean stopped() {
    return kind != null;
  }

  /** {@code call} is the library call whose price, if any, went past the limit. */
  static Stopped outOfSteps(@Nullable String call, long price) {
    if (stopped()) {
      return STOPPED;
    } else if (Initialisers.running()) {
      return halt(Kind.INITIALISER, StopMessages.initialiserSteps(Hooks.site));
    } else if (call != null && price > Meter.runCounters.stepLimit / 2) {
      return halt(Kind.STEPS, StopMessages.dearCall(Hooks.site, call, price));
    }
    spentLimit = Meter.runCounters.stepLimit;
    return halt(Kind.STEPS, null);
  }

  static Stopped tooDeep() {
    return Initialisers.running()
        ? halt(Kind.INITIALISER, StopMessages.initialiserDepth(Hooks.site))
        : halt(Kind.DEPTH, null);
  }

  static Stopped outOfAllocation() {
    Kind cause = Initialisers.running() ? Kind.INITIALISER : Kind.ALLOCATION;
    return halt(cause, StopMessages.allocation(Hooks.site));
  }

  static Stopped halt(Kind cause, @Nullable String words) {
    if (kind == null) {
      kind = cause;
      message = words;
      site = Hooks.site;
      Hooks.tripwire = -1;
    }
    return STOPPED;
  }

  /** Stops for a failure of the JVM. That outranks any other cause: the worker must retire. */
  static void notice(Throwable thrown) {
    if (thrown instanceof VirtualMachineError && kind != Kind.MEMORY && kind != Kind.STACK) {
      kind = thrown instanceof StackOverflowError ? Kind.STACK : Kind.MEMORY;
      message = null;
      site = Hooks.site;
      Hooks.tripwire = -1;
    }
  }

  static void unwound(long steps, long stepsAtEntry, int callerSite) {
    if (kind == Kind.STEPS && busySite == CodeMap.NOWHERE && stepsAtEntry <= steps / 5) {
      busySite = Hooks.site;
    }
    if (kind == Kind.STEPS || kind == Kind.DEPTH || kind == Kind.STACK) {
      if (framesAt == null) {
        framesAt = new int[Meter.runCounters.map.sites().size()];
      }
      framesAt[callerSite]++;
    }
  }

  /** The recursive call is the site that fills the stack. The last call made may be to a helper. */
  private static int commonestSite() {
    int commonest = site;
    int most = 1;
    for (int other = CodeMap.NOWHERE + 1; framesAt != null && other < framesAt.length; other++) {
      if (framesAt[other] > most) {
        most = framesAt[other];
        commonest = other;
      }
    }
    return commonest;
  }

  static @Nullable Stop stop() {
    if (kind == null) {
      return null;
    } else if (message != null) {
      return StopMessages.stop(kind, message, site);
    }
    int call = commonestSite();
    return switch (kind) {
      case MEMORY -> StopMessages.stop(kind, StopMessages.memory(site), site);
      case DEPTH -> StopMessages.stop(kind, StopMessages.depth(call), call);
      case STACK -> StopMessages.stop(kind, StopMessages.stack(call), call);
      default -> new SpentSteps(Meter.runCounters, busySite, call, spentLimit).stop();
    };
  }
}
