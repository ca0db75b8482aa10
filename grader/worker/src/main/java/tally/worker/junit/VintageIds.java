package tally.worker.junit;

import java.lang.reflect.Method;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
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
  private static final String CASE = "test-template-invocation";

  /** The name under which JUnit 4 reports a class that it cannot run. */
  private static final String CLASS_FAILURE = "initializationError";

  private final @Nullable List<String> wanted;
  private final Map<UniqueId, String> ids = new HashMap<>();

  /** The names of the tests that were filtered out. */
  private final Set<String> unwanted = new HashSet<>();

  /**
   * @param wanted the methods and cases to keep, or null for all
   */
  VintageIds(@Nullable List<String> wanted) {
    this.wanted = wanted == null ? null : wanted.stream().filter(VintageIds::isVintage).toList();
  }

  static boolean isVintage(String id) {
    return id.startsWith("[engine:" + ENGINE + "]");
  }

  /** The id of a node of either engine. A class's failure has its class's. */
  String idOf(TestIdentifier node) {
    if (!isVintage(node.getUniqueId())) {
      return node.getUniqueId();
    }
    String type = UniqueIds.classOf(node.getUniqueId());
    return ids.getOrDefault(
        node.getUniqueIdObject(), isGroup(node) ? type + UniqueIds.SOME_CASES : type);
  }

  boolean isCheck(TestIdentifier node) {
    return node.isTest()
        && (!isVintage(node.getUniqueId()) || ids.containsKey(node.getUniqueIdObject()));
  }

  /** Whether the node holds some of a class's tests, such as those with one set of parameters. */
  static boolean isGroup(TestIdentifier node) {
    return isVintage(node.getUniqueId())
        && node.isContainer()
        && node.getUniqueIdObject().getSegments().size() > 2;
  }

  /** Whether this test ran though it was not asked for: JUnit 3 cannot filter a nested suite. */
  boolean isUninvited(TestIdentifier node) {
    return !isCheck(node) && unwanted.contains(node.getDisplayName());
  }

  /** The id that all cases of a check's method share. */
  static String methodId(String check) {
    return check.replaceFirst("/\\[" + CASE + ":#\\d+]$", "");
  }

  /** A case's name without its method's: "[2: 1+1]" for "adds[2: 1+1]". */
  static String caseName(TestIdentifier node) {
    return node.getDisplayName().replaceFirst("^[^\\[(]+", "");
  }

  /** Other runners name their tests as they like, so their whole class is selected and filtered. */
  List<DiscoverySelector> selectors(ClassLoader loader) {
    Set<DiscoverySelector> selectors = new LinkedHashSet<>();
    for (String id : Objects.requireNonNull(wanted)) {
      List<UniqueId.Segment> segments = UniqueId.parse(id).getSegments();
      Class<?> type =
          DiscoverySelectors.selectClass(loader, segments.get(1).getValue()).getJavaClass();
      RunWith runner = type.getAnnotation(RunWith.class);
      boolean usual =
          runner == null ? !UnrunTests.hasSuiteMethod(type) : runner.value() == Parameterized.class;
      selectors.add(
          usual
              ? DiscoverySelectors.selectMethod(
                  type, segments.get(2).getValue().replaceFirst("\\(.*", ""))
              : DiscoverySelectors.selectClass(type));
    }
    return List.copyOf(selectors);
  }

  @Override
  public FilterResult apply(TestDescriptor node) {
    if (node.getUniqueId().getSegments().size() == 2) {
      number(node);
    } else if (node.isTest() && !node.getDisplayName().equals(CLASS_FAILURE)) {
      String id = ids.get(node.getUniqueId());
      if (id == null
          || (wanted != null && wanted.stream().noneMatch(it -> UniqueIds.isWithin(id, it)))) {
        unwanted.add(node.getDisplayName());
        return FilterResult.includedIf(false);
      }
    }
    return FilterResult.includedIf(true);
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

  /** Gives an id to each test of a class. Those that share a method or a name are its cases. */
  private void number(TestDescriptor runner) {
    Class<?> owner = classOf(runner.getSource().orElse(null));
    Map<String, List<TestDescriptor>> cases = new HashMap<>();
    runner.accept(
        node -> {
          String method =
              owner != null && node.isTest() && !node.equals(runner)
                  ? signature(node, owner)
                  : null;
          if (method != null) {
            cases.computeIfAbsent(method, unused -> new ArrayList<>()).add(node);
          }
        });
    cases.forEach(
        (method, tests) -> {
          UniqueId id = runner.getUniqueId().append("method", method);
          for (int i = 0; i < tests.size(); i++) {
            TestDescriptor test = tests.get(i);
            boolean alone = tests.size() == 1 && method.startsWith(test.getDisplayName() + "(");
            ids.put(test.getUniqueId(), (alone ? id : id.append(CASE, "#" + (i + 1))).toString());
          }
        });
  }

  /** Null for a test that a suite takes from another class, since it runs there on its own. */
  private static @Nullable String signature(TestDescriptor test, Class<?> owner) {
    TestSource source = test.getSource().orElse(null);
    Class<?> type = classOf(source);
    Method method = methodOf(source, test.getDisplayName());
    if (type == null || !(type.equals(owner) || isMadeBy(owner, type))) {
      return null;
    } else if (method == null) {
      return UnrunTests.hasSuiteMethod(owner) && !test.getDisplayName().equals(CLASS_FAILURE)
          ? test.getDisplayName() + "()"
          : null;
    }
    return Stream.of(method.getParameterTypes())
        .map(Class::getName)
        .collect(Collectors.joining(", ", method.getName() + "(", ")"));
  }

  /** Whether only the owner's {@code suite} method can make tests of this class. */
  private static boolean isMadeBy(Class<?> owner, Class<?> type) {
    return owner.equals(type.getEnclosingClass()) && !Modifier.isPublic(type.getModifiers());
  }
}
