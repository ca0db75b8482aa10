package tally.engine.pool.process;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.Set;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tally.protocol.util.Folders;
import tally.protocol.wire.Channel;
import tally.protocol.wire.Reply;
import tally.protocol.wire.Request;

/** A worker's operating-system process, with whatever wraps it. */
public final class ChildProcess {
  /** What a JVM may need to start. All else stays with us: tokens, and JAVA_TOOL_OPTIONS. */
  static final Set<String> INHERITED =
      Set.of("LANG", "LC_ALL", "LC_CTYPE", "LD_LIBRARY_PATH", "SystemRoot", "SYSTEMROOT");

  private static final int LAST_WORDS = 4000;
  private static final long EXIT_SECONDS = 2;

  private final Process process;
  private final @Nullable Path scratch;
  private final StringBuilder errors = new StringBuilder();
  private final Thread errorReader = new Thread(this::readErrors, "tally-errors");
  private @Nullable Channel channel;
  private List<ProcessHandle> family = List.of();

  private ChildProcess(Process process, @Nullable Path scratch) {
    this.process = process;
    this.scratch = scratch;
  }

  /** Starts the command in {@code scratch}, which is removed with the process. */
  static ChildProcess start(List<String> command, @Nullable Path scratch) throws IOException {
    ProcessBuilder builder = new ProcessBuilder(command);
    builder.environment().keySet().retainAll(INHERITED);
    builder.environment().put("MALLOC_ARENA_MAX", "2");
    if (scratch != null) {
      builder.directory(scratch.toFile());
    }
    ChildProcess childProcess = new ChildProcess(builder.start(), scratch);
    childProcess.errorReader.setDaemon(true);
    childProcess.errorReader.start();
    return childProcess;
  }

  /** Waits for the worker's greeting; false when it ends without one. */
  boolean greets() {
    try {
      channel = Channel.offer(process.getInputStream(), process.getOutputStream());
      return receive() instanceof Reply.Hello;
    } catch (IOException e) {
      return false;
    }
  }

  public int send(Request request) throws IOException {
    return channel().send(request, Request.class);
  }

  public Reply receive() throws IOException {
    return channel().receive(Reply.class);
  }

  /** The time that the JVM has used. It is a descendant when something wraps it. */
  public OptionalLong processorMillis() {
    if (family.isEmpty()) {
      family = Stream.concat(Stream.of(process.toHandle()), process.descendants()).toList();
    }
    long total = 0;
    for (ProcessHandle member : family) {
      Optional<Duration> used = member.info().totalCpuDuration();
      if (used.isEmpty()) {
        return OptionalLong.empty();
      }
      total += used.get().toMillis();
    }
    return OptionalLong.of(total);
  }

  public void kill() {
    if (process.isAlive()) {
      List<ProcessHandle> descendants = process.descendants().toList();
      process.toHandle().destroyForcibly();
      descendants.forEach(ProcessHandle::destroyForcibly);
    }
    if (scratch != null) {
      awaitExit();
      Folders.remove(scratch);
    }
  }

  /** Ends the process, and says how it went: its status and the last that it wrote. */
  public String epitaph() {
    boolean exited = awaitExit();
    kill();
    return (exited ? "exit status " + process.exitValue() + " " : "") + lastWords();
  }

  String lastWords() {
    synchronized (errors) {
      return errors.toString().strip();
    }
  }

  private boolean awaitExit() {
    try {
      errorReader.join(TimeUnit.SECONDS.toMillis(EXIT_SECONDS));
      return process.waitFor(EXIT_SECONDS, TimeUnit.SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      return false;
    }
  }

  private Channel channel() throws IOException {
    if (channel == null) {
      throw new IOException("The worker has not been greeted");
    }
    return channel;
  }

  private void readErrors() {
    byte[] buffer = new byte[LAST_WORDS];
    try (InputStream in = process.getErrorStream()) {
      for (int read = in.read(buffer); read >= 0; read = in.read(buffer)) {
        remember(new String(buffer, 0, read, UTF_8));
      }
    } catch (IOException e) {
      remember(e.toString());
    }
  }

  private void remember(String text) {
    synchronized (errors) {
      errors.append(text).delete(0, Math.max(0, errors.length() - LAST_WORDS));
    }
  }
}
