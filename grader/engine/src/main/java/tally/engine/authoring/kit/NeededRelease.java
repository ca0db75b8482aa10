package tally.engine.authoring.kit;

import java.nio.ByteBuffer;
import java.util.Map;
import java.util.stream.Stream;
import tally.protocol.job.JavaRelease;
import tally.protocol.job.PreparedExercise;
import tally.protocol.util.JarContents;

/** Finds the oldest Java that can run an exercise, from the versions of its class files. */
final class NeededRelease {
  private static final int VERSION_OFFSET = 6;
  private static final int VERSION_OF_RELEASE_ZERO = 44;

  private NeededRelease() {}

  static int of(PreparedExercise exercise) {
    Stream<byte[]> own =
        Stream.of(
                exercise.checks().classes(),
                exercise.checks().libraryClasses(),
                exercise.givenClasses())
            .flatMap(classes -> classes.byName().values().stream());
    Stream<byte[]> inJars =
        Stream.of(exercise.checks().libraryJars(), exercise.givenJars())
            .flatMap(jars -> jars.values().stream())
            .flatMap(jar -> JarContents.of(jar, "A jar").entrySet().stream())
            .filter(file -> file.getKey().matches("(?!META-INF/)[^-]*\\.class"))
            .map(Map.Entry::getValue);
    return Stream.concat(own, inJars)
        .filter(bytes -> bytes.length > VERSION_OFFSET + 1)
        .mapToInt(
            bytes -> ByteBuffer.wrap(bytes).getShort(VERSION_OFFSET) - VERSION_OF_RELEASE_ZERO)
        // The reference has just passed here, so no check loads a class that is newer still.
        .filter(release -> release <= JavaRelease.RUNNING)
        .reduce(JavaRelease.OLDEST, Math::max);
  }
}
