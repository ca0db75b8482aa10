/**
 * The worker JVM's entry point, request loop and heartbeat, which take each job through the
 * packages below.
 */
@NullMarked
package tally.worker;

import org.jspecify.annotations.NullMarked;
