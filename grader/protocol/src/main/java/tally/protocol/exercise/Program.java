package tally.protocol.exercise;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import tally.protocol.source.TextFile;

/**
 * What sets apart an exercise whose solutions read standard input and print their answer.
 *
 * @param mainClass the reference's class with {@code main}; null when a given type has it
 * @param cases the paths within {@code data/}, without their endings, sorted
 * @param outputByFolder rules that replace {@code output} below a folder of {@code data/}
 * @param validator the sources of a program that judges output in place of those rules, if any
 * @param timesReference what a case may cost, as a multiple of the reference's slowest case
 * @param caseSteps that limit in steps, once the reference has run
 */
public record Program(
    @Nullable String mainClass,
    List<String> cases,
    OutputRules output,
    Map<String, OutputRules> outputByFolder,
    List<TextFile> validator,
    double timesReference,
    long caseSteps) {
  public static final int MOST_INPUT_BYTES = 64 << 20;
  public static final int MOST_OUTPUT_BYTES = 32 << 20;

  /** No case has a lower limit, however quick the reference is. */
  public static final long LEAST_CASE_STEPS = 200_000_000;

  public static final String INPUT = ".in";
  public static final String ANSWER = ".ans";

  /** Begins the key under which the reference's run of a case is recorded. */
  public static final String CASE_KEY = "data/";

  public static boolean isSecret(String name) {
    return name.startsWith("secret/");
  }

  /** The rules of the nearest folder that has its own. */
  public OutputRules outputOf(String name) {
    return outputByFolder.entrySet().stream()
        .filter(folder -> (name + "/").startsWith(folder.getKey() + "/"))
        .max(Comparator.comparingInt(folder -> folder.getKey().length()))
        .map(Map.Entry::getValue)
        .orElse(output);
  }

  public Program withParts(@Nullable String main, List<String> names, List<TextFile> judge) {
    return new Program(main, names, output, outputByFolder, judge, timesReference, caseSteps);
  }

  public Program withCases(List<String> names) {
    return withParts(mainClass, names, validator);
  }

  public Program withSlowestCase(long steps) {
    long limit = Math.max(LEAST_CASE_STEPS, (long) (timesReference * steps));
    return new Program(mainClass, cases, output, outputByFolder, validator, timesReference, limit);
  }
}
