package tally.engine.model;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tally.protocol.job.Survey;
import tally.protocol.source.TextFile;

/**
 * What {@code tally cost} found of one method.
 *
 * @param file its path as the user gave it
 * @param found null if it could not be measured
 * @param notes what could not be made, run or decided, and what would help
 * @param sources the solution's files, its own first
 */
public record MethodCost(
    String file,
    String name,
    String signature,
    Survey.@Nullable Found found,
    List<String> assumptions,
    List<String> notes,
    List<TextFile> sources) {}
