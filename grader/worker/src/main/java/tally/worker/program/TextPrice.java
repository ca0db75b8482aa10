package tally.worker.program;

import java.util.Set;
import java.util.regex.Pattern;
import tally.protocol.source.Location;
import tally.worker.runtime.meter.Meter;
import tally.worker.runtime.meter.ProgramMeter;

/**
 * Makes reading and printing cost the same however they are done. During a run they may take an
 * allowance on top of the budget. After it their steps are taken back, and each token has one
 * price.
 */
final class TextPrice {
  private static final long STEPS_A_TOKEN = 30;

  /** Each further byte of a token costs a step. A number's digits cost nothing more. */
  private static final int BYTES_IN_A_TOKEN = 24;

  /** Above the dearest way: a Scanner that asks {@code hasNext} before each single digit. */
  private static final long MOST_STEPS_A_BYTE = 150;

  private static final long STEPS_TO_OPEN_STREAMS = 100_000;

  /** For output that has been paid for, and still waits in a buffer. */
  private static final long STEPS_IN_BUFFERS = 10_000_000;

  private static final Pattern TEXT_CALL =
      Pattern.compile(
          "(new )?(Scanner|\\w*Tokenizer|\\w*(Reader|Writer|InputStream|OutputStream)|PrintStream|IO)(\\..*)?"
              + "|(Integer|Long|Double|Float)\\.(parse.*|valueOf|toString)|String\\.(split|trim|strip|format|formatted|valueOf)");
  private static final Pattern BUILDS_A_TOKEN =
      Pattern.compile("String(Builder|Buffer)\\.(append.*|toString)|new String");

  private final long budget = Meter.swapStepLimit(Long.MAX_VALUE);
  private long bytes;
  private long price;
  private int tokenLength;

  /** Notes text that the program is given or has printed. */
  void add(byte[] text, int from, int to) {
    for (int at = from; at < to; at++) {
      tokenLength = OutputComparison.isBlank(text[at]) ? 0 : tokenLength + 1;
      price += tokenLength == 1 ? STEPS_A_TOKEN : tokenLength > BYTES_IN_A_TOKEN ? 1 : 0;
    }
    bytes += to - from;
    Meter.swapStepLimit(Math.max(budget, budget + STEPS_IN_BUFFERS + MOST_STEPS_A_BYTE * bytes));
  }

  /** Ends a run that was not stopped, and stops it if it is over its budget after all. */
  void settle(Set<Location> textLines) {
    ProgramMeter.reprice(
        textLines,
        (line, call) ->
            TEXT_CALL.matcher(call).matches()
                || (textLines.contains(line) && BUILDS_A_TOKEN.matcher(call).matches()),
        STEPS_TO_OPEN_STREAMS + MOST_STEPS_A_BYTE * bytes,
        price);
    ProgramMeter.holdTo(budget);
  }
}
