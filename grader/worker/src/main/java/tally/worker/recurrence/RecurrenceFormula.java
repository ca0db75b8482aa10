package tally.worker.recurrence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tally.protocol.outcome.Recurrence;
import tally.worker.growth.Rate;

/** Writes a recurrence and solves it. */
record RecurrenceFormula(Split split, Rate work) {
  Recurrence recurrence(@Nullable String method) {
    Integer shrink = split instanceof Split.Even even ? Integer.valueOf(even.shrink()) : null;
    String text = "T(n) = " + calls() + " + " + theta(work);
    if (split instanceof Split.Irregular) {
      text +=
          split == Split.Irregular.UNEVEN ? ", with uneven splits" : ", with c constant on average";
    }
    return new Recurrence(split.calls(), shrink, (int) work.exponent(), work.logs(), text, method);
  }

  /** The order of T(n); null where the input decides it. */
  @Nullable Rate order() {
    if (split == Split.Irregular.UNEVEN) {
      return null;
    } else if (split.subtracts()) {
      return split.calls() > 1 ? Rate.EXPONENTIAL : new Rate(work.exponent() + 1, work.logs());
    }
    double leaves = leavesExponent();
    return leaves > work.exponent()
        ? new Rate(leaves, 0)
        : new Rate(work.exponent(), work.logs() + (leaves == work.exponent() ? 1 : 0));
  }

  @Nullable String solution() {
    Rate order = order();
    if (order == null) {
      return work.equals(Rate.LINEAR)
          ? "Θ(n log n) while the splits are fairly even, Θ(n^2) when they are lopsided"
          : null;
    } else if (order.isExponential()) {
      return "exponential in n: the calls multiply on each of about n levels";
    } else if (split.subtracts() || split instanceof Split.Irregular) {
      return theta(order)
          + ": the levels grow in number with "
          + (split.subtracts() ? "n" : "log n");
    }
    int side = 1 + (int) Math.signum(leavesExponent() - work.exponent());
    String theorem =
        split instanceof Split.Even even
            ? String.format(
                Locale.ROOT,
                ", by the master theorem with a %c b^d (%d %1$c %d^%.0f)",
                "<=>".charAt(side),
                even.calls(),
                even.shrink(),
                work.exponent())
            : "";
    List<String> reasons =
        List.of(
            "the top call does most of the work",
            "every level does about the same work",
            "the leaves do most of the work");
    return theta(order) + theorem + ": " + reasons.get(side);
  }

  /** The p of Akra and Bazzi, to three places: the parts' p-th powers add up to 1. */
  private double leavesExponent() {
    double low = 0;
    for (double step = 16; step > 1e-9; step /= 2) {
      double next = low + step;
      if (split.parts().stream().mapToDouble(part -> Math.pow(part.value(), next)).sum() >= 1) {
        low = next;
      }
    }
    return Math.round(low * 1000) / 1000.0;
  }

  private String calls() {
    List<String> sizes = new ArrayList<>();
    for (Split.Fraction part : split.parts()) {
      sizes.add((part.numerator() == 1 ? "" : part.numerator()) + "n/" + part.denominator());
    }
    if (split instanceof Split.Subtractive subtractive) {
      subtractive.amounts().forEach(amount -> sizes.add("n - " + amount));
    } else if (split instanceof Split.Irregular irregular) {
      sizes.addAll(irregular.sizes());
    }
    return sizes.stream()
        .distinct()
        .map(size -> times(Collections.frequency(sizes, size)) + "T(" + size + ")")
        .collect(Collectors.joining(" + "));
  }

  private static String times(int count) {
    return count == 1 ? "" : count + " ";
  }

  private static String theta(Rate order) {
    return Recurrence.stored("Θ(" + order + ")");
  }
}
