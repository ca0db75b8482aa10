package tally.engine.submissions.archive;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.List;
import java.util.zip.CRC32;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Reads a zip's directory. An entry is unpacked only when someone opens it. */
final class ZipEntries {
  private static final int DIRECTORY_RECORD = 0x504b0102;
  private static final int DIRECTORY_RECORD_BYTES = 46;

  private final ZipFile zip;
  private final UnpackLimit allowance;

  private ZipEntries(ZipFile zip, UnpackLimit allowance) {
    this.zip = zip;
    this.allowance = allowance;
  }

  static EntryTree read(SeekableByteChannel channel, UnpackLimit allowance) throws IOException {
    refuseHugeDirectory(channel, allowance.maxEntries());
    ZipFile zip =
        ZipFile.builder()
            .setSeekableByteChannel(channel)
            .setCharset(StandardCharsets.ISO_8859_1)
            .get();
    return new ZipEntries(zip, allowance).tree();
  }

  private EntryTree tree() {
    List<ZipArchiveEntry> entries = Collections.list(zip.getEntries());
    List<String> names = EntryNames.decode(entries.stream().map(ZipEntries::nameBytes).toList());
    EntryTree tree = new EntryTree();
    for (int i = 0; i < entries.size(); i++) {
      ZipArchiveEntry entry = entries.get(i);
      tree.add(
          names.get(i),
          entry.isUnixSymlink()
              ? new FileNode.Unopened("", FileNode.Unopened.LINK)
              : new FileNode.File(
                  "", limit -> new SeekableInMemoryByteChannel(unpack(entry, limit))));
    }
    return tree;
  }

  private static byte[] nameBytes(ZipArchiveEntry entry) {
    return entry.getNameSource() == ZipArchiveEntry.NameSource.UNICODE_EXTRA_FIELD
        ? entry.getName().getBytes(StandardCharsets.UTF_8)
        : entry.getRawName();
  }

  private synchronized byte[] unpack(ZipArchiveEntry entry, long limit) throws FileRefusal {
    if (entry.getGeneralPurposeBit().usesEncryption()) {
      throw new FileRefusal("is encrypted: the archive needs a password");
    }
    if (entry.getSize() > limit) {
      throw FileRefusal.largerThan(limit);
    }
    allowance.unpack(Math.max(0, entry.getSize()));
    byte[] bytes;
    try (InputStream in = zip.getInputStream(entry)) {
      bytes = in.readNBytes((int) entry.getSize());
    } catch (IOException | RuntimeException | NoClassDefFoundError unreadable) {
      // The rarer methods need libraries that are not here.
      throw new FileRefusal("is corrupt in its archive, or packed by an unsupported method");
    }
    CRC32 checksum = new CRC32();
    checksum.update(bytes);
    if (checksum.getValue() != entry.getCrc()) {
      throw new FileRefusal("is corrupt in its archive");
    }
    return bytes;
  }

  /** The library loads the whole directory at once, so its records are counted beforehand. */
  private static void refuseHugeDirectory(SeekableByteChannel channel, int maxEntries)
      throws IOException {
    if (channel.size() / DIRECTORY_RECORD_BYTES <= maxEntries) {
      return;
    }
    ByteBuffer buffer = ByteBuffer.allocate(1 << 16);
    int window = 0;
    int records = 0;
    channel.position(0);
    while (channel.read(buffer.clear()) > 0) {
      for (int i = 0; i < buffer.position(); i++) {
        window = (window << 8) | (buffer.get(i) & 0xff);
        records += window == DIRECTORY_RECORD ? 1 : 0;
      }
      if (records > maxEntries) {
        throw FileRefusal.tooManyEntries(maxEntries);
      }
    }
  }
}
