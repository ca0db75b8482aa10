package tally.worker.check.values;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import tally.api.values.ClassLayout;
import tally.api.values.ValueKind;
import tally.api.values.ValueWriter;
import tally.protocol.job.ComparedClass;
import tally.protocol.job.ComparedClass.Property;
import tally.protocol.job.ExpectedValue;

/**
 * Decides whether a value equals the expected one. Reading objects may restart the meter.
 *
 * <p>A value that matches as the reference's classes prescribe is right. One that matches only
 * loosely, or whose class cannot be read in that way, passes with a doubt. Any other is wrong, with
 * a doubt if the difference may be no part of the answer.
 */
public final class ValueComparer {
  /** The characters of an answer that a message shows. */
  public static final int LONGEST_TEXT = 400;

  private static final Set<String> COUNTS = Set.of("size", "length", "count", "n", "N", "capacity");
  private static final String ADVICE =
      " Have the check's call return what matters as numbers, lists or records.";

  private final Predicate<Class<?>> submitted;
  private final Consumer<String> doubts;
  private double relativeError;

  /**
   * A right answer as it is kept.
   *
   * @param unreadable names a part of it that cannot be compared
   */
  public record Description(ExpectedValue expected, @Nullable String unreadable) {}

  /**
   * A wrong item of a list.
   *
   * @param index -1 when it lies beyond the parts that were kept
   * @param expected the right item as text, where that is known
   */
  public record WrongItem(int index, @Nullable String expected, String difference) {}

  public ValueComparer(Predicate<Class<?>> submitted, Consumer<String> doubts) {
    this.submitted = submitted;
    this.doubts = doubts;
  }

  /**
   * A comparer that allows this relative error in each double and float, wherever it lies. Zero and
   * infinity must be exact. The expected value must have been described by such a comparer too.
   */
  public ValueComparer within(double relativeError) {
    ValueComparer tolerant = new ValueComparer(submitted, doubts);
    tolerant.relativeError = relativeError;
    return tolerant;
  }

  /** Equal for values with equal fields. */
  public static long digest(@Nullable Object value) {
    return byFieldsAlone(value).digest();
  }

  /** The value to read and not to paste. */
  public static String text(@Nullable Object value, int length) {
    if (ClassLayout.of(value).kind() == ValueKind.ATOM) {
      return ValueWriter.toRead(value, length);
    }
    return Objects.requireNonNull(
        OwnCode.call(() -> ValueWriter.toRead(value, length), ClassLayout.of(value).described()));
  }

  /**
   * Keeps what is needed to compare with the value, and to find a difference in its first parts.
   */
  public Description describe(@Nullable Object value, int parts) {
    Set<String> textless = new HashSet<>();
    StrictReader reader;
    ValueGraph graph;
    do {
      reader = new StrictReader(List.of(), object -> asDeclared(object, textless));
      reader.keepWithin(Runtime.getRuntime().maxMemory());
      graph = new ValueGraph(value, reader);
      if (reader.metTooMany()) {
        return new Description(ExpectedValue.NONE, reader.unreadable());
      }
    } while (textless.addAll(reader.textless()));
    List<ComparedClass> classes = withoutWhatEqualsIgnores(reader, graph);
    if (!classes.equals(classesOf(reader))) {
      graph = new ValueGraph(value, new StrictReader(classes, ValueComparer::byFields));
    }
    warnOfDoubtfulClasses(classes, reader.summarised());
    withUnhashedEquals(graph)
        .ifPresent(
            name ->
                doubts.accept(
                    name
                        + " has equals but no hashCode, so answers are compared by its fields. If equal objects may differ in those, add a hashCode."));
    long loose =
        classes.isEmpty()
            ? graph.digest()
            : new ValueGraph(value, new LooseReader(submitted)).digest();
    return new Description(
        kept(graph, text(value, LONGEST_TEXT), loose, classes, parts), reader.unreadable());
  }

  /** Whether the value matches as the expected one's classes prescribe. */
  public boolean isSame(@Nullable Object actual, ExpectedValue expected) {
    return read(actual, new StrictReader(expected.classes(), this::asUnexpected), expected).digest()
        == expected.digest();
  }

  /**
   * Null when the value is right. Otherwise a sentence on where it first differs, which is empty
   * when it differs as a whole.
   */
  public @Nullable String difference(@Nullable Object actual, ExpectedValue expected) {
    FirstDifference first = firstDifference(actual, expected);
    return first == null ? null : first.sentence();
  }

  /** The first item of a list that is wrong, or null when the list is right. */
  public @Nullable WrongItem wrongItem(List<?> actual, ExpectedValue expected) {
    FirstDifference first = firstDifference(actual, expected);
    return first == null ? null : new WrongItem(first.item(), first.expectedItem(), first.inItem());
  }

  /** A value that is shown as these words, and equals only the same words. */
  public static Object phrase(String words) {
    return new ValueNode.Summary("\0" + words, words);
  }

  private @Nullable FirstDifference firstDifference(
      @Nullable Object actual, ExpectedValue expected) {
    StrictReader reader = new StrictReader(expected.classes(), this::asUnexpected);
    ValueGraph graph = read(actual, reader, expected);
    if (graph.digest() == expected.digest()) {
      return null;
    }
    List<StrictReader.Fit> fits = reader.fits();
    boolean hasObjects = !fits.isEmpty() || !expected.classes().isEmpty();
    if (hasObjects
        && read(actual, new LooseReader(submitted), expected).digest() == expected.looseDigest()) {
      fits.stream()
          .filter(
              fit ->
                  fit.expected()
                      ? reader.textless().isEmpty()
                      : !fit.compared().byItems() && !StrictReader.isPrivateOrLocal(fit.type()))
          .findFirst()
          .ifPresent(
              fit ->
                  doubts.accept(
                      "An answer's "
                          + fit.compared().name()
                          + " is like the reference's, but not the same. It was accepted."));
      return null;
    }
    FirstDifference first = FirstDifference.between(graph, expected);
    for (StrictReader.Fit fit : fits) {
      String name = fit.compared().name();
      if (first.missing() && fit.readers().contains(null) && hasState(fit.type(), graph)) {
        doubts.accept(
            "The fields of "
                + name
                + " differ from the reference's, so answers could not be compared. They were accepted.");
        return null;
      } else if (submitted.test(fit.type())
          && (fit.expected()
              ? fit.compared().byText() || fit.readers().contains(null)
              : !fit.compared().byItems())) {
        doubts.accept(
            "An answer was marked wrong, but its "
                + name
                + " may only be written otherwise than the reference's.");
      }
    }
    withUnhashedEquals(graph)
        .ifPresent(
            name ->
                doubts.accept(
                    "An answer was marked wrong by the fields of its "
                        + name
                        + ", which its equals might still accept."));
    if (first.hiddenField() != null) {
      doubts.accept(
          "An answer was marked wrong for its private field "
              + first.hiddenField()
              + ", which may be no part of the answer.");
    }
    return first;
  }

  /** Whether a solution has changed its input. */
  public boolean isChanged(@Nullable Object before, @Nullable Object after) {
    StrictReader reader = new StrictReader(List.of(), ValueComparer::byFields);
    ValueGraph original = new ValueGraph(before, reader);
    ValueGraph now = byFieldsAlone(after);
    if (original.digest() == now.digest() || reader.fits().isEmpty()) {
      return original.digest() != now.digest();
    }
    FirstDifference first =
        FirstDifference.between(now, kept(original, "", 0, List.of(), Short.MAX_VALUE));
    if (!first.inTheField()) {
      return true;
    }
    // An object that is only read may still fill a cache. Its equals or toString then says so.
    ValueComparer quiet = new ValueComparer(submitted, doubt -> {});
    if (quiet.isSame(after, quiet.describe(before, 0).expected())) {
      return false;
    }
    doubts.accept(
        "An input counted as changed for its private field "
            + first.hiddenField()
            + ", which reading it may set. If so, make that field transient.");
    return true;
  }

  /** The reference's object is not at hand for equals, so only a hash code can speak for it. */
  private static Optional<String> withUnhashedEquals(ValueGraph graph) {
    return graph.nodes().stream()
        .filter(node -> node.form == ValueNode.Form.OBJECT)
        .map(node -> ClassLayout.of(node.value))
        .distinct()
        .filter(layout -> layout.kind() == ValueKind.OBJECT)
        .filter(layout -> layout.overrides("equals", Object.class) && !layout.overrides("hashCode"))
        .map(ClassLayout::name)
        .min(Comparator.naturalOrder());
  }

  private static boolean hasState(Class<?> type, ValueGraph graph) {
    return graph.nodes().stream()
        .anyMatch(
            node ->
                type.isInstance(node.value) && !ClassLayout.of(node.value).stateFields().isEmpty());
  }

  private ValueGraph read(@Nullable Object actual, ValueReader reader, ExpectedValue expected) {
    ValueGraph graph = new ValueGraph(actual, reader);
    if (!expected.reals().isEmpty() && graph.digest() != expected.digest()) {
      Reals.snap(graph, expected.reals(), relativeError);
    }
    return graph;
  }

  private static ValueGraph byFieldsAlone(@Nullable Object value) {
    return new ValueGraph(value, new StrictReader(List.of(), ValueComparer::byFields));
  }

  private ExpectedValue kept(
      ValueGraph graph, String text, long loose, List<ComparedClass> classes, int most) {
    StringBuilder codes = new StringBuilder();
    List<String> parts = new ArrayList<>();
    PartWalk walk = new PartWalk(graph);
    int written = 0;
    for (PartWalk.Part part = walk.next();
        part != null && codes.length() / 2 < most;
        part = walk.next()) {
      codes.append(FirstDifference.code(part));
      if (written < most) {
        parts.add(part.text().get());
        written += 1 + parts.get(parts.size() - 1).length();
      }
    }
    List<Double> reals = relativeError > 0 ? Reals.of(graph) : List.of();
    return new ExpectedValue(
        graph.digest(), text, loose, classes, codes.toString(), parts, reals, false);
  }

  private static List<ComparedClass> classesOf(StrictReader reader) {
    return reader.fits().stream().map(StrictReader.Fit::compared).toList();
  }

  private static List<ComparedClass> withoutWhatEqualsIgnores(
      StrictReader reader, ValueGraph graph) {
    Map<Class<?>, List<Object>> objects = new HashMap<>();
    for (ValueNode node : graph.nodes()) {
      if (node.form == ValueNode.Form.OBJECT) {
        objects.computeIfAbsent(node.value.getClass(), unused -> new ArrayList<>()).add(node.value);
      }
    }
    Function<StrictReader.Fit, ComparedClass> narrowed =
        fit -> {
          ComparedClass all = fit.compared();
          List<Object> found = objects.get(fit.type());
          if (found == null
              || fit.type().isRecord()
              || !ClassLayout.of(found.get(0)).overrides("equals", Object.class)) {
            return all;
          }
          Set<String> ignored = ClassProperties.ignoredByEquals(found);
          return new ComparedClass(
              all.name(),
              false,
              all.byItems(),
              all.properties().stream().filter(it -> !ignored.contains(it.field())).toList());
        };
    return reader.fits().stream().map(narrowed).toList();
  }

  /** These reach the instructor, since only the reference's run describes answers with doubts. */
  private void warnOfDoubtfulClasses(List<ComparedClass> classes, List<Object> summarised) {
    for (ComparedClass compared : classes) {
      compared.properties().stream()
          .filter(Property::hidden)
          .findFirst()
          .ifPresent(
              property ->
                  doubts.accept(
                      "Answers are compared by the private field %s.%s, in which right answers may differ.%s"
                          .formatted(compared.name(), property.field(), ADVICE)));
    }
    for (Object object : summarised.subList(0, Math.min(1, summarised.size()))) {
      ClassLayout layout = ClassLayout.of(object);
      String text = ValueReader.ownText(object, layout);
      if (layout.isLinked()
          && text != null
          && byFieldsAlone(object).nodes().stream()
                  .filter(node -> node.value.getClass() == object.getClass())
                  .count()
              > text.length()) {
        doubts.accept(
            "Answers are compared by %s.toString(), which leaves out the objects that it links to.%s"
                .formatted(layout.name(), ADVICE));
      }
    }
  }

  private ComparedClass asDeclared(Object object, Set<String> textless) {
    ClassLayout layout = ClassLayout.of(object);
    if (layout.kind() == ValueKind.OBJECT
        && layout.overrides("toString")
        && !textless.contains(layout.name())
        && (relativeError == 0 || Reals.of(byFieldsAlone(object)).isEmpty())) {
      return new ComparedClass(layout.name(), true, false, List.of());
    } else if (object instanceof Iterable
        && layout.kind() == ValueKind.OBJECT
        && submitted.test(object.getClass())) {
      // How a container keeps its items is the student's choice, but a path's weight is not.
      List<Property> open =
          ClassProperties.of(object).stream()
              .filter(it -> !it.hidden() && !COUNTS.contains(it.field()))
              .filter(it -> !it.getter().isEmpty() && it.type().matches("[a-z]+|String"))
              .toList();
      return new ComparedClass(layout.name(), false, true, open);
    }
    return byFields(object);
  }

  private ComparedClass asUnexpected(Object object) {
    return object instanceof Iterable
        ? new ComparedClass(ClassLayout.of(object).name(), false, true, List.of())
        : asDeclared(object, Set.of());
  }

  private static ComparedClass byFields(Object object) {
    return new ComparedClass(
        ClassLayout.of(object).name(), false, false, ClassProperties.of(object));
  }
}
