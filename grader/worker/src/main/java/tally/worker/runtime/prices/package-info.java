/** Works out what a JDK call costs, when instrumented code makes it. */
@NullMarked
package tally.worker.runtime.prices;

import org.jspecify.annotations.NullMarked;
