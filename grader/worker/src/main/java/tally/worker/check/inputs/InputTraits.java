package tally.worker.check.inputs;

import java.lang.reflect.Array;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import tally.api.Source;

/**
 * What all the inputs of a family have in common, such as two operands of equal length. A shrunk
 * input keeps that, so that it is one that the check is about.
 */
final class InputTraits {
  private final Set<String> common;

  /** Takes inputs of several sizes. */
  InputTraits(List<?> samples) {
    common = traits(samples.get(0));
    samples.forEach(sample -> common.retainAll(traits(sample)));
    // Where a length never varies, it says nothing that all of them are odd or even.
    if (samples.stream().map(InputTraits::lengths).distinct().count() < 4) {
      common.removeIf(trait -> trait.contains("%"));
    }
  }

  boolean holdFor(Object input) {
    return traits(input).containsAll(common);
  }

  private static Set<String> traits(@Nullable Object input) {
    List<Integer> lengths = lengths(input);
    Set<String> traits = new HashSet<>();
    for (int i = 0; i < lengths.size(); i++) {
      int length = lengths.get(i);
      traits.add(i + " % 2 = " + length % 2);
      if (Integer.bitCount(length) == 1) {
        traits.add(i + " % its highest bit = 0");
      }
      for (int j = 0; j < i; j++) {
        int other = lengths.get(j);
        traits.add(i + " vs " + j + " = " + Integer.compare(length, other));
        traits.add(i + (length >= other ? " >= " : " < ") + j);
        traits.add(i + (length <= other ? " <= " : " > ") + j);
      }
    }
    return traits;
  }

  /** The lengths of the input, or of those of its components that have one. */
  private static List<Integer> lengths(@Nullable Object input) {
    List<Integer> lengths = new ArrayList<>();
    List<@Nullable Object> parts =
        input instanceof Record record
            ? Source.components(record)
            : Collections.singletonList(input);
    for (Object part : parts) {
      if (part instanceof Collection<?> items) {
        lengths.add(items.size());
      } else if (part instanceof CharSequence text) {
        lengths.add(text.length());
      } else if (part != null && part.getClass().isArray()) {
        lengths.add(Array.getLength(part));
      }
    }
    return lengths;
  }
}
