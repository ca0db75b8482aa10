package tally.api;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiPredicate;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import tally.api.Operations.History;
import tally.api.Operations.Made;
import tally.api.Operations.Operation;
import tally.api.Operations.Parts;
import tally.api.Operations.Past;
import tally.api.Operations.Role;
import tally.api.Operations.Script;
import tally.api.Operations.Shaping;
import tally.api.shapes.Found;

/** The settings of one {@link Operations}. It is changed only while that is being made. */
final class OperationsDraft<S> {
  final IntFunction<S> constructor;
  final boolean takesSize;
  final Map<String, Operation<S>> operations = new LinkedHashMap<>();
  final Map<String, Script> families = new LinkedHashMap<>();
  final List<Class<? extends Exception>> exceptions = new ArrayList<>();
  final List<Call.Bound<History>> bounds = new ArrayList<>();
  final List<Call.CallLimit<History>> callLimits = new ArrayList<>();
  final List<String> withTwoRoles = new ArrayList<>();
  final Map<String, BiPredicate<Made, Past>> validators = new LinkedHashMap<>();
  @Nullable Generator<?> inputs;
  List<String> only = List.of();
  @Nullable IntFunction<String> source;
  @Nullable IntFunction<?> model;
  boolean forbidsLoitering;
  final List<Map.Entry<String, Found>> found = new ArrayList<>();
  Shaping shaping = new Shaping(false, List.of());

  OperationsDraft(IntFunction<S> constructor, boolean takesSize) {
    this.constructor = constructor;
    this.takesSize = takesSize;
  }

  void assign(Operation<S> old, Role role) {
    if (old.role() == Role.REMOVES && role == Role.NEEDS_AN_ITEM) {
      return; // A removal needs an item already.
    } else if (old.role() != Role.OTHER && (old.role() == Role.INSERTS) != (role == Role.INSERTS)) {
      withTwoRoles.add(old.name());
    }
    operations.put(
        old.name(),
        new Operation<>(old.name(), old.arguments(), old.invoker(), old.returns(), role));
  }

  Operation<S> named(String name) {
    Operation<S> operation = operations.get(name);
    if (operation == null) {
      throw new IllegalArgumentException("No operation named " + name + " has been added");
    }
    return operation;
  }

  Parts<S> parts() {
    return new Parts<>(
        constructor,
        takesSize,
        source,
        List.copyOf(operations.values()),
        new LinkedHashMap<>(families),
        only,
        model,
        List.copyOf(exceptions),
        List.copyOf(bounds),
        List.copyOf(callLimits),
        forbidsLoitering);
  }

  OperationsDraft<S> copy() {
    OperationsDraft<S> copy = new OperationsDraft<>(constructor, takesSize);
    copy.operations.putAll(operations);
    copy.families.putAll(families);
    copy.exceptions.addAll(exceptions);
    copy.bounds.addAll(bounds);
    copy.callLimits.addAll(callLimits);
    copy.withTwoRoles.addAll(withTwoRoles);
    copy.validators.putAll(validators);
    copy.inputs = inputs;
    copy.only = only;
    copy.shaping = shaping;
    copy.found.addAll(found);
    copy.source = source;
    copy.model = model;
    copy.forbidsLoitering = forbidsLoitering;
    return copy;
  }
}
