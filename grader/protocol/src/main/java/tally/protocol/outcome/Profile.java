package tally.protocol.outcome;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a cost check's steps went.
 *
 * @param lines the steps of each line on the largest input of the costliest family
 */
public record Profile(
    @Nullable GrowthTarget target,
    @Nullable Recursion recursion,
    @Nullable Recursion referenceRecursion,
    List<LineSteps> lines) {}
