/** The functions of prices.txt. Rewritten code calls them while it runs. */
@NullMarked
package tally.engine.library.price;

import org.jspecify.annotations.NullMarked;
