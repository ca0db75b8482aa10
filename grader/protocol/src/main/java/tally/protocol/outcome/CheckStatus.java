package tally.protocol.outcome;

/** How a check ended. A skipped check earns nothing. */
public enum CheckStatus {
  PASSED,
  PARTIAL,
  FAILED,
  SKIPPED
}
