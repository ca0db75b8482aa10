package tally.engine.store;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import tally.protocol.util.UsageException;

/**
 * All the shards of one run, each exactly once.
 *
 * @param results the whole class, sorted by id
 * @param history that of every shard
 */
public record ShardSet(
    Manifest.Run run, List<SavedResult> results, List<CorrectionHistory.Entry> history) {
  private static final int MOST_NAMED = 20;

  /** Reads the folders, and refuses by name a shard that is missing, repeated or of another run. */
  public static ShardSet read(List<Path> folders) {
    List<Manifest> manifests = folders.stream().map(ShardSet::manifestOf).toList();
    // The odd one out is the one to blame, even when it comes first.
    Map<List<Object>, Long> votes =
        manifests.stream()
            .collect(Collectors.groupingBy(ShardSet::identity, Collectors.counting()));
    Manifest usual =
        manifests.stream()
            .max(Comparator.comparing(manifest -> votes.getOrDefault(identity(manifest), 0L)))
            .orElseThrow();
    Path usualFolder = folders.get(manifests.indexOf(usual));
    Map<Integer, Path> seen = new HashMap<>();
    List<SavedResult> results = new ArrayList<>();
    for (int i = 0; i < folders.size(); i++) {
      Path folder = folders.get(i);
      Shard shard = manifests.get(i).shard();
      Optional<String> difference = difference(manifests.get(i), usual);
      if (difference.isPresent()) {
        throw new UsageException(
            "Shard %s in %s does not match shard %s in %s: %s."
                .formatted(shard, folder, usual.shard(), usualFolder, difference.get()));
      }
      Path earlier = seen.put(shard.index(), folder);
      if (earlier != null) {
        throw new UsageException(
            "Shard %s is repeated: in %s and in %s.".formatted(shard, earlier, folder));
      }
      manifests.get(i).submissions().forEach(id -> results.add(resultOf(folder, shard, id)));
    }
    requireAll(seen, usual.shard().count());
    results.sort(Comparator.comparing(saved -> saved.result().id()));
    List<CorrectionHistory.Entry> history =
        folders.stream().flatMap(it -> new SavedRun(it).history().entries().stream()).toList();
    return new ShardSet(usual.run(), List.copyOf(results), history);
  }

  private static List<Object> identity(Manifest manifest) {
    return List.of(manifest.shard().count(), manifest.run());
  }

  private static Manifest manifestOf(Path folder) {
    if (!Files.isDirectory(folder)) {
      throw new UsageException("The shard folder " + folder + " is missing.");
    }
    return new SavedRun(folder)
        .manifest()
        .orElseThrow(
            () ->
                new UsageException(
                    folder
                        + " holds no finished run: saved/run.json is missing or unreadable."
                        + " Run its tally grade again, which resumes, and keep the whole folder."));
  }

  private static SavedResult resultOf(Path folder, Shard shard, String id) {
    return new SavedRun(folder)
        .load(id)
        .orElseThrow(
            () ->
                new UsageException(
                    "Shard %s in %s has lost the result of %s. Grade that shard again."
                        .formatted(shard, folder, id)));
  }

  private static void requireAll(Map<Integer, Path> seen, int count) {
    List<String> missing =
        IntStream.rangeClosed(1, count)
            .filter(index -> !seen.containsKey(index))
            .mapToObj(index -> new Shard(index, count).toString())
            .toList();
    if (missing.size() == 1) {
      throw new UsageException("Shard " + missing.get(0) + " is missing.");
    }
    if (!missing.isEmpty()) {
      String named = String.join(", ", missing.subList(0, Math.min(MOST_NAMED, missing.size())));
      String more = missing.size() > MOST_NAMED ? " and more" : "";
      throw new UsageException("Shards " + named + more + " are missing.");
    }
  }

  private static Optional<String> difference(Manifest odd, Manifest usual) {
    Manifest.Run one = odd.run();
    Manifest.Run other = usual.run();
    String difference = null;
    if (odd.shard().count() != usual.shard().count()) {
      difference = "the class was split into a different number of shards";
    } else if (one.seed() != other.seed()) {
      difference = "its seed is " + one.seed() + " and not " + other.seed();
    } else if (!one.work().equals(other.work())) {
      difference = "it read different submissions";
    } else if (!one.exercises().equals(other.exercises())
        || one.exercisesInferred() != other.exercisesInferred()) {
      difference = "it was given different exercises or points";
    } else if (!one.course().equals(other.course())) {
      difference = "the exercises' files differ";
    } else if (!one.grader().equals(other.grader())) {
      difference = "it ran a different build of Tally";
    } else if (one.java() != other.java()) {
      difference = "it ran on Java " + one.java() + " and not " + other.java();
    } else if (!decisions(one).equals(decisions(other))) {
      difference = "it was given different overrides";
    } else if (!one.with(other.corrections()).equals(other)) {
      difference = "it was given a different assignment, roster, extensions or fixes";
    }
    return Optional.ofNullable(difference);
  }

  /** Each machine may have its own name for the file that they came from. */
  private static List<Correction> decisions(Manifest.Run run) {
    return run.corrections().stream().map(row -> row.withSource(null)).toList();
  }
}
