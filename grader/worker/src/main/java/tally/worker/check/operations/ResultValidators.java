package tally.worker.check.operations;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;
import tally.api.Operations;
import tally.api.Operations.Made;
import tally.api.Operations.Past;
import tally.worker.check.Thrown;

/** Puts the results of a sequence to the validators of their operations, in order. */
final class ResultValidators implements Past {
  private final List<Made> calls = new ArrayList<>();
  private final Map<@Nullable Object, Integer> timesHeld = new LinkedHashMap<>();

  /**
   * A result that was refused.
   *
   * @param reason null when the validator gave none
   */
  record Invalid(int index, @Nullable String reason) {}

  private ResultValidators() {}

  static <S> @Nullable Invalid firstIn(
      SequenceRun<S> run, Map<String, BiPredicate<Made, Past>> validators) {
    ResultValidators past = new ResultValidators();
    for (int i = 0; i < run.results().size() && !validators.isEmpty(); i++) {
      Step<S> step = run.steps().get(i);
      Object result = run.results().get(i);
      if (result instanceof Thrown) {
        continue;
      }
      Made call = new Made(step.operation().name(), Arrays.asList(step.arguments()), result);
      try {
        if (!validators.getOrDefault(call.name(), (any, before) -> true).test(call, past)) {
          return new Invalid(i, null);
        }
      } catch (AssertionError | RuntimeException e) {
        return new Invalid(
            i, e instanceof AssertionError ? e.getMessage() : "reading it threw " + e);
      }
      past.add(call, step.operation().role());
    }
    return null;
  }

  private void add(Made call, Operations.Role role) {
    calls.add(call);
    if (role == Operations.Role.INSERTS && !call.arguments().isEmpty()) {
      timesHeld.merge(call.arguments().get(0), 1, Integer::sum);
    } else if (role == Operations.Role.REMOVES) {
      timesHeld.computeIfPresent(call.result(), (item, times) -> times == 1 ? null : times - 1);
    }
  }

  @Override
  public List<Made> calls() {
    return Collections.unmodifiableList(calls);
  }

  @Override
  public Set<@Nullable Object> items() {
    return Collections.unmodifiableSet(timesHeld.keySet());
  }
}
