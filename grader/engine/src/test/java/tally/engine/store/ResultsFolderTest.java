package tally.engine.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tally.engine.model.Results;
import tally.engine.model.Samples;
import tally.engine.model.SubmissionResult;

class ResultsFolderTest {
  @TempDir Path out;

  private List<String> changes(String student) {
    SubmissionResult result = Samples.student(student, Samples.exercise("power", 1));
    try (ResultsFolder folder = ResultsFolder.open(out, message -> {})) {
      return folder
          .writeWithChanges(new Results(1, 1, false, List.of(), List.of(result), null))
          .map(GradeChanges::lines)
          .orElse(List.of());
    }
  }

  @Test
  void changesAreListedUntilARunHasToldOfThem() {
    assertThat(changes("ada")).isEmpty();
    List<String> untold = changes("ben");
    assertThat(untold).hasSize(2);

    assertThat(changes("ben")).isEqualTo(untold);
    assertThat(out.resolve("changes.txt")).hasContent(String.join("\n", untold));

    new SavedRun(out).changesWereTold();
    assertThat(changes("ben")).isEmpty();
    assertThat(out.resolve("changes.txt")).doesNotExist();
  }
}
