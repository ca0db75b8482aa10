/**
 * Reads the tables that say what to do with each JDK member: prices.txt, pins.txt, access.txt and
 * routes.txt.
 */
@NullMarked
package tally.worker.instrument.tables;

import org.jspecify.annotations.NullMarked;
