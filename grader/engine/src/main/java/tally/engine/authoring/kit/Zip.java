package tally.engine.authoring.kit;

import java.io.IOException;
import java.time.LocalDateTime;
import java.time.ZoneId;
import java.util.Map;
import org.apache.commons.compress.archivers.zip.UnixStat;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipArchiveOutputStream;

/** Writes zips so that the same files give the same bytes on any day. */
public final class Zip {
  public static final LocalDateTime TIME = LocalDateTime.of(2026, 1, 1, 0, 0);

  private Zip() {}

  /** A name that ends in a slash is a folder. Folders and scripts are marked executable. */
  public static void add(ZipArchiveOutputStream zip, Map<String, byte[]> files) throws IOException {
    for (Map.Entry<String, byte[]> file : files.entrySet()) {
      byte[] bytes = file.getValue();
      boolean script = bytes.length > 1 && bytes[0] == '#' && bytes[1] == '!';
      ZipArchiveEntry entry = new ZipArchiveEntry(file.getKey());
      entry.setTime(TIME.atZone(ZoneId.systemDefault()).toInstant().toEpochMilli());
      entry.setUnixMode(
          entry.isDirectory()
              ? UnixStat.DIR_FLAG | 0755
              : UnixStat.FILE_FLAG | (script ? 0755 : 0644));
      zip.putArchiveEntry(entry);
      zip.write(bytes);
      zip.closeArchiveEntry();
    }
  }
}
