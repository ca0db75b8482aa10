package tally.api;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import tally.api.Generator.Maker;
import tally.api.shapes.Found;
import tally.api.shapes.ShapedRandom;
import tally.api.values.BuiltInput;

/**
 * The operations of a data structure of type {@code S}. The grader makes sequences of them, and
 * compares each result with the reference's. It is immutable: each method returns a new one.
 */
public final class Operations<S> {
  /** A method with two arguments whose result is compared. */
  @FunctionalInterface
  public interface Returning2<S, A, B> {
    @Nullable Object apply(S structure, A first, B second);
  }

  /** A void method with two arguments. */
  @FunctionalInterface
  public interface Void2<S, A, B> {
    void accept(S structure, A first, B second);
  }

  /** A method with any arguments. It returns null where the method is void. */
  @FunctionalInterface
  public interface Invoker<S> {
    @Nullable Object invoke(S structure, @Nullable Object[] arguments);
  }

  /** Makes one sequence of size n, with no other source of chance than {@code random}. */
  @FunctionalInterface
  public interface Script {
    void run(Calls calls, Random random, int n);
  }

  /** What a {@link Script} makes its calls through. */
  public interface Calls {
    /** Calls the named operation with these arguments. */
    void call(String name, @Nullable Object... arguments);
  }

  /** What a sequence has done so far, for a limit to depend on. */
  public interface History {
    /** The size of the sequence, which {@link #ofSize} hands to the constructor. */
    int n();

    /** The items held now: insertions less removals. It is n if no operation inserts. */
    int size();

    /** The calls so far to the named operations, or to all of them if none is named. */
    long calls(String... names);
  }

  /** A call that was made, and what it returned. */
  public record Made(String name, List<@Nullable Object> arguments, @Nullable Object result) {}

  /** What came before a call whose result is being validated. */
  public interface Past {
    /** The earlier calls, in order, less any that threw. */
    List<Made> calls();

    /**
     * The first arguments of the inserting calls, less the results of the removing ones. An item
     * that was inserted twice stays until it has been removed twice.
     */
    Set<@Nullable Object> items();
  }

  /** What an operation does to the number of items. */
  @API(status = INTERNAL)
  public enum Role {
    INSERTS,
    REMOVES,
    /** It leaves the number as it is, and needs it to be 1 or more. */
    NEEDS_AN_ITEM,
    OTHER
  }

  /** One operation, for the grader to read. */
  @API(status = INTERNAL)
  public record Operation<S>(
      String name,
      Maker<@Nullable Object[]> arguments,
      Invoker<S> invoker,
      boolean returns,
      Role role) {}

  /** What was set, for the grader to read. */
  @API(status = INTERNAL)
  public record Parts<S>(
      IntFunction<S> constructor,
      boolean takesSize,
      @Nullable IntFunction<String> source,
      List<Operation<S>> operations,
      Map<String, Script> families,
      List<String> only,
      @Nullable IntFunction<?> model,
      List<Class<? extends Exception>> exceptions,
      List<Call.Bound<History>> bounds,
      List<Call.CallLimit<History>> callLimits,
      boolean forbidsLoitering) {}

  /** Whether shapes are added, and which families are left out, for the grader to read. */
  @API(status = INTERNAL)
  public record Shaping(boolean isShaped, List<String> without) {}

  private final OperationsDraft<S> draft;

  private Operations(OperationsDraft<S> draft) {
    this.draft = draft;
  }

  /** For a structure that starts empty: {@code on(RingDeque<Integer>::new)}. */
  public static <S> Operations<S> on(Supplier<S> constructor) {
    return new Operations<>(new OperationsDraft<>(n -> constructor.get(), false));
  }

  /** For a structure that is made with the sequence's size: {@code ofSize(UnionFind::new)}. */
  public static <S> Operations<S> ofSize(IntFunction<S> constructor) {
    return new Operations<>(new OperationsDraft<>(constructor, true));
  }

  /**
   * For a structure that is built from an input and then queried: {@code builtFrom(WORDS,
   * Finder::new)}. The sequences are run on each of the generator's families.
   */
  public static <I, S> Operations<S> builtFrom(Generator<I> inputs, Function<I, S> constructor) {
    OperationsDraft<S> built =
        new OperationsDraft<>(n -> constructor.apply(inputOf(inputs)), false);
    built.inputs = inputs;
    return new Operations<>(built);
  }

  /**
   * The input that the structure was {@link #builtFrom}, for a maker of arguments, a script, a
   * validator or a model. The generator gives its type.
   */
  public static <I> I inputOf(Generator<I> inputs) {
    return cast(
        Objects.requireNonNull(
            BuiltInput.current(), "inputOf works only within a sequence of builtFrom operations"));
  }

  /**
   * The Java that makes the structure, where it is not {@code new Name()} or {@code new Name(n)}.
   */
  public Operations<S> shownAs(IntFunction<String> construction) {
    return with(copy -> copy.source = construction);
  }

  /** Adds a method whose result is compared. */
  public Operations<S> add(String name, Function<S, ?> method) {
    return added(name, true, (structure, none) -> method.apply(structure));
  }

  /** Adds a method whose result is compared, with a maker of its argument. */
  public <A> Operations<S> add(String name, Maker<A> argument, BiFunction<S, A, ?> method) {
    return added(
        name, true, (structure, given) -> method.apply(structure, cast(given[0])), argument);
  }

  public <A, B> Operations<S> add(
      String name, Maker<A> first, Maker<B> second, Returning2<S, A, B> method) {
    return added(
        name,
        true,
        (structure, given) -> method.apply(structure, cast(given[0]), cast(given[1])),
        first,
        second);
  }

  /** Adds a void method. */
  public Operations<S> addVoid(String name, Consumer<S> method) {
    return addedVoid(name, (structure, none) -> method.accept(structure));
  }

  public <A> Operations<S> addVoid(String name, Maker<A> argument, BiConsumer<S, A> method) {
    return addedVoid(
        name, (structure, given) -> method.accept(structure, cast(given[0])), argument);
  }

  public <A, B> Operations<S> addVoid(
      String name, Maker<A> first, Maker<B> second, Void2<S, A, B> method) {
    return addedVoid(
        name,
        (structure, given) -> method.accept(structure, cast(given[0]), cast(given[1])),
        first,
        second);
  }

  /** Adds a method with more arguments, or with ones that depend on each other, such as a range. */
  public Operations<S> addWithArguments(
      String name, Maker<@Nullable Object[]> arguments, Invoker<S> method) {
    return added(new Operation<>(name, arguments, method, true, Role.OTHER));
  }

  /** Names the operations that add one item. */
  public Operations<S> inserting(String... names) {
    return withRole(Role.INSERTS, names);
  }

  /** Names the operations that take one item out. They are not called on an empty structure. */
  public Operations<S> removing(String... names) {
    return withRole(Role.REMOVES, names);
  }

  /** Names other operations, such as {@code peek}, that are not called on an empty structure. */
  public Operations<S> needingAnItem(String... names) {
    return withRole(Role.NEEDS_AN_ITEM, names);
  }

  /**
   * Lets an exception of this type be a right result, wherever the reference throws one. Random
   * sequences of {@link Inputs} then make calls on an empty structure too.
   */
  public Operations<S> orThrowing(Class<? extends Exception> type) {
    return with(copy -> copy.exceptions.add(type));
  }

  /**
   * Judges an operation's results where several are right, in place of the reference's: {@code
   * validatedBy("sample", (call, past) -> past.items().contains(call.result()))}. It may also throw
   * an {@link AssertionError} that says what is wrong.
   */
  public Operations<S> validatedBy(String name, BiPredicate<Made, Past> isValid) {
    draft.named(name);
    return with(copy -> copy.validators.merge(name, isValid, BiPredicate::and));
  }

  /** Adds a family of sequences to those that the grader makes by itself. */
  public Operations<S> family(String name, Script script) {
    if (draft.families.containsKey(name)) {
      throw new IllegalArgumentException("Two families of sequences are named " + name);
    }
    return with(copy -> copy.families.put(name, script));
  }

  /**
   * Adds sequences with other mixes of calls, and with extreme arguments, such as "in phases,
   * rising". This is your word that any draws make valid arguments and scripts.
   */
  public Operations<S> shaped() {
    return with(copy -> copy.shaping = new Shaping(true, draft.shaping.without()));
  }

  /** Adds what {@code tally hunt} found: a mix of calls or a family, with a recipe's draws. */
  public Operations<S> andFound(String family, String recipe) {
    return with(copy -> copy.found.add(Map.entry(family, Found.parse(recipe))));
  }

  /** Each with the name of the mix or family that it draws from. */
  @API(status = INTERNAL)
  public List<Map.Entry<String, Found>> found() {
    return List.copyOf(draft.found);
  }

  /** Leaves out the named families. A shape's own name, such as "rising", leaves it out of all. */
  public Operations<S> without(String... names) {
    List<String> all = Stream.concat(draft.shaping.without().stream(), Stream.of(names)).toList();
    return with(copy -> copy.shaping = new Shaping(draft.shaping.isShaped(), all));
  }

  @API(status = INTERNAL)
  public Shaping shaping() {
    return draft.shaping;
  }

  /** Keeps the named families, in the order given. */
  public Operations<S> only(String... names) {
    return with(copy -> copy.only = List.of(names));
  }

  /**
   * Gives a plain object with methods of the same names, such as an {@code ArrayDeque}. It proves
   * the reference, and lets a failing sequence shrink. It goes into the students' kit.
   */
  public Operations<S> modelledBy(IntFunction<?> modelOfSize) {
    return with(copy -> copy.model = modelOfSize);
  }

  /**
   * Bounds a count, from the constructor on. For {@link Metric#BYTES} it bounds what is held
   * between calls: {@code atMost(BYTES, "bytes", h -> 48L * h.size() + 192, "48n + 192")}.
   */
  public Operations<S> atMost(
      Metric metric, String what, ToLongFunction<History> limit, String rule) {
    return with(copy -> copy.bounds.add(new Call.Bound<>(metric, what, limit, false, rule)));
  }

  /**
   * Limits the solution's calls so far to a method of a given type, like {@code UnionFind.union}.
   */
  public Operations<S> callsAtMost(String method, ToLongFunction<History> limit, String rule) {
    return with(copy -> copy.callLimits.add(new Call.CallLimit<>(method, limit, true, rule)));
  }

  /** Like {@link #callsAtMost}, for calls that must have been made by the end of a sequence. */
  public Operations<S> callsAtLeast(String method, ToLongFunction<History> limit, String rule) {
    return with(copy -> copy.callLimits.add(new Call.CallLimit<>(method, limit, false, rule)));
  }

  /** Fails a structure that still refers to an item that a {@link #removing} operation returned. */
  public Operations<S> withoutLoitering() {
    return with(copy -> copy.forbidsLoitering = true);
  }

  /** Null unless the structure is built from an input. */
  @API(status = INTERNAL)
  public @Nullable Generator<?> inputs() {
    return draft.inputs;
  }

  @API(status = INTERNAL)
  public Map<String, BiPredicate<Made, Past>> validators() {
    return Map.copyOf(draft.validators);
  }

  /** The operations that were said both to insert and to need an item. */
  @API(status = INTERNAL)
  public List<String> withTwoRoles() {
    return List.copyOf(draft.withTwoRoles);
  }

  @API(status = INTERNAL)
  public Parts<S> parts() {
    return draft.parts();
  }

  private Operations<S> addedVoid(
      String name, BiConsumer<S, @Nullable Object[]> method, Maker<?>... makers) {
    Invoker<S> invoker =
        (structure, arguments) -> {
          method.accept(structure, arguments);
          return null;
        };
    return added(name, false, invoker, makers);
  }

  private Operations<S> added(
      String name, boolean returns, Invoker<S> invoker, Maker<?>... makers) {
    Maker<@Nullable Object[]> arguments =
        (random, n) -> {
          @Nullable Object[] made = new Object[makers.length];
          for (int i = 0; i < made.length; i++) {
            made[i] = makers[i].make(ShapedRandom.forPart(random, i), n);
          }
          return made;
        };
    return added(new Operation<>(name, arguments, invoker, returns, Role.OTHER));
  }

  private Operations<S> added(Operation<S> operation) {
    if (draft.operations.containsKey(operation.name())) {
      throw new IllegalArgumentException("Two operations are named " + operation.name());
    }
    return with(copy -> copy.operations.put(operation.name(), operation));
  }

  private Operations<S> withRole(Role role, String... names) {
    return with(copy -> Stream.of(names).forEach(name -> copy.assign(draft.named(name), role)));
  }

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "NullAway"}) // Its maker's type.
  private static <A> A cast(@Nullable Object argument) {
    return (A) argument;
  }

  private Operations<S> with(Consumer<OperationsDraft<S>> change) {
    OperationsDraft<S> copy = draft.copy();
    change.accept(copy);
    return new Operations<>(copy);
  }
}
