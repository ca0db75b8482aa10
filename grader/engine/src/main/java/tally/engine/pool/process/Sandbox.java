package tally.engine.pool.process;

/** Whether workers run inside bubblewrap. */
public enum Sandbox {
  /** Where it works. */
  AUTO,
  /** Or not at all. */
  REQUIRE,
  OFF
}
