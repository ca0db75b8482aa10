package tally.engine.store;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tally.protocol.util.Folders;
import tally.protocol.util.UsageException;

class SavedRunTest {
  @TempDir Path folder;

  @Test
  void aResultComesBackEqualUnderAnyId() {
    SavedRun run = new SavedRun(folder);
    List<String> ids = List.of("ada", "Ada", "../../up", "张伟", "李娜", "x".repeat(300), "run");
    ids.forEach(id -> run.save(SampleResults.saved(id)));

    ids.forEach(id -> assertThat(run.load(id)).contains(SampleResults.saved(id)));
    assertThat(Folders.children(folder.resolve("saved"))).hasSameSizeAs(ids);
  }

  @Test
  void readsAFileWithFieldsAddedOrNotYetThereButNotADamagedOrLaterOne() throws IOException {
    SavedRun run = new SavedRun(folder);
    run.save(SampleResults.saved("ada"));
    Path file = Folders.children(folder.resolve("saved")).get(0);
    String text = Files.readString(file);

    Files.writeString(file, text.replace("\"attention\":[]", "\"novelty\":1"));
    assertThat(run.load("ada")).contains(SampleResults.saved("ada"));
    for (String bad :
        List.of(text.substring(0, 99), "", "null", "{}", text.replace(":1,", ":2,"))) {
      Files.writeString(file, bad);
      assertThat(run.load("ada")).isEmpty();
    }
  }

  @Test
  void shardsJoinInOrderOfId() {
    ShardSet set = ShardSet.read(List.of(shard("b", "2/2", 1, "ben"), shard("a", "1/2", 1, "cy")));
    assertThat(set.results())
        .containsExactly(SampleResults.saved("ben"), SampleResults.saved("cy"));
  }

  @Test
  void aMissingRepeatedMismatchedOrUnfinishedShardIsRefusedByName() {
    Path first = shard("first", "1/3", 1, "a");
    Path second = shard("second", "2/3", 1, "b");
    Path third = shard("third", "3/3", 1, "c");
    assertRefused("Shard 2/3 is missing", first, third);
    assertRefused("Shard 2/3 is repeated", first, second, third, shard("again", "2/3", 1, "b"));
    Path odd = shard("odd", "1/3", 2, "a");
    assertRefused("Shard 1/3 in " + odd + " does not match", odd, second, third);
    assertRefused("seed is 2 and not 1", odd, second, third);
    assertRefused("different number of shards", first, second, shard("four", "3/4", 1, "c"));
    new SavedRun(third).begin();
    assertRefused(third + " holds no finished run", first, second, third);
  }

  private static void assertRefused(String message, Path... folders) {
    assertThatThrownBy(() -> ShardSet.read(List.of(folders)))
        .isInstanceOf(UsageException.class)
        .hasMessageContaining(message);
  }

  private Path shard(String name, String shard, long seed, String student) {
    SavedRun saved = new SavedRun(folder.resolve(name));
    saved.save(SampleResults.saved(student));
    Manifest.Run run =
        new Manifest.Run(
            seed, true, SampleResults.EXERCISES, "c", "w", "g", 17, List.of(), null, List.of());
    saved.finish(
        new Manifest(
            Manifest.FORMAT_VERSION, Shard.parse(shard), run, List.of(student), List.of()));
    return folder.resolve(name);
  }
}
