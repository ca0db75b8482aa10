/**
 * Folders and archives as one kind of read-only tree, within limits. Nothing is unpacked to disk.
 */
@NullMarked
package tally.engine.intake.tree;

import org.jspecify.annotations.NullMarked;
