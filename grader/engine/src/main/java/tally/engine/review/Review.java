package tally.engine.review;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tally.engine.assignment.Corrections;
import tally.engine.assignment.OverridesEditor;
import tally.engine.assignment.OverridesEditor.Change;
import tally.engine.assignment.OverridesFile;
import tally.engine.io.AtomicFile;
import tally.engine.store.Correction;
import tally.engine.store.Manifest;
import tally.engine.store.SavedRun;
import tally.protocol.util.Groups;
import tally.protocol.util.UsageException;

/**
 * One marker at work. The files are the only store: they are looked at again for every request, and
 * a change counts once it is on the disk.
 */
public final class Review {
  /**
   * How things stand.
   *
   * @param version changes whenever anything else here does
   * @param problem why the files cannot be used just now. The class is then as it last was.
   * @param lost how many saved changes another program has taken back
   */
  public record State(MarkedClass marked, long version, @Nullable String problem, int lost) {}

  private final Path results;
  private final List<Path> files;
  private final Consumer<String> log;
  private final SavedChanges saved = new SavedChanges();
  private final List<List<Change>> history = new ArrayList<>();
  private Map<Path, byte[]> contents;
  private List<Correction> myRows = List.of();
  private String runStamp;
  private GradedClass graded;
  private List<Correction> kept;
  private State state;

  /**
   * Reads the class and the files, and starts the marker's own file if there is none.
   *
   * @param files the marker's own, and then any others to show
   */
  public Review(Path results, List<Path> files, Consumer<String> log) {
    this.results = results;
    this.files = List.copyOf(files);
    Set<String> said = new HashSet<>();
    this.log = line -> Optional.of(line).filter(said::add).ifPresent(log);
    runStamp = new SavedRun(results).stamp();
    graded = GradedClass.read(results, List.of());
    if (Files.notExists(file())) {
      AtomicFile.write(file(), OverridesEditor.HEADER);
    }
    contents = readFiles();
    List<OverridesFile.Row> rows = rowsOf(contents);
    kept = fromOtherFiles(graded, rows);
    state = new State(marked(graded, rows, kept, null), 1, null, 0);
    myRows = mine(rows);
  }

  /** The file that this marker's decisions go to. */
  public Path file() {
    return files.get(0);
  }

  /** Takes in a new run of {@code tally grade}, and what other programs did to the files. */
  public synchronized State current() {
    try {
      String stamp = new SavedRun(results).stamp();
      // While a run is going, there is no stamp and the last one's results stand.
      boolean regraded = !stamp.isEmpty() && !stamp.equals(runStamp);
      Map<Path, byte[]> now = readFiles();
      if (regraded || !isSame(now, contents)) {
        GradedClass run = regraded ? GradedClass.read(results, state.marked().seen()) : graded;
        List<OverridesFile.Row> rows = rowsOf(now);
        List<Correction> others = regraded ? fromOtherFiles(run, rows) : kept;
        MarkedClass marked = marked(run, rows, others, regraded ? null : state.marked());
        saved.compare(myRows, mine(rows));
        graded = run;
        kept = others;
        runStamp = regraded ? stamp : runStamp;
        accept(now, rows, marked);
      } else if (state.problem() != null) {
        show(state.marked(), null);
      }
    } catch (UsageException unusable) {
      if (!Objects.equals(unusable.getMessage(), state.problem())) {
        show(state.marked(), unusable.getMessage());
      }
    }
    return state;
  }

  /**
   * Makes the changes that are worked out from the class as it is now, all or none.
   *
   * @return a number for {@link #undo}; empty when there was nothing to change
   * @throws UsageException when {@code tally grade} would refuse the file that results
   */
  public synchronized OptionalInt save(Function<MarkedClass, List<Change>> decide) {
    Path real = OverridesFile.realPath(file());
    return FileTurn.take(
        real,
        () -> {
          String problem = current().problem();
          if (problem != null) {
            throw new UsageException(problem);
          }
          List<Change> changes = decide.apply(state.marked());
          if (changes.isEmpty()) {
            return OptionalInt.empty();
          }
          write(real, changes);
          history.add(changes);
          return OptionalInt.of(history.size() - 1);
        });
  }

  private void write(Path real, List<Change> changes) {
    byte[] old = Objects.requireNonNull(contents.get(file()));
    byte[] bytes = OverridesEditor.apply(file().toString(), old, changes);
    Map<Path, byte[]> next = new HashMap<>(contents);
    next.put(file(), bytes);
    List<OverridesFile.Row> rows = rowsOf(next);
    MarkedClass marked = marked(graded, rows, kept, state.marked());
    if (!Arrays.equals(old, readFiles().get(file()))) {
      throw new UsageException(file() + " was changed just now by another program. Try again.");
    }
    if (Files.exists(real) && !Files.isWritable(real)) {
      throw new UsageException(file() + " is read-only.");
    }
    AtomicFile.write(real, bytes);
    saved.record(changes);
    accept(next, rows, marked);
  }

  public synchronized void undo(int number) {
    if (number < 0 || number >= history.size()) {
      throw new UsageException("That change is not known any more, so it cannot be undone.");
    }
    List<Change> reversed = new ArrayList<>(history.get(number));
    Collections.reverse(reversed);
    reversed.replaceAll(Change::reversed);
    save(unused -> reversed);
    history.set(number, List.of());
  }

  /** Saves again what another program took back, or else lets it go. */
  public synchronized void settleLost(boolean restore) {
    if (restore) {
      save(unused -> saved.lost());
    }
    saved.forgetLost();
    show(state.marked(), state.problem());
  }

  private void accept(Map<Path, byte[]> bytes, List<OverridesFile.Row> rows, MarkedClass marked) {
    contents = bytes;
    myRows = mine(rows);
    show(marked, null);
  }

  private void show(MarkedClass marked, @Nullable String problem) {
    state = new State(marked, state.version() + 1, problem, saved.lost().size());
  }

  private MarkedClass marked(
      GradedClass run,
      List<OverridesFile.Row> rows,
      List<Correction> others,
      @Nullable MarkedClass last) {
    String source = OverridesFile.sourceOf(file(), files);
    return new MarkedClass(run, rows, others, row -> source.equals(row.source()), last, log);
  }

  private List<Correction> mine(List<OverridesFile.Row> rows) {
    String source = OverridesFile.sourceOf(file(), files);
    return rows.stream()
        .map(OverridesFile.Row::correction)
        .filter(row -> source.equals(row.source()))
        .map(row -> row.withSource(null))
        .toList();
  }

  /**
   * What the last run applied from files that are not open here. A file is known by its name, or by
   * holding most of the same rows, since it may have been renamed.
   */
  private List<Correction> fromOtherFiles(GradedClass run, List<OverridesFile.Row> rows) {
    Manifest.Run last = run.manifest().run();
    Set<Correction> open =
        new Corrections(last.exercises(), last.assignment(), id -> true, log)
            .match(rows, run.finder()).stream()
                .map(match -> match.correction().withSource(null))
                .collect(Collectors.toSet());
    Map<String, List<Correction>> bySource =
        new TreeMap<>(
            Groups.inOrder(last.corrections(), row -> Objects.toString(row.source(), "")));
    List<Correction> others = new ArrayList<>();
    bySource.forEach(
        (source, applied) -> {
          long shared = applied.stream().filter(row -> open.contains(row.withSource(null))).count();
          if (2 * shared <= applied.size()
              && files.stream().noneMatch(it -> isCalled(it, source))) {
            others.addAll(applied);
          }
        });
    return others;
  }

  private static boolean isCalled(Path file, String source) {
    return OverridesFile.realPath(file).toString().replace('\\', '/').endsWith("/" + source);
  }

  private List<OverridesFile.Row> rowsOf(Map<Path, byte[]> bytes) {
    return OverridesFile.read(files, file -> Objects.requireNonNull(bytes.get(file)), log);
  }

  /** The marker's own file is started again if it has gone. */
  private Map<Path, byte[]> readFiles() {
    Map<Path, byte[]> bytes = new HashMap<>();
    for (Path file : files) {
      boolean gone = file.equals(file()) && Files.notExists(file);
      bytes.put(file, gone ? new byte[0] : OverridesFile.bytesOf(file));
    }
    return bytes;
  }

  private static boolean isSame(Map<Path, byte[]> one, Map<Path, byte[]> other) {
    return one.keySet().stream().allMatch(file -> Arrays.equals(one.get(file), other.get(file)));
  }
}
