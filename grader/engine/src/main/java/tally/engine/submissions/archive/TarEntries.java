package tally.engine.submissions.archive;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import org.apache.commons.compress.archivers.tar.TarArchiveEntry;
import org.apache.commons.compress.archivers.tar.TarArchiveInputStream;
import org.apache.commons.compress.utils.SeekableInMemoryByteChannel;

/** Reads a tar in one pass, and keeps the bytes of only those entries that may be wanted. */
final class TarEntries {
  private static final int MAX_HEADER_BYTES = 1 << 20;
  private static final int MAX_TEXT_BYTES = 1 << 20;
  private static final long MAX_KEPT_BYTES = 512L << 20;

  /** For files of no known kind, since a site may have mangled a Java file's name. */
  private static final long MAX_SPARE_BYTES = 16L << 20;

  private static final int MAX_OTHER_BYTES = 64 << 10;
  private static final byte[] EMPTY_ZIP = Arrays.copyOf("PK\5\6".getBytes(ISO_8859_1), 22);

  private TarEntries() {}

  static EntryTree read(InputStream in, UnpackLimit allowance) throws IOException {
    Rationed rationed = new Rationed(in, allowance);
    TarArchiveInputStream tar = new TarArchiveInputStream(rationed, ISO_8859_1.name());
    List<byte[]> names = new ArrayList<>();
    List<FileNode> nodes = new ArrayList<>();
    long kept = 0;
    long spare = MAX_SPARE_BYTES;
    for (TarArchiveEntry entry = tar.getNextEntry(); entry != null; entry = tar.getNextEntry()) {
      if (!entry.isCheckSumOK()) {
        throw FileRefusal.corrupt();
      }
      if (nodes.size() == allowance.maxEntries()) {
        throw FileRefusal.tooManyEntries(allowance.maxEntries());
      }
      String name = entry.getName();
      names.add(nameBytes(name));
      rationed.ration = entry.getSize() + MAX_HEADER_BYTES;
      int limit = bytesToKeep(name);
      if (limit == 0
          && entry.getRealSize() <= Math.min(spare, MAX_OTHER_BYTES)
          && !name.contains(".git/")) {
        limit = MAX_OTHER_BYTES;
        spare -= entry.getRealSize();
      }
      if (entry.isSymbolicLink() || entry.isLink()) {
        nodes.add(new FileNode.Unopened("", FileNode.Unopened.LINK));
      } else if (entry.isFIFO() || entry.isBlockDevice() || entry.isCharacterDevice()) {
        nodes.add(new FileNode.Unopened("", FileNode.Unopened.SPECIAL));
      } else if (entry.getRealSize() > limit) {
        nodes.add(notKept(limit));
      } else {
        byte[] bytes = tar.readNBytes(limit);
        // A library is never read. Its entries' names stand unpacked in it, so none need be opened.
        if (isJar(name) && !new String(bytes, ISO_8859_1).contains(".java")) {
          bytes = EMPTY_ZIP;
        }
        kept += bytes.length;
        if (kept > MAX_KEPT_BYTES) {
          throw new FileRefusal("is too large to read in memory: unpack it first");
        }
        nodes.add(inMemory(bytes));
      }
    }
    EntryTree tree = new EntryTree();
    List<String> paths = EntryNames.decode(names);
    for (int i = 0; i < nodes.size(); i++) {
      tree.add(paths.get(i), nodes.get(i));
    }
    return tree;
  }

  /** One compressed file, such as {@code Foo.java.gz}. */
  static EntryTree single(String name, InputStream in, UnpackLimit allowance) throws IOException {
    int limit = bytesToKeep(name);
    byte[] bytes = in.readNBytes(limit + 1);
    allowance.unpack(bytes.length);
    EntryTree tree = new EntryTree();
    tree.add(name, bytes.length > limit ? notKept(limit) : inMemory(bytes));
    return tree;
  }

  /**
   * A name from a plain header is raw bytes, and one from an extended header is decoded already.
   * The library does not say which, but multi-byte text nearly always has a byte that is no letter.
   */
  private static byte[] nameBytes(String name) {
    boolean raw =
        name.chars().allMatch(c -> c <= 0xff) && name.chars().anyMatch(c -> c >= 0x80 && c < 0xc0);
    return name.getBytes(raw ? ISO_8859_1 : UTF_8);
  }

  private static int bytesToKeep(String path) {
    String name = path.substring(Math.max(path.lastIndexOf('/'), path.lastIndexOf('\\')) + 1);
    FileKind kind = FileKind.of(name);
    if (kind == FileKind.ARCHIVE || isJar(name) || name.endsWith("submission_metadata.yml")) {
      return UnpackLimit.MAX_MEMBER_BYTES;
    }
    boolean index = name.endsWith(".txt") || name.endsWith(".csv");
    return index || kind == FileKind.JAVA || kind == FileKind.PERHAPS_JAVA ? MAX_TEXT_BYTES : 0;
  }

  private static FileNode inMemory(byte[] bytes) {
    return new FileNode.File("", limit -> new SeekableInMemoryByteChannel(bytes));
  }

  private static FileNode notKept(int bytesToKeep) {
    return new FileNode.File(
        "",
        limit -> {
          throw bytesToKeep > 0
              ? FileRefusal.largerThan(Math.min(limit, bytesToKeep))
              : new FileRefusal("cannot be read inside a tar: unpack the tar first");
        });
  }

  private static boolean isJar(String name) {
    return name.toLowerCase(Locale.ROOT).endsWith(".jar");
  }

  /**
   * Charges the allowance, and stops a header that claims to be huge before it fills the memory.
   */
  private static final class Rationed extends InputStream {
    private final InputStream in;
    private final UnpackLimit allowance;
    private long ration = MAX_HEADER_BYTES;

    Rationed(InputStream in, UnpackLimit allowance) {
      this.in = in;
      this.allowance = allowance;
    }

    @Override
    public int read() throws IOException {
      byte[] one = new byte[1];
      return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int count = in.read(into, offset, length);
      if (count > 0) {
        allowance.unpack(count);
        ration -= count;
      }
      if (ration < 0) {
        throw FileRefusal.corrupt();
      }
      return count;
    }
  }
}
