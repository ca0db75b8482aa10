package tally.engine.javasource;

import com.sun.source.util.JavacTask;
import com.sun.source.util.TaskEvent;
import com.sun.source.util.TaskListener;
import java.io.IOException;
import java.io.Writer;
import java.net.URI;
import java.nio.CharBuffer;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CancellationException;
import javax.tools.Diagnostic;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileObject;
import javax.tools.SimpleJavaFileObject;

/**
 * Parses texts in one compiler context, until one of them crashes or hangs the parser. It has its
 * own stack, so how deep a file may nest does not depend on the caller.
 */
final class ParserThread {
  private static final long STACK_BYTES = 32L << 20;
  static final int PATIENCE_SECONDS = 15;
  private static final List<String> OPTIONS = List.of("-proc:none", "-Xmaxerrs", "2000000000");

  private final List<Syntax> parsed = Collections.synchronizedList(new ArrayList<>());
  private final Thread thread;
  private final List<Text> files;
  private final int patienceSeconds;
  private volatile boolean abandoned;
  private volatile boolean started;
  private boolean broken;

  ParserThread(JavaCompiler compiler, List<String> texts, int patienceSeconds) {
    this.patienceSeconds = patienceSeconds;
    files = texts.stream().map(Text::new).toList();
    thread = new Thread(null, () -> parse(compiler), "parser", STACK_BYTES);
    thread.setDaemon(true);
  }

  /** The syntax of the first texts, at least one; the last is unparsable if it ended the run. */
  List<Syntax> run() {
    thread.start();
    try {
      // Counted a second at a time, so that a suspended process is not taken for a hung parser.
      int stalled = 0;
      while (thread.isAlive() && stalled < patienceSeconds) {
        int before = parsed.size();
        thread.join(1000);
        stalled = started && parsed.size() == before ? stalled + 1 : 0;
      }
    } catch (InterruptedException e) {
      stop();
      Thread.currentThread().interrupt();
      throw new CancellationException("Interrupted while parsing");
    }
    if (!started) {
      throw new IllegalStateException("The Java compiler did not start");
    }
    List<Syntax> result = new ArrayList<>(parsed);
    if (result.size() < files.size()) {
      result.add(Syntax.UNPARSABLE);
    }
    if (thread.isAlive()) {
      stop();
    }
    return result;
  }

  /** Whether the thread has ended, or does within this time. */
  boolean endsWithin(Duration time) throws InterruptedException {
    thread.join(time.toMillis());
    return !thread.isAlive();
  }

  /**
   * The parser never looks for an interrupt. It reads our own arrays, though, so blanking them
   * brings it to the end of its file, and any call back to us ends it. Up to Java 19 the thread is
   * also stopped outright, which is safe because it shares nothing.
   */
  private void stop() {
    abandoned = true;
    files.forEach(Text::blank);
    try {
      Thread.class.getMethod("stop").invoke(thread);
    } catch (ReflectiveOperationException laterJava) {
      thread.interrupt();
    }
  }

  private void endIfAbandoned() {
    if (abandoned) {
      throw new CancellationException();
    }
  }

  private void parse(JavaCompiler compiler) {
    JavacTask task =
        (JavacTask) compiler.getTask(Writer.nullWriter(), null, this::report, OPTIONS, null, files);
    task.setLocale(Locale.ROOT);
    task.addTaskListener(
        new TaskListener() {
          @Override
          public void started(TaskEvent event) {
            started = true;
            endIfAbandoned();
            broken = false;
          }

          @Override
          public void finished(TaskEvent event) {
            if (event.getKind() == TaskEvent.Kind.PARSE) {
              parsed.add(Syntax.of(event.getCompilationUnit(), broken));
            }
          }
        });
    try {
      task.parse();
    } catch (IOException | RuntimeException | StackOverflowError | AssertionError crash) {
      // Once parsing has begun, run() blames the first text that has no result.
      if (!started) {
        throw new IllegalStateException(crash);
      }
    }
  }

  private void report(Diagnostic<? extends JavaFileObject> diagnostic) {
    endIfAbandoned();
    broken |= diagnostic.getKind() == Diagnostic.Kind.ERROR;
  }

  private static final class Text extends SimpleJavaFileObject {
    private static final URI NAME = URI.create("text:///" + Syntax.PLACEHOLDER + ".java");
    private final char[] text;

    Text(String text) {
      super(NAME, Kind.SOURCE);
      this.text = text.toCharArray();
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return CharBuffer.wrap(text);
    }

    void blank() {
      Arrays.fill(text, ' ');
    }
  }
}
