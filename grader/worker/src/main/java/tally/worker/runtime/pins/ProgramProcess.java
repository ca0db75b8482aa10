package tally.worker.runtime.pins;

import java.io.FileDescriptor;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.PrintStream;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import tally.protocol.source.Location;
import tally.worker.runtime.meter.Meter;
import tally.worker.runtime.meter.ProgramMeter;
import tally.worker.runtime.meter.Stopped;

/** The process that one run of a program believes it has. */
public final class ProgramProcess {
  private static @Nullable ProgramProcess running;

  final InputStream in;
  final OutputStream out;
  final OutputStream err;

  /**
   * Each descriptor that was handed to a stream's constructor, and the real one that it replaced.
   */
  final Map<FileDescriptor, FileDescriptor> descriptors = new HashMap<>();

  final Deque<Thread> shutdownHooks = new ArrayDeque<>();

  private @Nullable Ending ending;

  /**
   * How a run ended.
   *
   * @param thrown what no handler caught, on any thread
   * @param location where {@code exit} was called
   */
  public record Ending(int status, @Nullable Throwable thrown, @Nullable Location location) {}

  /** The program's {@code main}. It may throw anything. */
  public interface Body {
    void run() throws Throwable;
  }

  /** The streams are the process's own, below any buffer of {@code System}'s. */
  public ProgramProcess(InputStream in, OutputStream out, OutputStream err) {
    this.in = in;
    this.out = out;
    this.err = err;
  }

  /** Runs the program, then its shutdown hooks, and puts back the settings that it may change. */
  @SuppressWarnings("DoNotCall") // A hook runs in line, as any thread does.
  public Ending run(Body main) {
    InputStream systemIn = System.in;
    PrintStream systemOut = System.out;
    PrintStream systemErr = System.err;
    Locale locale = Locale.getDefault();
    running = this;
    try {
      Ending first = untilItEnds(main);
      while (!shutdownHooks.isEmpty() && first.status() == 0 && first.thrown() == null) {
        first = untilItEnds(shutdownHooks.remove()::run);
      }
      return first;
    } finally {
      running = null;
      System.setIn(systemIn);
      System.setOut(systemOut);
      System.setErr(systemErr);
      Locale.setDefault(locale);
    }
  }

  static ProgramProcess current() {
    if (running == null) {
      Meter.refuse(
          "That call is not allowed here. Only a program that was started through main may make it.");
    }
    return Objects.requireNonNull(running);
  }

  /** Ends the run at once, unless the meter has stopped it already. */
  Stopped end(int status, @Nullable Throwable thrown) {
    if (Meter.stop() == null) {
      ending = new Ending(status, thrown, Meter.location());
    }
    return ProgramMeter.end();
  }

  private Ending untilItEnds(Body body) {
    Throwable thrown = null;
    try {
      body.run();
    } catch (Throwable e) {
      thrown = e;
    }
    Ending early = ending;
    ending = null;
    if (early == null) {
      return new Ending(0, thrown, null);
    }
    ProgramMeter.resume();
    return early;
  }
}
