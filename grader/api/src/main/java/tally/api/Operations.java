package tally.api;

import static org.apiguardian.api.API.Status.INTERNAL;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.jspecify.annotations.Nullable;
import tally.api.Generator.Maker;
import tally.api.shapes.ShapedRandom;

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

  private final IntFunction<S> constructor;
  private final boolean takesSize;
  private final Map<String, Operation<S>> operations = new LinkedHashMap<>();
  private final Map<String, Script> families = new LinkedHashMap<>();
  private final List<Class<? extends Exception>> exceptions = new ArrayList<>();
  private final List<Call.Bound<History>> bounds = new ArrayList<>();
  private final List<Call.CallLimit<History>> callLimits = new ArrayList<>();
  private final List<String> withTwoRoles = new ArrayList<>();
  private List<String> only = List.of();
  private @Nullable IntFunction<String> source;
  private @Nullable IntFunction<?> model;
  private boolean forbidsLoitering;
  private Shaping shaping = new Shaping(false, List.of());

  private Operations(IntFunction<S> constructor, boolean takesSize) {
    this.constructor = constructor;
    this.takesSize = takesSize;
  }

  /** For a structure that starts empty: {@code on(RingDeque<Integer>::new)}. */
  public static <S> Operations<S> on(Supplier<S> constructor) {
    return new Operations<>(n -> constructor.get(), false);
  }

  /** For a structure that is made with the sequence's size: {@code ofSize(UnionFind::new)}. */
  public static <S> Operations<S> ofSize(IntFunction<S> constructor) {
    return new Operations<>(constructor, true);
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

  /** Adds a family of sequences to those that the grader makes by itself. */
  public Operations<S> family(String name, Script script) {
    if (families.containsKey(name)) {
      throw new IllegalArgumentException("Two families of sequences are named " + name);
    }
    return with(copy -> copy.families.put(name, script));
  }

  /**
   * Adds sequences with other mixes of calls, and with extreme arguments, such as "in phases,
   * rising". This is your word that any draws make valid arguments and scripts.
   */
  public Operations<S> shaped() {
    return with(copy -> copy.shaping = new Shaping(true, shaping.without()));
  }

  /** Leaves out the named families. A shape's own name, such as "rising", leaves it out of all. */
  public Operations<S> without(String... names) {
    List<String> all = Stream.concat(shaping.without().stream(), Stream.of(names)).toList();
    return with(copy -> copy.shaping = new Shaping(shaping.isShaped(), all));
  }

  @API(status = INTERNAL)
  public Shaping shaping() {
    return shaping;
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

  /** The operations that were said both to insert and to need an item. */
  @API(status = INTERNAL)
  public List<String> withTwoRoles() {
    return List.copyOf(withTwoRoles);
  }

  @API(status = INTERNAL)
  public Parts<S> parts() {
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
    if (operations.containsKey(operation.name())) {
      throw new IllegalArgumentException("Two operations are named " + operation.name());
    }
    return with(copy -> copy.operations.put(operation.name(), operation));
  }

  private Operations<S> withRole(Role role, String... names) {
    return with(
        copy ->
            Stream.of(names)
                .forEach(
                    name -> {
                      Operation<S> old = operations.get(name);
                      if (old == null) {
                        throw new IllegalArgumentException(
                            "No operation named " + name + " has been added");
                      }
                      // A removal needs an item already.
                      if (old.role() == Role.REMOVES && role == Role.NEEDS_AN_ITEM) {
                        return;
                      } else if (old.role() != role
                          && (old.role() == Role.INSERTS
                              || (role == Role.INSERTS && old.role() != Role.OTHER))) {
                        copy.withTwoRoles.add(name);
                      }
                      copy.operations.put(
                          name,
                          new Operation<>(
                              name, old.arguments(), old.invoker(), old.returns(), role));
                    }));
  }

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals", "NullAway"}) // Its maker's type.
  private static <A> A cast(@Nullable Object argument) {
    return (A) argument;
  }

  private Operations<S> with(Consumer<Operations<S>> change) {
    Operations<S> copy = new Operations<>(constructor, takesSize);
    copy.operations.putAll(operations);
    copy.families.putAll(families);
    copy.exceptions.addAll(exceptions);
    copy.bounds.addAll(bounds);
    copy.callLimits.addAll(callLimits);
    copy.withTwoRoles.addAll(withTwoRoles);
    copy.only = only;
    copy.shaping = shaping;
    copy.source = source;
    copy.model = model;
    copy.forbidsLoitering = forbidsLoitering;
    change.accept(copy);
    return copy;
  }
}
