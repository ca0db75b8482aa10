package tally.worker;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.IOException;
import java.nio.file.Path;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.LinkedBlockingQueue;
import tally.protocol.util.Folders;
import tally.protocol.wire.Channel;
import tally.protocol.wire.Reply;
import tally.protocol.wire.Request;

/**
 * A worker JVM. One thread serves requests, one sends heartbeats, and this one only listens, so
 * that it notices the parent's end at once, even while a job hangs.
 */
public final class WorkerMain {

  private WorkerMain() {}

  /** The argument is the folder that this worker may write in. */
  public static void main(String[] arguments) {
    Path scratch = Path.of(arguments[0]);
    try {
      listen(
          Channel.accept(
              new FileInputStream(FileDescriptor.in), new FileOutputStream(FileDescriptor.out)),
          scratch);
    } catch (IOException parentGone) {
      Folders.remove(scratch);
    } finally {
      Runtime.getRuntime().halt(0);
    }
  }

  private static void listen(Channel channel, Path scratch) throws IOException {
    channel.send(new Reply.Hello(), Reply.class);
    BlockingQueue<Request> requests = new LinkedBlockingQueue<>();
    RequestLoop requestLoop = new RequestLoop(channel, requests, scratch);
    new Thread(requestLoop, "tally-requests").start();
    new Thread(new Heartbeat(requestLoop), "tally-heartbeat").start();
    while (true) {
      requests.add(channel.receive(Request.class));
    }
  }
}
