package tally.worker.program;

import java.io.BufferedInputStream;
import java.io.BufferedOutputStream;
import java.io.InputStream;
import java.io.PrintStream;
import java.nio.charset.StandardCharsets;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.tree.MethodInsnNode;
import tally.protocol.job.Classes;
import tally.protocol.source.Location;
import tally.worker.bytecode.Bytecode;
import tally.worker.runtime.meter.Meter;
import tally.worker.runtime.meter.ProgramMeter;
import tally.worker.runtime.pins.ProgramProcess;

/**
 * A solution that can be run as a program. Each run has its own classes, and so its own statics.
 */
public final class LoadedProgram {
  /** A million, with room for the calls that lead to the recursion and those at its bottom. */
  private static final int DEPTH = 1_100_000;

  /** Only the part that a recursion reaches takes memory. */
  private static final long STACK_BYTES = 512L << 20;

  private static final Pattern BUFFERS_OUTPUT =
      Pattern.compile("java/io/(\\w*Writer|BufferedOutputStream)");

  // Checks reach it through static methods, as they do the meter.
  private static @Nullable LoadedProgram current;

  private final ProgramSetup setup;
  private final Classes program;
  private final Classes submitted;
  private final Supplier<ClassLoader> loaders;
  private final @Nullable EntryPoint entry;
  private final Set<Location> textLines;
  private @Nullable ClassLoader forDebugger;

  /**
   * What a run that was not stopped, and threw nothing, left behind.
   *
   * @param exit where the status was given
   */
  public record Printed(String output, int status, @Nullable Location exit) {}

  /**
   * Makes a solution ready.
   *
   * @param program its classes and the given ones, as they run
   * @param submitted its own classes, before they were metered
   */
  public LoadedProgram(
      ProgramSetup setup, Classes program, Classes submitted, Supplier<ClassLoader> loaders) {
    this.setup = setup;
    this.program = program;
    this.submitted = submitted;
    this.loaders = loaders;
    entry = EntryPoint.markedIn(program).orElse(null);
    textLines = TextRoutines.linesIn(submitted);
  }

  /** Names the solution whose checks are about to run; null for one that is no program. */
  public static void load(@Nullable LoadedProgram next) {
    current = next;
  }

  /** Whether the running checks give their solution standard input. */
  public static boolean isLoaded() {
    return current != null;
  }

  /** Whether the running checks are those of an exercise with {@code "program": true}. */
  public static boolean isDeclared() {
    return current != null && current.setup.program() != null;
  }

  public static LoadedProgram current() {
    if (current == null || current.entry == null) {
      throw new IllegalStateException("Call.ofMain() needs \"program\": true in exercise.json");
    }
    return current;
  }

  /** Replaces a check's own call of {@code main}. The streams are those that the check has set. */
  public static void launch(String[] arguments, Class<?> main) throws Throwable {
    LoadedProgram loaded = Objects.requireNonNull(current);
    Class<?> fresh = Class.forName(main.getName(), false, loaded.loaders.get());
    ProgramProcess.Ending ending =
        loaded.onDeepStack(
            new ProgramProcess(System.in, System.out, System.err),
            () -> EntryPoint.start(fresh, arguments));
    if (ending.thrown() != null) {
      throw ending.thrown();
    } else if (ending.status() != 0) {
      throw new AssertionError("Your program " + exitFault(ending.status(), ending.location()));
    }
  }

  /** Reads on from "your program". */
  public static String exitFault(int status, @Nullable Location exit) {
    return "ended with exit(%s)%s. Any status but 0 is a failure."
        .formatted(status, exit == null ? "" : " at " + exit);
  }

  public ProgramSetup setup() {
    return setup;
  }

  /** The class to give {@code java}. */
  public String command() {
    return Objects.requireNonNull(entry).command();
  }

  /** Whether it may have printed into a buffer of its own. */
  public boolean buffersOutput() {
    return submitted.byName().keySet().stream()
        .flatMap(name -> Bytecode.read(submitted, name).methods.stream())
        .flatMap(method -> Stream.of(method.instructions.toArray()))
        .anyMatch(
            it ->
                it instanceof MethodInsnNode call && BUFFERS_OUTPUT.matcher(call.owner).matches());
  }

  /** Sets aside the first classes to be loaded, since jdb binds a breakpoint to no later ones. */
  public void reserveForDebugger() throws ClassNotFoundException {
    if (forDebugger == null) {
      forDebugger = loaders.get();
      for (String name : program.byName().keySet()) {
        // This links the class, which is when a debugger hears of it, and does not initialise it.
        Objects.requireNonNull(
            Class.forName(name.replace('/', '.'), false, forDebugger).getDeclaredMethods());
      }
    }
  }

  /**
   * Runs the program under the budget that is in force, and throws what it throws.
   *
   * @param mostOutput the bytes after which it is stopped
   * @param debugged whether to use the classes that were set aside
   */
  public Printed run(String input, int mostOutput, boolean debugged) throws Exception {
    ClassLoader loader = debugged && forDebugger != null ? forDebugger : loaders.get();
    Class<?> main =
        Class.forName(Objects.requireNonNull(entry).type().replace('/', '.'), false, loader);
    TextPrice price = new TextPrice();
    TextInput pieces = new TextInput(input);
    byte[] piece;
    do {
      piece = pieces.nextPiece();
      price.add(piece, 0, piece.length);
    } while (piece.length > 0);
    InputStream in = new TextInput(input);
    LimitedOutput out = new LimitedOutput(mostOutput, price);
    ProgramProcess.Ending ending;
    ProgramMeter.countsInitialisers = true;
    try {
      ending =
          onDeepStack(
              new ProgramProcess(in, out, System.err),
              () -> {
                System.setIn(new BufferedInputStream(in));
                System.setOut(
                    new PrintStream(new BufferedOutputStream(out), true, StandardCharsets.UTF_8));
                EntryPoint.start(main, new String[0]);
              });
    } finally {
      ProgramMeter.countsInitialisers = false;
    }
    if (ending.thrown() instanceof Exception e) {
      throw e;
    } else if (ending.thrown() instanceof Error e) {
      throw e;
    } else if (ending.thrown() != null) {
      throw new IllegalStateException(ending.thrown());
    }
    price.settle(textLines);
    return new Printed(out.text(), ending.status(), ending.location());
  }

  private ProgramProcess.Ending onDeepStack(ProgramProcess process, ProgramProcess.Body main)
      throws InterruptedException, ExecutionException {
    int around = ProgramMeter.swapDepthLimit(Objects.requireNonNullElse(setup.depth(), DEPTH));
    FutureTask<ProgramProcess.Ending> run = new FutureTask<>(() -> process.run(main));
    Thread thread = new Thread(null, run, Thread.currentThread().getName(), STACK_BYTES);
    thread.start();
    thread.join();
    if (Meter.stop() == null) {
      ProgramMeter.swapDepthLimit(around);
    }
    return run.get();
  }
}
