package tally.worker.link;

import java.util.List;
import tally.protocol.job.Classes;
import tally.protocol.source.Problem;

/**
 * A solution and checks that can be loaded together.
 *
 * @param problems the signatures that are wrong or missing
 * @param runnable false when nothing that the checks use is there
 */
public record LinkedSolution(
    Classes solution, Classes checks, List<Problem> problems, boolean runnable) {}
