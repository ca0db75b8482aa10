package tally.worker.check.inputs;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tally.api.Call;
import tally.protocol.exercise.OutputRules;
import tally.protocol.exercise.Program;
import tally.protocol.job.Answer;
import tally.protocol.job.Counts;
import tally.protocol.job.ExpectedValue;
import tally.protocol.outcome.Cause;
import tally.protocol.util.Amounts;
import tally.worker.check.CheckContext;
import tally.worker.check.ExpectedAnswers;
import tally.worker.check.InputLog;
import tally.worker.check.Reference;
import tally.worker.check.RunFault;
import tally.worker.check.Trial;
import tally.worker.program.LoadedProgram;
import tally.worker.program.OutputComparison;
import tally.worker.program.OutputValidator;

/**
 * What {@code Call.ofMain()} does in place of a body: it runs the program, and judges its output.
 */
final class ProgramCall {
  /** An output this much longer than the right one cannot be right, however it is laid out. */
  private static final int TIMES_THE_ANSWER = 16;

  private static final int SPARE_OUTPUT = 1 << 20;

  /** Of a longer answer a kit keeps the start and a digest, unless numbers may differ in it. */
  private static final int LONGEST_KEPT = 1 << 16;

  private static final int LONGEST_INPUT_SHOWN = 3000;
  private static final int START_OF_A_LONG_INPUT = 200;

  private final CheckContext context;
  private final Call.Parts<?, ?> call;
  private final LoadedProgram program = LoadedProgram.current();
  private final Program settings = Objects.requireNonNull(program.setup().program());
  private OutputRules rules;

  /** The answer file of the case that is open; null for generated inputs. */
  private @Nullable String stored;

  ProgramCall(CheckContext context, Call.Parts<?, ?> call) {
    this.context = context;
    this.call = call;
    rules = withCallsTolerance(settings.output());
  }

  Program settings() {
    return settings;
  }

  /** Whether the output is judged here, and not by the call's own validator or score. */
  boolean comparesText() {
    return call.acceptor() == null && call.score() == null;
  }

  /** Makes a case of {@code data/} the one to be judged, and returns its input. */
  String open(String name) {
    rules = withCallsTolerance(settings.outputOf(name));
    stored = program.setup().text(name + Program.ANSWER);
    return program.setup().text(name + Program.INPUT);
  }

  String run(String input, String key) throws Exception {
    if (InputLog.isWatched()) {
      program.reserveForDebugger();
    }
    LoadedProgram.Printed printed =
        program.run(input, mostOutput(key), InputLog.shown && InputLog.isWatched());
    if (printed.status() != 0) {
      throw new AssertionError(LoadedProgram.exitFault(printed.status(), printed.exit()));
    }
    return printed.output();
  }

  /**
   * What is wrong with the output, as words that read on from "your program"; null if nothing is.
   */
  @Nullable String judge(
      String input, String output, Counts counts, String key, Trial.Purpose purpose) {
    Reference reference = context.reference();
    if (purpose != Trial.Purpose.SHRUNK) {
      reference.offer(
          key, () -> stored == null ? new Answer(kept(output), counts) : Answer.costing(counts));
    }
    if (stored != null) {
      return fault(input, output, stored);
    } else if (call.oracle() != null && purpose != Trial.Purpose.RUNG) {
      return fault(input, output, oracleOn(input));
    }
    return reference.compare(
        key, kept -> isWhole(kept) ? fault(input, output, kept.text()) : faultInLong(output, kept));
  }

  /** Adds the input as text, and the command that repeats the run. */
  RunFault explain(String input, RunFault fault, String key, String described) {
    Answer recorded = context.reference().answer(key);
    String reference =
        fault.kind() == Cause.Kind.BUDGET && recorded != null
            ? " The reference takes " + Amounts.of(recorded.counts().steps()) + " steps on it."
            : "";
    String opening =
        fault.isStop()
            ? fault.text() + "\nThis was on " + described + "." + reference
            : "On " + described + ", your program " + fault.text();
    return fault.saying(opening + "\n" + shown(input) + "\n" + repeat(input, described));
  }

  private static String shown(String input) {
    if (input.isBlank()) {
      return "The input is empty.";
    }
    String text =
        input.length() <= LONGEST_INPUT_SHOWN
            ? "The input:\n" + input.indent(2)
            : "The input has %s characters, and begins:\n%s"
                .formatted(Amounts.exact(input.length()), (start(input) + " ...").indent(2));
    return text.stripTrailing();
  }

  private String repeat(String input, String described) {
    String java = "java " + shellWord(program.command());
    if (stored != null) {
      return "To repeat it, run: " + java + " < " + shellWord(described);
    } else if (input.length() <= START_OF_A_LONG_INPUT
        && input.matches("([ -~&&[^-]][ -~\\n]*)?")) {
      String format = input.replace("\\", "\\\\").replace("%", "%%").replace("\n", "\\n");
      return "To repeat it, run: printf " + shellWord(format) + " | " + java;
    }
    return input.length() <= LONGEST_INPUT_SHOWN
        ? "To repeat it, save the input as input.txt and run: " + java + " < input.txt"
        : "To repeat it in a debugger, run: tally debug";
  }

  private static String start(String input) {
    return input
        .substring(0, START_OF_A_LONG_INPUT)
        .lines()
        .limit(5)
        .collect(Collectors.joining("\n"));
  }

  private static String shellWord(String text) {
    return text.matches("[\\w./-]+") ? text : "'" + text.replace("'", "'\\''") + "'";
  }

  private OutputRules withCallsTolerance(OutputRules usual) {
    return call.tolerance() == 0 ? usual : usual.withTolerance(call.tolerance());
  }

  private int mostOutput(String key) {
    Answer recorded = context.reference().answer(key);
    if (!comparesText()
        || program.setup().validator() != null
        || (stored == null && recorded == null)) {
      return Program.MOST_OUTPUT_BYTES;
    }
    long length =
        stored != null ? stored.length() : lengthOf(Objects.requireNonNull(recorded).value());
    return (int) Math.min(Program.MOST_OUTPUT_BYTES, SPARE_OUTPUT + TIMES_THE_ANSWER * length);
  }

  @SuppressWarnings("unchecked") // The call is one from text to text.
  private String oracleOn(String input) {
    return ((Function<String, String>) Objects.requireNonNull(call.oracle())).apply(input);
  }

  /** The loose digest, which text has no use for, holds the output's length. */
  private ExpectedValue kept(String output) {
    boolean whole =
        output.length() <= LONGEST_KEPT
            || rules.hasTolerance()
            || program.setup().validator() != null;
    int end =
        whole
            ? output.length()
            : Math.max(
                0,
                Math.max(
                    output.lastIndexOf('\n', LONGEST_KEPT), output.lastIndexOf(' ', LONGEST_KEPT)));
    return new ExpectedValue(
        whole ? 0 : new OutputComparison(rules).digest(output),
        output.substring(0, end),
        output.length(),
        List.of(),
        "",
        List.of(),
        List.of(),
        false);
  }

  private static long lengthOf(ExpectedValue kept) {
    return kept.looseDigest();
  }

  private static boolean isWhole(ExpectedValue kept) {
    return kept.text().length() == lengthOf(kept);
  }

  private @Nullable String fault(String input, String output, String expected) {
    OutputValidator validator = program.setup().validator();
    if (validator == null) {
      return worded(new OutputComparison(rules).difference(output, expected));
    }
    OutputValidator.Verdict verdict =
        validator.judge(input, expected, output, rules.validatorArguments());
    if (verdict.fault() != null) {
      context.doubt(
          "The validator gave no verdict on an output, which so earned nothing: it "
              + verdict.fault()
              + ".");
      return "printed an answer that the exercise's validator could not judge. Check its form against the statement.";
    }
    String printed =
        output.isBlank()
            ? "It printed nothing." + flushHint()
            : "It printed " + ExpectedAnswers.text(output.strip(), START_OF_A_LONG_INPUT) + ".";
    return verdict.accepted()
        ? null
        : "printed a wrong answer.\n" + (verdict.message().isEmpty() ? printed : verdict.message());
  }

  private @Nullable String faultInLong(String output, ExpectedValue kept) {
    OutputComparison comparison = new OutputComparison(rules);
    if (comparison.digest(output) == kept.digest()) {
      return null;
    }
    OutputComparison.Difference early = comparison.difference(output, kept.text());
    return early != null && !early.pastTheEnd()
        ? worded(early)
        : "printed a wrong answer.\nIt is right up to line "
            + Amounts.exact(kept.text().lines().count())
            + ", and differs further on."
            + (output.length() < lengthOf(kept) ? flushHint() : "");
  }

  private @Nullable String worded(OutputComparison.@Nullable Difference difference) {
    return difference == null
        ? null
        : "printed a wrong answer.\n"
            + difference.text()
            + (difference.endsEarly() ? flushHint() : "");
  }

  private String flushHint() {
    return program.buffersOutput()
        ? "\nWhat a writer still holds at the end is lost. Call its flush() or close() last."
        : "";
  }
}
