package tally.worker.check;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tally.protocol.outcome.Measurement;
import tally.protocol.outcome.Profile;

/** A climb that the running check has started, as it is needed once the check's code has ended. */
public interface StartedClimb {
  /** Ends a passing check's climb, going on only while that may still show a recurrence. */
  void finish();

  /** Runs the reference on the remaining sizes, so that any student can be compared with it. */
  void recordToTop();

  List<Measurement> measurements();

  List<String> familyNames();

  /** Whether it bounds a cost on random inputs, which the check did not pick out by name. */
  boolean leavesCostToChance();

  /** Whether the check failed on this climb. */
  boolean wasBlamed();

  /** Describes the family that failed, or else the one whose own work grows fastest. */
  @Nullable Profile profile();
}
