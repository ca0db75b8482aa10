package tally.worker.junit;

import java.lang.reflect.Method;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.junit.platform.commons.JUnitException;
import org.junit.platform.engine.DiscoverySelector;
import org.junit.platform.engine.FilterResult;
import org.junit.platform.engine.TestDescriptor;
import org.junit.platform.engine.TestSource;
import org.junit.platform.engine.UniqueId;
import org.junit.platform.engine.discovery.DiscoverySelectors;
import org.junit.platform.engine.support.descriptor.ClassSource;
import org.junit.platform.engine.support.descriptor.MethodSource;
import org.junit.platform.launcher.PostDiscoveryFilter;
import org.junit.platform.launcher.TestIdentifier;
import org.junit.runner.RunWith;
import org.junit.runners.Parameterized;

/**
 * Gives JUnit 3 and 4 tests ids of Jupiter's shape (class, method, number of the case), and selects
 * tests by them. The Vintage engine's own ids put the case above the method and hold its text,
 * which may come from a student's {@code toString}. One instance serves one discovery, as its
 * filter.
 */
final class VintageIds implements PostDiscoveryFilter {
  private static final String ENGINE = "junit-vintage";

  /** The name under which JUnit 4 reports a class that it cannot run. */
  private static final String CLASS_FAILURE = "initializationError";

  private final @Nullable List<String> wanted;
  private final Map<UniqueId, String> ids = new HashMap<>();
  private final Map<UniqueId, Integer> cases = new HashMap<>();

  /**
   * @param wanted the methods and cases to keep, or null for all
   */
  VintageIds(@Nullable List<String> wanted) {
    this.wanted = wanted == null ? null : wanted.stream().filter(VintageIds::isVintage).toList();
  }

  static boolean isVintage(String id) {
    return id.startsWith("[engine:" + ENGINE + "]");
  }

  /** The id of a node of either engine. A group of cases, or a class's failure, has its class's. */
  String idOf(TestIdentifier node) {
    return isVintage(node.getUniqueId())
        ? ids.getOrDefault(node.getUniqueIdObject(), UniqueIds.classOf(node.getUniqueId()))
        : node.getUniqueId();
  }

  boolean isCheck(TestIdentifier node) {
    return node.isTest()
        && (!isVintage(node.getUniqueId()) || ids.containsKey(node.getUniqueIdObject()));
  }

  /** The id that all cases of the node's method share. */
  static String methodId(UniqueId node, Method method) {
    String parameters =
        Stream.of(method.getParameterTypes())
            .map(Class::getName)
            .collect(Collectors.joining(", ", "(", ")"));
    return UniqueId.parse(UniqueIds.classOf(node.toString()))
        .append("method", method.getName() + parameters)
        .toString();
  }

  /** A case's name without its method's: "[2: 1+1]" for "adds[2: 1+1]". */
  static String caseName(TestIdentifier node) {
    return isVintage(node.getUniqueId())
        ? node.getDisplayName().replaceFirst("^[^\\[(]+(?=[\\[(])", "")
        : node.getDisplayName();
  }

  /** Other runners name their tests as they like, so their whole class is selected and filtered. */
  List<DiscoverySelector> selectors(ClassLoader loader) {
    Set<DiscoverySelector> selectors = new LinkedHashSet<>();
    for (String id : Objects.requireNonNull(wanted)) {
      List<UniqueId.Segment> segments = UniqueId.parse(id).getSegments();
      Class<?> type =
          DiscoverySelectors.selectClass(loader, segments.get(1).getValue()).getJavaClass();
      RunWith runner = type.getAnnotation(RunWith.class);
      selectors.add(
          runner == null || runner.value() == Parameterized.class
              ? DiscoverySelectors.selectMethod(
                  type, segments.get(2).getValue().replaceFirst("\\(.*", ""))
              : DiscoverySelectors.selectClass(type));
    }
    return List.copyOf(selectors);
  }

  /** Leaves out the tests that a suite takes from other classes, since those run on their own. */
  @Override
  public FilterResult apply(TestDescriptor node) {
    List<UniqueId.Segment> segments = node.getUniqueId().getSegments();
    if (!node.isTest() || segments.size() < 3 || node.getDisplayName().equals(CLASS_FAILURE)) {
      return FilterResult.includedIf(true);
    }
    TestSource source = node.getSource().orElse(null);
    Class<?> type = classOf(source);
    Method method = methodOf(source, node.getDisplayName());
    if (type == null || method == null || !type.getName().equals(segments.get(1).getValue())) {
      return FilterResult.includedIf(false);
    }
    String id = ids.computeIfAbsent(node.getUniqueId(), unused -> number(node, method));
    return FilterResult.includedIf(
        wanted == null || wanted.stream().anyMatch(ancestor -> UniqueIds.isWithin(id, ancestor)));
  }

  /** A test's method; null where a runner names a test that is none. */
  static @Nullable Method methodOf(@Nullable TestSource source, String testName) {
    Class<?> type = classOf(source);
    try {
      if (source instanceof MethodSource method && method.getMethodParameterTypes() != null) {
        return method.getJavaMethod();
      }
      // The engine names no method when the test's name is overloaded.
      return type == null ? null : type.getMethod(testName.replaceFirst("(?s)[\\[(].*", ""));
    } catch (JUnitException | NoSuchMethodException none) {
      return null;
    }
  }

  private static @Nullable Class<?> classOf(@Nullable TestSource source) {
    try {
      if (source instanceof MethodSource method) {
        return method.getJavaClass();
      }
      return source instanceof ClassSource type ? type.getJavaClass() : null;
    } catch (JUnitException noSuchClass) {
      return null;
    }
  }

  private String number(TestDescriptor node, Method method) {
    UniqueId id = UniqueId.parse(methodId(node.getUniqueId(), method));
    return node.getDisplayName().equals(method.getName())
        ? id.toString()
        : id.append("test-template-invocation", "#" + cases.merge(id, 1, Integer::sum)).toString();
  }
}
