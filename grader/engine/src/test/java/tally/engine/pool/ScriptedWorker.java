package tally.engine.pool;

import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.net.InetAddress;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.Callable;
import tally.protocol.job.Build;
import tally.protocol.job.Outcome;
import tally.protocol.outcome.CheckStatus;
import tally.protocol.outcome.ExerciseStatus;
import tally.protocol.source.Location;
import tally.protocol.wire.Channel;
import tally.protocol.wire.Reply;
import tally.protocol.wire.Request;

/**
 * A real worker process that misbehaves on cue. A selection's notes are its script: what to do when
 * compiling, and then in the checks "1", "2" and so on.
 */
final class ScriptedWorker {
  private static Channel channel;

  private ScriptedWorker() {}

  public static void main(String[] arguments) throws Exception {
    channel = Channel.accept(System.in, System.out);
    send(new Reply.Hello());
    while (true) {
      if (channel.receive(Request.class) instanceof Request.Grade job) {
        send(new Reply.Begun());
        send(new Reply.Done(grade(job)));
      }
    }
  }

  private static boolean grade(Request.Grade job) throws Exception {
    List<String> script = job.selection().notes();
    act(script.get(0));
    send(new Reply.Built(new Build(ExerciseStatus.GRADED, List.of(), List.of())));
    for (int i = 1; i < script.size(); i++) {
      String id = Integer.toString(i);
      if (!job.skippedChecks().contains(id)) {
        send(new Reply.Started(id));
        String said = act(script.get(i));
        send(new Reply.Finished(Outcome.unearned(id, CheckStatus.PASSED, said)));
        if (script.get(i).equals("retire")) {
          return true;
        }
      }
    }
    return false;
  }

  private static String act(String line) throws Exception {
    String[] words = line.split(" ", 3);
    return switch (words[0]) {
      case "once" -> Path.of(words[2]).toFile().createNewFile() ? act(words[1]) : "again";
      case "pulse-then-die" -> act(Path.of(words[1]).toFile().createNewFile() ? "pulse" : "die");
      case "die" -> {
        Runtime.getRuntime().halt(9);
        yield "";
      }
      case "spin", "wait", "pulse" -> hang(words[0]);
      case "idle" -> {
        Thread.sleep(Long.parseLong(words[1]));
        yield "woke";
      }
      case "read" -> attempt(() -> Files.readString(Path.of(words[1])));
      case "write" -> attempt(() -> Files.writeString(Path.of(words[1]), "x"));
      case "connect" ->
          attempt(() -> new Socket(InetAddress.getLoopbackAddress(), Integer.parseInt(words[1])));
      case "variable" -> String.valueOf(System.getenv(words[1]));
      case "tiers" ->
          ManagementFactory.getRuntimeMXBean()
                  .getInputArguments()
                  .contains("-XX:TieredStopAtLevel=1")
              ? "1"
              : "2";
      case "property" -> System.getProperty(words[1]);
      default -> Long.toString(ProcessHandle.current().pid());
    };
  }

  private static String hang(String how) throws Exception {
    while (true) {
      if (how.equals("wait")) {
        Thread.sleep(Reply.HEARTBEAT_MILLIS);
      } else {
        long end = System.nanoTime() + Reply.HEARTBEAT_MILLIS * 1_000_000L;
        while (System.nanoTime() < end) {
          Thread.onSpinWait();
        }
      }
      Location line = new Location("X.java", 4);
      send(
          how.equals("pulse")
              ? new Reply.Heartbeat()
              : new Reply.Stalled(how.equals("wait"), line));
    }
  }

  private static String attempt(Callable<Object> action) throws Exception {
    try {
      action.call();
      return "done";
    } catch (IOException e) {
      return "refused";
    }
  }

  private static void send(Reply reply) throws IOException {
    channel.send(reply, Reply.class);
  }
}
