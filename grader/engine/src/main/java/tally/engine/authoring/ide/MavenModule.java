package tally.engine.authoring.ide;

import java.util.List;

/**
 * One folder of a kit or course, as Maven sees it. Paths are relative to that folder.
 *
 * @param isExercise false for a course's shared lib/ or given/, which has no tests
 * @param modules the folders of the other modules that it uses
 */
record MavenModule(
    String folder,
    boolean isExercise,
    List<String> sources,
    List<String> checks,
    List<String> jars,
    List<String> modules) {}
