package tally.engine.submissions.archive;

import java.io.IOException;
import java.nio.channels.SeekableByteChannel;
import java.util.concurrent.atomic.AtomicLong;

/** How much a group of archives may unpack to. It counts real bytes, since headers can lie. */
final class UnpackLimit {
  /** The largest file that is taken out of an archive, which happens in memory. */
  static final int MAX_MEMBER_BYTES = 128 << 20;

  private final long maxBytes;
  private final int maxEntries;
  private final AtomicLong unpacked = new AtomicLong();
  private long packed;

  UnpackLimit(long maxBytes, int maxEntries) {
    this.maxBytes = maxBytes;
    this.maxEntries = maxEntries;
  }

  /** Opens an archive, if it fits in what the earlier ones have left. */
  SeekableByteChannel open(FileNode.File archive) throws IOException {
    SeekableByteChannel channel =
        archive.content().open(Math.min(MAX_MEMBER_BYTES, maxBytes - packed));
    if (channel.size() > maxBytes - packed) {
      channel.close();
      throw FileRefusal.largerThan(maxBytes - packed);
    }
    packed += channel.size();
    return channel;
  }

  void unpack(long bytes) throws FileRefusal {
    if (unpacked.addAndGet(bytes) > maxBytes) {
      throw new FileRefusal(
          "unpacks to too much: the limit is " + (maxBytes >> 20) + " MB for a submission");
    }
  }

  int maxEntries() {
    return maxEntries;
  }
}
