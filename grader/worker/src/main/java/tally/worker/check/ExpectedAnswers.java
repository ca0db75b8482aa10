package tally.worker.check;

import org.jspecify.annotations.Nullable;
import tally.protocol.job.ExpectedValue;
import tally.worker.check.values.ValueComparer;

/**
 * Keeps a series of right answers, and words how a solution's differs. Each may be a {@link
 * Thrown}.
 */
public final class ExpectedAnswers {
  private static final int LONGEST_AT_A_GLANCE = 60;

  /** The parts, over a whole series of answers, among which a first difference can be found. */
  public static final int USUAL_PARTS = 60_000;

  private static final int MOST_PARTS = 10_000;
  private static final int LEAST_PARTS = 300;
  private static final int MOST_PARTS_AT_HAND = 4_000_000;

  private final CheckContext context;
  private final ValueComparer comparer;
  private final ValueComparer quiet;
  private int partsLeft;
  private int answersKept;
  private long realsKept;

  /** Every double and float in an answer may be off by the relative {@code error}. */
  public ExpectedAnswers(CheckContext context, int parts, double error) {
    this.partsLeft = parts;
    this.context = context;
    this.comparer = context.comparer().within(error);
    this.quiet =
        new ValueComparer(context.solution().exceptions()::isSubmitted, doubt -> {}).within(error);
  }

  public static String text(@Nullable Object value, int length) {
    return ValueComparer.text(value, length);
  }

  /** The reference's answer, to be kept. {@code detailed} keeps enough to find a difference. */
  public ExpectedValue record(@Nullable Object answer, boolean detailed) {
    if (answer instanceof Thrown thrown) {
      return thrown.asExpected();
    }
    int parts = detailed ? Math.max(LEAST_PARTS, Math.min(MOST_PARTS, partsLeft)) : 0;
    ValueComparer.Description described = comparer.describe(answer, parts);
    if (described.unreadable() != null) {
      context.refuse(
          "Tally cannot compare answers that hold "
              + described.unreadable()
              + ". Have the call return what matters as numbers, lists or records, or judge the answer with validatedBy.");
    }
    answersKept++;
    realsKept += described.expected().reals().size();
    partsLeft -= described.expected().codes().length() / 2;
    return described.expected();
  }

  /** Whether answers were kept, and a tolerance found nothing in them to apply to. */
  public boolean heldNoReals() {
    return answersKept > 0 && realsKept == 0;
  }

  /** An answer of an oracle or a model, which is at hand and is not kept. */
  public ExpectedValue describe(@Nullable Object answer) {
    return answer instanceof Thrown thrown
        ? thrown.asExpected()
        : quiet.describe(answer, MOST_PARTS_AT_HAND).expected();
  }

  /** Whether the answer is the expected one, beyond doubt. */
  public boolean isPlainly(@Nullable Object answer, ExpectedValue expected) {
    return answer instanceof Thrown thrown
        ? thrown.asExpected().equals(expected)
        : quiet.isSame(answer, expected);
  }

  /** Null for a right answer. Otherwise words such as "returned 7; expected 707." */
  public @Nullable String mismatch(String verb, @Nullable Object answer, ExpectedValue expected) {
    if (answer instanceof Thrown thrown) {
      return isPlainly(answer, expected)
          ? null
          : context.solution().exceptions().describe(thrown.exception()).text()
              + "\nexpected "
              + (expected.text().isEmpty() ? "an answer" : expected.text());
    }
    String difference = expected.thrown() ? "" : comparer.difference(answer, expected);
    if (difference == null) {
      return null;
    }
    String actual = text(answer, ValueComparer.LONGEST_TEXT);
    String wanted = expected.text();
    if (actual.equals(wanted)
        || (wanted.length() > ValueComparer.LONGEST_TEXT && !difference.isEmpty())) {
      return (verb.equals("returned") ? verb : "gave")
          + " a wrong answer. "
          + (difference.isEmpty() ? "It begins rightly, and differs further on." : difference);
    } else if (actual.length() + wanted.length() < LONGEST_AT_A_GLANCE) {
      return verb + " " + actual + "; expected " + wanted + ".";
    }
    boolean atAGlance = wanted.length() <= LONGEST_AT_A_GLANCE || difference.isEmpty();
    return verb + " " + actual + "\nexpected " + wanted + (atAGlance ? "" : "\n" + difference);
  }
}
