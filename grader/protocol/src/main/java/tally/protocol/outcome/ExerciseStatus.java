package tally.protocol.outcome;

/** How far an exercise got. */
public enum ExerciseStatus {
  GRADED,
  MISSING,
  COMPILE_ERROR,
  WRONG_SIGNATURE,
  GRADER_ERROR
}
