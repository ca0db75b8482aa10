package tally.engine.store;

import com.fasterxml.jackson.annotation.JsonSetter;
import com.fasterxml.jackson.annotation.Nulls;
import com.fasterxml.jackson.core.StreamWriteFeature;
import com.fasterxml.jackson.core.json.JsonWriteFeature;
import com.fasterxml.jackson.databind.DeserializationFeature;
import com.fasterxml.jackson.databind.SerializationFeature;
import com.fasterxml.jackson.databind.json.JsonMapper;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import tally.engine.io.AtomicFile;
import tally.protocol.util.Digest;
import tally.protocol.util.UsageException;

/**
 * The {@code saved} folder of a run: a JSON file for each student, and the manifest. A file that is
 * damaged, or from a later format, reads as absent.
 */
public final class SavedRun {
  private static final int LONGEST_STEM = 40;
  private static final int DIGEST_LENGTH = 12;

  /** Built on first use, since it is slow to start. */
  private static final class Json {
    private static final JsonSetter.Value EMPTY = JsonSetter.Value.forValueNulls(Nulls.AS_EMPTY);

    // Fields may be added within a format version: unknown ones are passed over, and a list that
    // an earlier release did not write is empty. Escapes keep lone surrogates intact.
    static final JsonMapper MAPPER =
        JsonMapper.builder()
            .disable(DeserializationFeature.FAIL_ON_UNKNOWN_PROPERTIES)
            .withConfigOverride(List.class, list -> list.setSetterInfo(EMPTY))
            .withConfigOverride(Map.class, map -> map.setSetterInfo(EMPTY))
            .enable(SerializationFeature.ORDER_MAP_ENTRIES_BY_KEYS)
            .enable(StreamWriteFeature.WRITE_BIGDECIMAL_AS_PLAIN)
            .enable(JsonWriteFeature.ESCAPE_NON_ASCII)
            .build();
  }

  private final Path results;
  private final Path folder;

  /** The saved part of this results folder, which need not exist. */
  public SavedRun(Path results) {
    this.results = results;
    this.folder = results.resolve("saved");
  }

  public Optional<SavedResult> load(String id) {
    return read(fileOf(id), SavedResult.class)
        .filter(saved -> saved.formatVersion() == SavedResult.FORMAT_VERSION)
        .filter(saved -> saved.result() != null && id.equals(saved.result().id()));
  }

  /** The result of one of a finished run's submissions. */
  public SavedResult require(String id) {
    return load(id).orElseThrow(() -> gradeAgain("The saved result of " + id + " is damaged"));
  }

  /** The manifest of a finished run over a whole class, for a command that takes --results. */
  public Manifest wholeClass() {
    if (!Files.isDirectory(folder)) {
      throw new UsageException(
          results + " holds no class's results. --results takes the --out folder of tally grade.");
    }
    Manifest manifest =
        manifest().orElseThrow(() -> gradeAgain("The last run in " + results + " did not finish"));
    if (!manifest.shard().equals(Shard.WHOLE)) {
      throw new UsageException(
          results + " is shard " + manifest.shard() + " of a class. Run tally merge first.");
    }
    return manifest;
  }

  public static UsageException gradeAgain(String cause) {
    return new UsageException(cause + ". Run tally grade again first.");
  }

  /** Differs after each run that finishes, and is empty while one is going. Reads nothing. */
  public String stamp() {
    try {
      return Files.getLastModifiedTime(manifestFile()) + " " + Files.size(manifestFile());
    } catch (IOException unfinished) {
      return "";
    }
  }

  public void save(SavedResult saved) {
    write(fileOf(saved.result().id()), saved);
  }

  /** Whether the last run here reached its end. Cheap: it reads nothing. */
  public boolean isFinished() {
    return Files.exists(manifestFile());
  }

  /** Whether a run was started here and has not reached its end. */
  public boolean isUnfinished() {
    return Files.isDirectory(folder) && !isFinished();
  }

  public Optional<Manifest> manifest() {
    return manifestIn(manifestFile());
  }

  /**
   * Marks the run as unfinished, and keeps its manifest aside until {@link #begin} or the end.
   *
   * @return the manifest of the last run that finished, unless a whole new one has begun since
   */
  public Optional<Manifest> suspend() {
    move(manifestFile(), suspendedFile());
    return manifestIn(suspendedFile());
  }

  /** Undoes {@link #suspend}, for a run that was refused before it changed anything. */
  public void restore() {
    move(suspendedFile(), manifestFile());
  }

  /** Marks the run as unfinished, before any student's file changes. */
  public void begin() {
    delete(manifestFile());
    delete(suspendedFile());
  }

  public void finish(Manifest manifest) {
    write(manifestFile(), manifest);
    delete(suspendedFile());
  }

  /** The user has seen whose grades changed, so the next run compares with today's results. */
  public void changesWereTold() {
    delete(untoldBaseline());
  }

  /** The results that a run replaced, kept until it has told of its changes. */
  Path untoldBaseline() {
    return folder.resolve("before.json");
  }

  public CorrectionHistory history() {
    return read(historyFile(), CorrectionHistory.class).orElse(new CorrectionHistory(List.of()));
  }

  public void keep(CorrectionHistory history) {
    if (history.entries().isEmpty()) {
      delete(historyFile());
    } else {
      write(historyFile(), history);
    }
  }

  static JsonMapper mapper() {
    return Json.MAPPER;
  }

  private static Optional<Manifest> manifestIn(Path file) {
    return read(file, Manifest.class)
        .filter(manifest -> manifest.formatVersion() == Manifest.FORMAT_VERSION)
        .filter(manifest -> manifest.shard() != null && manifest.run() != null);
  }

  private void move(Path from, Path to) {
    try {
      if (Files.exists(from)) {
        Files.move(from, to, StandardCopyOption.REPLACE_EXISTING);
      }
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write in " + folder, e);
    }
  }

  static void delete(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write in " + file.getParent(), e);
    }
  }

  private Path historyFile() {
    return folder.resolve("corrections.json");
  }

  private Path suspendedFile() {
    return folder.resolve("last.json");
  }

  private Path manifestFile() {
    return folder.resolve("run.json");
  }

  // Safe on every file system and in every locale, and distinct for ids that differ only in case.
  private Path fileOf(String id) {
    String stem = id.toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]+", "_");
    String digest = new Digest().add(id).hex().substring(0, DIGEST_LENGTH);
    return folder.resolve(
        stem.substring(0, Math.min(stem.length(), LONGEST_STEM)) + "-" + digest + ".json");
  }

  private static <T> Optional<T> read(Path file, Class<T> type) {
    try {
      byte[] bytes = Files.readAllBytes(file);
      return Optional.ofNullable(Json.MAPPER.readValue(bytes, type));
    } catch (IOException absentOrDamaged) {
      return Optional.empty();
    }
  }

  private static void write(Path file, Object value) {
    try {
      AtomicFile.write(file, Json.MAPPER.writeValueAsBytes(value));
    } catch (IOException e) {
      throw new UncheckedIOException("Cannot write " + file, e);
    }
  }
}
