package tally.protocol.job;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** The outline of a class to hand in: all that checks can link to, and none of its code. */
public record Outline(
    int access,
    String name,
    @Nullable String signature,
    String superName,
    List<String> interfaces,
    List<Member> members) {}
