package tally.worker.check.operations;

import org.jspecify.annotations.Nullable;
import tally.api.Operations.Operation;

/** One call of a sequence. */
record Step<S>(Operation<S> operation, @Nullable Object[] arguments) {}
