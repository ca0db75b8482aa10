package tally.protocol.job;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A method, constructor or field of a reference class, without its code.
 *
 * @param constant a compile-time constant's value as text, which checks inline
 * @param display the declaration as a student would write it
 */
public record Member(
    int access,
    String name,
    String descriptor,
    @Nullable String signature,
    List<String> exceptions,
    @Nullable String constant,
    String display) {
  public boolean isMethod() {
    return descriptor.startsWith("(");
  }
}
