package tally.engine.authoring.problems;

import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.compress.archivers.zip.ZipArchiveEntry;
import org.apache.commons.compress.archivers.zip.ZipFile;
import org.jspecify.annotations.Nullable;
import tally.engine.io.IoErrorText;
import tally.engine.text.TextDecoder;
import tally.protocol.exercise.Program;
import tally.protocol.util.Amounts;
import tally.protocol.util.UsageException;

/** The files of a package, in a folder or a zip. A link is followed only within the package. */
final class PackageFiles implements Closeable {
  static final String SETTINGS = "problem.yaml";
  static final String DOMJUDGE_SETTINGS = "domjudge-problem.ini";

  private static final int DEEPEST = 16;
  private static final int MOST_FILES = 100_000;
  private static final long MOST_BYTES = 8L << 30;

  /** No hidden file, no way up, and nothing that a file system may refuse. */
  private static final Pattern NAME =
      Pattern.compile("[^./\\\\:*?\"<>|\\p{Cntrl}][^/\\\\:*?\"<>|\\p{Cntrl}]*");

  private final NavigableMap<String, Content> files = new TreeMap<>();
  private final Path origin;
  private @Nullable ZipFile zip;
  private long bytesRead;

  private interface Content {
    InputStream open() throws IOException;
  }

  private PackageFiles(Path origin) {
    this.origin = origin;
  }

  static PackageFiles open(Path origin) {
    PackageFiles opened = new PackageFiles(origin);
    try {
      if (Files.isDirectory(origin)) {
        opened.addFolder(origin.toRealPath(), origin.toRealPath(), "");
      } else {
        opened.addZip();
      }
      return opened;
    } catch (IOException e) {
      opened.close();
      throw new UsageException(
          "Cannot read %s%s: %s."
              .formatted(origin, Files.isDirectory(origin) ? "" : " as a zip", IoErrorText.of(e)),
          e);
    }
  }

  boolean has(String path) {
    return files.containsKey(path);
  }

  /** The paths of the files at any depth below a folder, relative to it and sorted. */
  List<String> below(String folder) {
    String prefix = folder.isEmpty() ? "" : folder + "/";
    return files.subMap(prefix, prefix + Character.MAX_VALUE).keySet().stream()
        .map(path -> path.substring(prefix.length()))
        .toList();
  }

  /** The names of the files and folders directly within a folder. */
  List<String> children(String folder) {
    return below(folder).stream().map(path -> path.split("/")[0]).distinct().toList();
  }

  byte[] read(String path) {
    try (InputStream in = Objects.requireNonNull(files.get(path), path).open()) {
      byte[] bytes = in.readNBytes(Program.MOST_INPUT_BYTES + 1);
      bytesRead += bytes.length;
      if (bytes.length > Program.MOST_INPUT_BYTES || bytesRead > MOST_BYTES) {
        throw new IOException(
            "a file may have %s MB, and a package %s GB"
                .formatted(Program.MOST_INPUT_BYTES >> 20, MOST_BYTES >> 30));
      }
      return bytes;
    } catch (IOException e) {
      throw new UsageException("Cannot read " + describe(path) + ": " + IoErrorText.of(e) + ".", e);
    }
  }

  String text(String path) {
    return TextDecoder.decode(read(path), null).text();
  }

  String describe(String path) {
    return origin + "/" + path;
  }

  /** Why this package cannot be imported, and the way round it. */
  UsageException refusal(String reason, String wayRound) {
    return new UsageException(origin + " " + reason + ", so nothing was imported. " + wayRound);
  }

  @Override
  public void close() {
    ZipFile.closeQuietly(zip);
  }

  private void addFolder(Path root, Path folder, String prefix) throws IOException {
    try (DirectoryStream<Path> children = Files.newDirectoryStream(folder)) {
      for (Path child : children) {
        String path = prefix + child.getFileName();
        if (!isOrdinary(path)) {
          continue;
        }
        if (!Files.exists(child) || !child.toRealPath().startsWith(root)) {
          add(path, PackageFiles::badLink);
        } else if (Files.isRegularFile(child)) {
          add(path, () -> Files.newInputStream(child));
        } else if (Files.isDirectory(child)
            && !folder.toRealPath().startsWith(child.toRealPath())) {
          addFolder(root, child, path + "/");
        }
      }
    }
  }

  private void addZip() throws IOException {
    ZipFile opened = ZipFile.builder().setPath(origin).get();
    zip = opened;
    List<ZipArchiveEntry> entries =
        Collections.list(opened.getEntries()).stream()
            .filter(entry -> !entry.isDirectory() && isOrdinary(nameOf(entry)))
            .toList();
    String top = entries.isEmpty() ? "" : nameOf(entries.get(0)).split("/")[0] + "/";
    boolean wrapped =
        !top.equals("data/") && entries.stream().allMatch(entry -> nameOf(entry).startsWith(top));
    Map<String, String> links = new TreeMap<>();
    for (ZipArchiveEntry entry : entries) {
      String path = nameOf(entry).substring(wrapped ? top.length() : 0);
      if (entry.isUnixSymlink()) {
        links.put(
            path, entry.getSize() > 4096 ? "/" : resolved(path, opened.getUnixSymlink(entry)));
      } else {
        add(path, () -> opened.getInputStream(entry));
      }
    }
    // A link may lead to another, or to a folder that holds some.
    for (int round = 0; round < DEEPEST; round++) {
      for (Map.Entry<String, String> link : links.entrySet()) {
        if (!(link.getKey() + "/").startsWith(link.getValue() + "/")) {
          copy(link.getValue(), link.getKey());
        }
      }
    }
    for (String link : links.keySet()) {
      if (!has(link) && below(link).isEmpty()) {
        add(link, PackageFiles::badLink);
      }
    }
  }

  private void copy(String from, String to) throws IOException {
    for (String rest :
        has(from) ? List.of("") : below(from).stream().map(path -> "/" + path).toList()) {
      add(to + rest, Objects.requireNonNull(files.get(from + rest)));
    }
  }

  private void add(String path, Content content) throws IOException {
    files.put(path, content);
    if (files.size() > MOST_FILES || path.split("/").length > DEEPEST) {
      throw new IOException(
          "it has over %s files, or folders over %s deep"
              .formatted(Amounts.exact(MOST_FILES), DEEPEST));
    }
  }

  /** Where a link leads; "/" for a place outside the package. */
  private static String resolved(String link, String target) {
    List<String> parts = new ArrayList<>();
    for (String part : (link + "/../" + target).split("/")) {
      if (target.startsWith("/") || (part.equals("..") && parts.isEmpty())) {
        return "/";
      } else if (part.equals("..")) {
        parts.remove(parts.size() - 1);
      } else if (!part.isEmpty() && !part.equals(".")) {
        parts.add(part);
      }
    }
    return parts.isEmpty() ? "/" : String.join("/", parts);
  }

  private static String nameOf(ZipArchiveEntry entry) {
    return entry.getName().replace('\\', '/').replaceFirst("^\\./", "");
  }

  private static boolean isOrdinary(String path) {
    return Stream.of(path.split("/", -1))
        .allMatch(name -> NAME.matcher(name).matches() && !name.equals("__MACOSX"));
  }

  @SuppressWarnings("DoNotCallSuggester")
  private static InputStream badLink() throws IOException {
    throw new IOException("it is a link that is broken, or leads out of the package");
  }
}
