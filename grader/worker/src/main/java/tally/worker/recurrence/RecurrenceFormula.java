package tally.worker.recurrence;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;
import tally.api.Growth;
import tally.protocol.outcome.Recurrence;

/** Writes a recurrence and solves it. */
record RecurrenceFormula(Split split, GrowthOrder work) {
  Recurrence recurrence(@Nullable String method) {
    Integer shrink = split instanceof Split.Even even ? Integer.valueOf(even.shrink()) : null;
    String text = "T(n) = " + calls() + " + " + theta(work.exponent(), work.logs());
    if (split instanceof Split.Uneven) {
      text += ", with uneven splits";
    } else if (split instanceof Split.LosesSome || split instanceof Split.LosesAShare) {
      text += ", with c constant on average";
    }
    return new Recurrence(split.calls(), shrink, work.exponent(), work.logs(), text, method);
  }

  @Nullable String solution() {
    if (split instanceof Split.Even even) {
      return byMasterTheorem(even.calls(), even.shrink());
    } else if (split instanceof Split.Parts parts) {
      return byAkraBazzi(parts.parts());
    } else if (split instanceof Split.LosesAShare) {
      return theta(0, 1) + ": the levels grow in number with log n";
    } else if (split.subtracts()) {
      return split.calls() > 1
          ? "exponential in n: the calls multiply on each of about n levels"
          : theta(work.exponent() + 1, work.logs()) + ": the levels grow in number with n";
    }
    return work.equals(new GrowthOrder(1, 0))
        ? "Θ(n log n) while the splits are fairly even, Θ(n^2) when they are lopsided"
        : null;
  }

  private String calls() {
    List<String> sizes = new ArrayList<>();
    if (split instanceof Split.Even even) {
      sizes.addAll(Collections.nCopies(even.calls(), "n/" + even.shrink()));
    } else if (split instanceof Split.Parts parts) {
      for (Split.Fraction part : parts.parts()) {
        sizes.add((part.numerator() == 1 ? "" : part.numerator()) + "n/" + part.denominator());
      }
    } else if (split instanceof Split.Subtractive subtractive) {
      subtractive.amounts().forEach(amount -> sizes.add("n - " + amount));
    } else if (split.calls() == 1) {
      sizes.add(split.subtracts() ? "n - c" : "n/c");
    } else {
      sizes.addAll(List.of("k", "n - k"));
    }
    return sizes.stream()
        .distinct()
        .map(size -> times(Collections.frequency(sizes, size)) + "T(" + size + ")")
        .collect(Collectors.joining(" + "));
  }

  private static String times(int count) {
    return count == 1 ? "" : count + " ";
  }

  private String byMasterTheorem(int calls, int shrink) {
    int order = Long.compare(calls, Math.round(Math.pow(shrink, work.exponent())));
    String sign = order > 0 ? ">" : order == 0 ? "=" : "<";
    return String.format(
        Locale.ROOT,
        "%s, by the master theorem with a %s b^d (%d %s %d^%d): %s",
        bound(order, Math.log(calls) / Math.log(shrink)),
        sign,
        calls,
        sign,
        shrink,
        work.exponent(),
        reason(order));
  }

  private String byAkraBazzi(List<Split.Fraction> parts) {
    double low = 0;
    double high = 32;
    while (high - low > 1e-9) {
      double middle = (low + high) / 2;
      if (parts.stream().mapToDouble(part -> Math.pow(part.value(), middle)).sum() > 1) {
        low = middle;
      } else {
        high = middle;
      }
    }
    int order = Math.abs(low - work.exponent()) < 1e-6 ? 0 : Double.compare(low, work.exponent());
    return bound(order, low) + ": " + reason(order);
  }

  /** {@code order} compares the leaves' exponent with that of the own work. */
  private String bound(int order, double leaves) {
    return order > 0
        ? theta(Math.round(leaves * 1000) / 1000.0, 0)
        : theta(work.exponent(), work.logs() + (order == 0 ? 1 : 0));
  }

  private static String reason(int order) {
    if (order == 0) {
      return "every level does about the same work";
    }
    return order > 0 ? "the leaves do most of the work" : "the top call does most of the work";
  }

  private static String theta(double exponent, int logs) {
    return "Θ(" + new Growth(exponent, logs, 0) + ")";
  }
}
