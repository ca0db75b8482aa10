/** Decodes text and CSV files, makes text safe to print, and suggests spellings. */
@NullMarked
package tally.engine.text;

import org.jspecify.annotations.NullMarked;
