/** Shows Tally's verdicts as JUnit tests, and hands a failing check to a debugger. */
@NullMarked
package tally.cli.ide;

import org.jspecify.annotations.NullMarked;
