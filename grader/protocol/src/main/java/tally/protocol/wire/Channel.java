package tally.protocol.wire;

import java.io.BufferedInputStream;
import java.io.DataInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.util.concurrent.ThreadLocalRandom;

/**
 * Messages over a pair of pipes. Each frame opens with a token that only the two ends know, so
 * anything else written to a pipe, by the JVM or by submitted code, is passed over.
 */
public final class Channel {
  private static final int LARGEST_FRAME = 256 << 20;

  private final DataInputStream in;
  private final OutputStream out;
  private final long token;

  private Channel(DataInputStream in, OutputStream out, long token) {
    this.in = in;
    this.out = out;
    this.token = token;
  }

  /** The parent's end, which chooses the token. */
  public static Channel offer(InputStream in, OutputStream out) throws IOException {
    long token = ThreadLocalRandom.current().nextLong() | Long.MIN_VALUE;
    out.write(ByteBuffer.allocate(Long.BYTES).putLong(token).array());
    out.flush();
    return new Channel(new DataInputStream(new BufferedInputStream(in)), out, token);
  }

  /** The worker's end. */
  public static Channel accept(InputStream in, OutputStream out) throws IOException {
    DataInputStream data = new DataInputStream(new BufferedInputStream(in));
    return new Channel(data, out, data.readLong());
  }

  /** Sends a message, and returns its size in bytes. Any thread may send. */
  public <T> int send(T message, Class<T> type) throws IOException {
    return sendEncoded(encode(message, type));
  }

  /** Encodes a message ahead of time, for when encoding may no longer work. */
  public static <T> byte[] encode(T message, Class<T> type) {
    return Wire.encode(message, type);
  }

  /** Sends what {@link #encode} gave. */
  public int sendEncoded(byte[] body) throws IOException {
    ByteBuffer frame = ByteBuffer.allocate(Long.BYTES + Integer.BYTES + body.length);
    frame.putLong(token).putInt(body.length).put(body);
    synchronized (out) {
      out.write(frame.array());
      out.flush();
    }
    return body.length;
  }

  /**
   * Waits for the next message.
   *
   * @throws IOException when the other end has gone, or a frame is damaged
   */
  public <T> T receive(Class<T> type) throws IOException {
    long window = 0;
    while (window != token) {
      window = (window << Byte.SIZE) | in.readUnsignedByte();
    }
    int length = in.readInt();
    if (length < 0 || length > LARGEST_FRAME) {
      throw new IOException("A frame claims " + length + " bytes");
    }
    byte[] body = new byte[length];
    in.readFully(body);
    try {
      return Wire.decode(body, type);
    } catch (IllegalArgumentException e) {
      throw new IOException("A frame is damaged", e);
    }
  }
}
