package tally.protocol.outcome;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a cost check's steps went.
 *
 * @param lines the steps of each line on the largest input of the costliest family
 * @param complexity the order measured for the failing assertion, or else for the first
 */
public record Profile(
    @Nullable GrowthTarget target,
    @Nullable Recursion recursion,
    @Nullable Recursion referenceRecursion,
    List<LineSteps> lines,
    @Nullable Complexity complexity,
    @Nullable CountsOverBound overBound) {}
