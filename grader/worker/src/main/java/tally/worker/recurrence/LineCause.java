package tally.worker.recurrence;

import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import tally.protocol.outcome.LineSteps;
import tally.protocol.source.Location;
import tally.worker.runtime.meter.MeterReading;

/**
 * Why a line costs what it does, in words that follow its location.
 *
 * @param inCall such as ", in Arrays.sort"; empty when no library call takes most of its steps
 * @param advice a further line about a price that a student could not guess, or empty
 */
public record LineCause(String inCall, String advice) {
  private static final String JOINING = "string +";
  private static final Pattern SORT = Pattern.compile(".*\\.(sort|sorted|parallelSort)");

  public static LineCause of(MeterReading reading, Location line) {
    if (reading.printing().contains(line)) {
      return new LineCause(
          "", "\nIt looks like a leftover debugging print. Printing counts as work, so remove it.");
    }
    return reading.lines().stream()
        .filter(steps -> steps.location().equals(line))
        .findFirst()
        .map(LineSteps::libraryCall)
        .map(LineCause::ofCall)
        .orElse(new LineCause("", ""));
  }

  /** The lines whose advice is to do without their work. */
  public static Set<Location> avoidable(MeterReading reading) {
    return reading.lines().stream()
        .filter(
            line ->
                JOINING.equals(line.libraryCall()) || reading.printing().contains(line.location()))
        .map(LineSteps::location)
        .collect(Collectors.toSet());
  }

  private static LineCause ofCall(String call) {
    return switch (call) {
      case JOINING ->
          new LineCause(
              ", in joining strings with +",
              "\nEach + copies the whole string. Append to one StringBuilder instead.");
      case "Record.equals" ->
          new LineCause(
              ", in comparing records (a list's contains or indexOf compares each item)", "");
      default ->
          new LineCause(
              ", in " + call,
              SORT.matcher(call).matches()
                  ? "\nA library sort is counted as n log n steps, even when its input is partly in order"
                      + " and the JDK would be quicker."
                  : "");
    };
  }
}
