package tally.engine.submissions.archive;

import java.io.BufferedInputStream;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.channels.Channels;
import java.nio.channels.SeekableByteChannel;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.zip.GZIPInputStream;
import org.apache.commons.compress.compressors.bzip2.BZip2CompressorInputStream;

/**
 * Opens archives as folders, which stay readable until this is closed. Content decides the format.
 */
public final class Archives implements Closeable {
  private static final int TAR_HEADER = 512;
  private static final Map<String, String> UNSUPPORTED =
      Map.of(
          "Rar!", "RAR", "7z\u00bc\u00af", "7z", "\u00fd7zXZ", "xz", "(\u00b5/\u00fd", "Zstandard");

  private final List<Closeable> opened = new ArrayList<>();
  private final UnpackLimit allowance;

  private Archives(UnpackLimit allowance) {
    this.allowance = allowance;
  }

  /** For all the archives of one student together. */
  public static Archives forStudent() {
    return new Archives(new UnpackLimit(256L << 20, 100_000));
  }

  /** For the archive that holds a class. Its students' own archives count against them. */
  public static Archives forClass() {
    return new Archives(new UnpackLimit(Long.MAX_VALUE, Integer.MAX_VALUE));
  }

  /** Whether a file that starts with these bytes is an archive, supported or not. */
  public static boolean isArchive(byte[] start) {
    String head = text(start);
    return isZip(head)
        || isTar(head)
        || isGzip(head)
        || isBzip(head)
        || UNSUPPORTED.keySet().stream().anyMatch(head::startsWith);
  }

  /** The archive's top folder, under the archive's name. */
  public FileNode.Folder open(FileNode.File file) throws IOException {
    SeekableByteChannel channel = allowance.open(file);
    opened.add(channel);
    try {
      return new FileNode.Folder(file.name(), read(file.name(), channel));
    } catch (FileRefusal refusal) {
      throw refusal;
    } catch (IOException | RuntimeException | StackOverflowError malformed) {
      throw FileRefusal.corrupt();
    }
  }

  private EntryTree read(String name, SeekableByteChannel channel) throws IOException {
    InputStream in = new BufferedInputStream(Channels.newInputStream(channel));
    String head = peek(in);
    if (head.isEmpty()) {
      throw new FileRefusal("is an empty file, not an archive");
    }
    if (isTar(head)) {
      return TarEntries.read(in, allowance);
    }
    if (isGzip(head) || isBzip(head)) {
      try (InputStream unpacked =
          new BufferedInputStream(
              isGzip(head) ? new GZIPInputStream(in) : new BZip2CompressorInputStream(in, true))) {
        String stem = FileKind.stem(name);
        return isTar(peek(unpacked)) || FileKind.of(stem) == FileKind.OTHER
            ? TarEntries.read(unpacked, allowance)
            : TarEntries.single(stem, unpacked, allowance);
      }
    }
    for (Map.Entry<String, String> format : UNSUPPORTED.entrySet()) {
      if (head.startsWith(format.getKey())) {
        throw new FileRefusal(
            "is an unsupported kind of archive (" + format.getValue() + "): use zip or tar.gz");
      }
    }
    if (!isZip(head) && name.matches("(?is).*\\.(rar|7z|t?xz|zst)")) {
      throw new FileRefusal("is an unsupported kind of archive: use zip or tar.gz");
    }
    return ZipEntries.read(channel, allowance);
  }

  @Override
  public void close() throws IOException {
    for (Closeable channel : opened) {
      channel.close();
    }
  }

  private static String peek(InputStream in) throws IOException {
    in.mark(TAR_HEADER);
    byte[] start = in.readNBytes(TAR_HEADER);
    in.reset();
    return text(start);
  }

  private static String text(byte[] start) {
    return new String(start, 0, Math.min(start.length, TAR_HEADER), StandardCharsets.ISO_8859_1);
  }

  private static boolean isZip(String head) {
    return head.startsWith("PK\3\4") || head.startsWith("PK\5\6");
  }

  private static boolean isTar(String head) {
    return head.startsWith("ustar", 257) && head.indexOf(0) >= 0;
  }

  private static boolean isGzip(String head) {
    return head.startsWith("\u001f\u008b");
  }

  private static boolean isBzip(String head) {
    return head.startsWith("BZh") && head.startsWith("1AY&SY", 4);
  }
}
