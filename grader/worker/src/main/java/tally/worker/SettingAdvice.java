package tally.worker;

import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import tally.protocol.exercise.Spec;
import tally.protocol.job.Classes;
import tally.protocol.job.Outcome;
import tally.protocol.job.Remark;
import tally.protocol.outcome.CheckStatus;
import tally.protocol.util.ClassMentions;

/** Says which setting may cure a reference that fails its checks, or that none can. */
final class SettingAdvice {
  private static final Pattern WRITES =
      Pattern.compile(
          "java/io/(FileWriter|FileOutputStream)\\.<init>|java/io/File\\.(create|delete|mkdir|rename)"
              + "|java/nio/file/Files\\.(write|new\\w*(Writer|OutputStream)|create|delete|move|copy)"
              + "|java/(io/Print\\w+|util/Formatter)\\.<init>\\(Ljava/(lang/String|io/File);");
  private static final Pattern READS =
      Pattern.compile(
          "java/io/(FileReader|FileInputStream)\\.<init>|java/io/File\\.(exists|is|canRead|length)"
              + "|java/nio/file/Files\\.(read|lines|new\\w*(Reader|InputStream)|exists|is|size)"
              + "|java/util/Scanner\\.<init>\\(Ljava/(io/File|nio/file/Path);|\\.getResourceAsStream");
  private static final Pattern ASSERTS = Pattern.compile("\\.\\$assertionsDisabled");

  private SettingAdvice() {}

  static List<Remark> on(Classes reference, Spec spec, List<Outcome> outcomes) {
    if (outcomes.stream().allMatch(outcome -> outcome.status() == CheckStatus.PASSED)) {
      return List.of();
    }
    List<String> used =
        reference.byName().values().stream()
            .flatMap(bytes -> ClassMentions.of(bytes).members().stream())
            .toList();
    List<String> advice = new ArrayList<>();
    if (used.stream().anyMatch(WRITES.asPredicate())) {
      advice.add(
          "The reference writes files, which is never allowed, whatever the settings. Remove the tests that need it, or have the solution write to a Writer that the test hands it.");
    }
    if (!spec.rules().readsFiles() && used.stream().anyMatch(READS.asPredicate())) {
      advice.add(
          "The reference reads files. Solutions may read the files of checks/, and those that the tests write, when exercise.json has \"solutionsReadFiles\": true.");
    }
    if (!spec.settings().assertions() && used.stream().anyMatch(ASSERTS.asPredicate())) {
      advice.add(
          "The reference has assert statements, which do not run in solutions. To run them, as Maven does, add \"assertions\": true to exercise.json.");
    }
    return advice.stream().map(text -> new Remark(Remark.Kind.WARNING, text)).toList();
  }
}
