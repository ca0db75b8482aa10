package tally.engine.course;

import java.util.List;
import org.jspecify.annotations.Nullable;
import tally.protocol.source.TextFile;

/**
 * A right, wrong or slow solution that tests an exercise.
 *
 * @param verdict null while {@code verdicts.json} gives it none
 */
public record KnownSolution(String name, List<TextFile> files, @Nullable ExpectedResult verdict) {}
