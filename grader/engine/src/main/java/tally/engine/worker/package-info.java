/** The worker JVM: it compiles, instruments and runs submitted code for the parent. */
@NullMarked
package tally.engine.worker;

import org.jspecify.annotations.NullMarked;
