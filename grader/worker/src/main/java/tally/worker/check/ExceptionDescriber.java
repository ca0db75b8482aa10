package tally.worker.check;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tally.protocol.outcome.Cause;
import tally.protocol.source.Location;
import tally.worker.program.LoadedProgram;
import tally.worker.runtime.meter.Budget;
import tally.worker.runtime.meter.Stop;

/** Describes what a solution threw, by the student's own frames. */
public final class ExceptionDescriber {
  private static final int MOST_FRAMES = 6;
  private static final int MOST_CAUSES = 4;
  private static final int LONGEST_MESSAGE = 1500;
  private static final Budget TO_READ_A_MESSAGE = new Budget(1_000_000, 1_000, 1_000_000);

  private final Set<String> submitted;
  private final Set<String> packages = new TreeSet<>(Comparator.reverseOrder());
  private @Nullable RunFault initialiserFault;
  private boolean machineFailed;

  public ExceptionDescriber(Set<String> submittedClasses) {
    submitted =
        submittedClasses.stream().map(name -> name.replace('/', '.')).collect(Collectors.toSet());
    submitted.stream()
        .filter(name -> name.contains("."))
        .forEach(name -> packages.add(name.substring(0, name.lastIndexOf('.') + 1)));
  }

  /** Whether the class is the student's own, and not given, the checks' or the JDK's. */
  public boolean isSubmitted(Class<?> type) {
    return submitted.contains(type.getName());
  }

  /** Whether the JVM really ran out of memory or stack, after which it cannot be trusted. */
  public boolean machineFailed() {
    return machineFailed;
  }

  public RunFault describe(Stop stop) {
    machineFailed |= stop.kind() == Stop.Kind.MEMORY || stop.kind() == Stop.Kind.STACK;
    if (machineFailed) {
      MemoryReserve.release();
    }
    RunFault fault = RunFault.of(stop);
    // A class whose initialiser was stopped stays broken, and later says only that.
    initialiserFault = fault;
    return fault;
  }

  /** An exception's own methods may be submitted code that never returns. */
  public RunFault describe(Throwable thrown) {
    if (thrown instanceof OutOfMemoryError) {
      MemoryReserve.release();
    }
    RunFault fault = Metered.run(TO_READ_A_MESSAGE, () -> read(thrown)).value();
    return fault != null
        ? fault
        : exception(
            thrown,
            "threw "
                + nameOf(thrown)
                + ", whose message could not be read: its own code failed or did not end.");
  }

  private static RunFault exception(Throwable thrown, String text) {
    return RunFault.of(Cause.of(Cause.Kind.EXCEPTION).withException(nameOf(thrown)), text);
  }

  private RunFault read(Throwable thrown) {
    List<Throwable> chain =
        Stream.iterate(thrown, Objects::nonNull, Throwable::getCause).limit(MOST_CAUSES).toList();
    machineFailed |= chain.stream().anyMatch(VirtualMachineError.class::isInstance);
    if (thrown instanceof OutOfMemoryError) {
      // Where the heap runs out varies from run to run, so no line is named.
      return RunFault.of(
          Cause.Kind.BUDGET,
          "Ran out of memory. Look for a collection that keeps growing, or arrays that are kept and"
              + " never needed again.");
    } else if (thrown instanceof StackOverflowError) {
      return RunFault.of(
          Cause.Kind.BUDGET,
          "Ran out of stack. Look for a structure that holds itself, or a recursion with no base"
              + " case.");
    } else if (thrown instanceof NoClassDefFoundError
        && initialiserFault != null
        && String.valueOf(thrown.getMessage()).startsWith("Could not initialize")) {
      return initialiserFault;
    } else if (thrown instanceof ExceptionInInitializerError && chain.size() > 1) {
      initialiserFault =
          threw(
              "failed while static fields were being set up, with ",
              chain.subList(1, chain.size()));
      return initialiserFault;
    }
    if (thrown instanceof AssertionError && frames(thrown).isEmpty()) {
      // As from assertDoesNotThrow, which wraps what the solution threw.
      List<StackTraceElement> frames =
          chain.stream()
              .map(this::frames)
              .filter(found -> !found.isEmpty())
              .findFirst()
              .orElse(List.of());
      String text =
          thrown.getMessage() == null ? "An assertion failed." : tidy(thrown.getMessage());
      return RunFault.of(Cause.Kind.ANSWER, text + folded(frames)).at(locationOf(frames));
    }
    return threw("threw ", chain);
  }

  private RunFault threw(String verb, List<Throwable> chain) {
    Throwable thrown = chain.get(0);
    List<StackTraceElement> frames = frames(thrown);
    StringBuilder text = new StringBuilder(verb).append(headline(thrown)).append(folded(frames));
    Throwable root = chain.get(chain.size() - 1);
    if (chain.size() > 1) {
      text.append("\ncaused by ").append(headline(root)).append(folded(frames(root)));
    }
    if (ranOutOfInput(thrown)) {
      text.append(
          LoadedProgram.isLoaded()
              ? "\nThe Scanner had nothing left to read. Read only what the statement describes, and make just one Scanner or reader: each takes a block of the input for itself."
              : "\nThe Scanner had nothing left to read. Nobody types during a check: use the arguments, and only the input that the statement describes.");
    }
    if (thrown instanceof IncompatibleClassChangeError) {
      text.append(
          "\n"
              + "Your classes do not match the statement's. Note that a given type replaces any"
              + " copy of yours.");
    }
    return exception(thrown, text.toString())
        .at(locationOf(frames.isEmpty() ? frames(root) : frames));
  }

  private static boolean ranOutOfInput(Throwable thrown) {
    return thrown.getClass() == NoSuchElementException.class
        && Stream.of(thrown.getStackTrace())
            .limit(1)
            .anyMatch(frame -> frame.getClassName().equals("java.util.Scanner"));
  }

  /** An anonymous class has no name of its own. */
  private static String nameOf(Throwable thrown) {
    Class<?> type = thrown.getClass();
    return (type.isAnonymousClass() ? type.getSuperclass() : type).getSimpleName();
  }

  private String headline(Throwable thrown) {
    String message = thrown.getMessage();
    return nameOf(thrown) + (message == null ? "" : ": " + tidy(message));
  }

  /** Drops the packages that linking chose, and whatever differs between runs. */
  private String tidy(String message) {
    String text =
        message.length() > LONGEST_MESSAGE
            ? message.substring(0, LONGEST_MESSAGE) + "..."
            : message;
    for (String name : packages) {
      text = text.replace(name, "");
    }
    return text.replaceAll(" \\([^()]* (is|are) in (unnamed )?module .*\\)", "")
        .transform(ExceptionDescriber::withoutAddresses)
        .strip();
  }

  public static String withoutAddresses(String text) {
    return text.replaceAll("@\\p{XDigit}{5,8}\\b|[/+]0x\\p{XDigit}+|(?<=\\$Lambda)\\$\\d+", "");
  }

  private List<StackTraceElement> frames(Throwable thrown) {
    return Stream.of(thrown.getStackTrace())
        .filter(frame -> submitted.contains(frame.getClassName()) && frame.getLineNumber() > 0)
        .toList();
  }

  private static @Nullable Location locationOf(List<StackTraceElement> frames) {
    return frames.isEmpty()
        ? null
        : new Location(String.valueOf(frames.get(0).getFileName()), frames.get(0).getLineNumber());
  }

  /** Each line once, innermost first, so a deep recursion takes no more room than a shallow one. */
  private static String folded(List<StackTraceElement> frames) {
    Map<String, Integer> times = new LinkedHashMap<>();
    for (StackTraceElement frame : frames) {
      String method =
          frame.getMethodName().startsWith("lambda$")
              ? "a lambda"
              : frame
                  .getMethodName()
                  .replace("<clinit>", "a static initialiser")
                  .replace("<init>", "a constructor");
      times.merge(
          frame.getFileName() + ":" + frame.getLineNumber() + " in " + method, 1, Integer::sum);
    }
    return times.entrySet().stream()
        .limit(MOST_FRAMES)
        .map(
            frame ->
                "\n  at "
                    + frame.getKey()
                    + (frame.getValue() > 1 ? " (" + frame.getValue() + " times)" : ""))
        .collect(Collectors.joining());
  }
}
