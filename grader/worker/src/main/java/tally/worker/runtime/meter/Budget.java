package tally.worker.runtime.meter;

/**
 * What one run of submitted code may use.
 *
 * @param depth nested calls
 * @param allocation array slots and objects, in all
 */
public record Budget(long steps, int depth, long allocation) {}
