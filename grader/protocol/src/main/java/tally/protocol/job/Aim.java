package tally.protocol.job;

/** Why a solution is put to its checks. */
public enum Aim {
  GRADE,
  /** All that matters is whether any check with points fails. */
  FIRST_FAILURE,
  /** A check goes on past the random inputs that fail, and fails only if that is no luck. */
  COUNT_CATCHES
}
