/**
 * What an exercise's checks import. Checks are JUnit Jupiter tests; one that wants generated inputs
 * takes an {@link tally.api.Inputs} parameter, and one that judges cost takes a {@link
 * tally.api.Ladder}.
 */
@NullMarked
package tally.api;

import org.jspecify.annotations.NullMarked;
