/** Packs the students' pages into a zip that their course site takes back. */
@NullMarked
package tally.engine.export.feedback;

import org.jspecify.annotations.NullMarked;
