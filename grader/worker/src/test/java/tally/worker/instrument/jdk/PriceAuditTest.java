package tally.worker.instrument.jdk;

import static java.util.stream.Collectors.toSet;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.lang.reflect.Executable;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TimeZone;
import java.util.TreeSet;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.tree.AbstractInsnNode;
import org.objectweb.asm.tree.ClassNode;
import org.objectweb.asm.tree.MethodInsnNode;
import org.objectweb.asm.tree.MethodNode;
import tally.protocol.job.Classes;
import tally.worker.instrument.Instrumenter;
import tally.worker.instrument.TestCompiler;
import tally.worker.instrument.jdk.AuditTable.Probe;
import tally.worker.instrument.tables.JdkMember;
import tally.worker.instrument.tables.MemberTable.Row;
import tally.worker.runtime.meter.Budget;
import tally.worker.runtime.meter.InstrumentedProgram;
import tally.worker.runtime.meter.Meter;
import tally.worker.runtime.pins.Pins;

/** Holds each price against the instructions that this JDK really runs, at two sizes. */
@Tag("sweep")
@Tag("jdk25")
class PriceAuditTest {
  private static final int LARGER = 16;

  /** A factor of lg n adds 0.12 to the exponent between the usual sizes. */
  private static final double MOST_APART = 0.1;

  /** Half the gap between Toom's exponent and the schoolbook's. */
  private static final double LOOSELY = 0.25;

  private static final List<Finding> FINDINGS = new ArrayList<>();
  private static Map<String, byte[]> classes;

  private record Finding(Probe probe, long[] real, long[] priced) {
    boolean differs() {
      return Math.abs(exponent(real) - exponent(priced)) > (probe.loosely() ? LOOSELY : MOST_APART);
    }

    private static double exponent(long[] counts) {
      return Math.log((double) counts[1] / counts[0]) / Math.log(LARGER);
    }

    @Override
    public String toString() {
      return "%n%s: the JDK %s n^%.2f, the price %s n^%.2f"
          .formatted(
              probe.text(),
              Arrays.toString(real),
              exponent(real),
              Arrays.toString(priced),
              exponent(priced));
    }
  }

  @BeforeAll
  static void count(@TempDir Path folder) throws Exception {
    AuditTable table = new AuditTable();
    classes = TestCompiler.compile(AuditTable.CLASS, table.source());
    // The first run of each loads its classes.
    List<String> runs =
        table.probes().stream()
            .flatMap(it -> Stream.of(it.size(), it.size(), LARGER * it.size()).map(it::run))
            .toList();
    Path output = folder.resolve("counts");
    Process jdk = CountingJdk.start(classes, runs, folder, output);
    try {
      List<long[]> priced = priced(table.probes());
      assertThat(jdk.waitFor()).as(() -> tail(output)).isZero();
      long[] real = Files.readAllLines(output).stream().mapToLong(Long::parseLong).toArray();
      for (int i = 0; i < priced.size(); i++) {
        long[] counts = Arrays.copyOfRange(real, 3 * i + 1, 3 * i + 3);
        FINDINGS.add(new Finding(table.probes().get(i), counts, priced.get(i)));
      }
    } finally {
      jdk.destroy();
    }
  }

  @Test
  void eachPriceGrowsAsTheJdksWorkDoes() {
    assertThat(FINDINGS).hasSizeGreaterThan(1000);
    assertThat(
            FINDINGS.stream()
                .filter(finding -> finding.probe().exception().isEmpty() && finding.differs())
                .toList())
        .isEmpty();
  }

  @Test
  void theExceptionsAreThoseThatTheCostModelStatesAndEachIsNeeded() throws IOException {
    String page = Files.readString(Path.of(System.getProperty("tally.root"), "docs/cost-model.md"));
    Set<String> stated =
        page.split("## Where a price is not the JDK's work")[1]
            .split("\n## ")[0]
            .lines()
            .filter(line -> line.startsWith("| **"))
            .map(line -> line.split("\\*\\*")[1].toLowerCase(Locale.ROOT))
            .collect(toSet());

    assertThat(exceptions(FINDINGS.stream())).isEqualTo(stated);
    assertThat(exceptions(FINDINGS.stream().filter(Finding::differs))).isEqualTo(stated);
  }

  @Test
  void everyRowThatASolutionCanReachIsProbed() {
    JdkAccess access = new JdkAccess(List.of());
    Set<Row> probed = probedRows();
    Set<String> missed = new TreeSet<>();
    MemberRules.PRICES.rowsByHeading().keySet().stream()
        .map(heading -> JdkMember.classNamed(heading.replace("+", "")))
        .filter(Objects::nonNull)
        .flatMap(PriceAuditTest::membersOf)
        .filter(member -> access.objection(member) == null)
        .forEach(
            member -> {
              Row row = MemberRules.PRICES.rowFor(member);
              if (row != null && !row.pattern().equals("*") && !probed.contains(row)) {
                missed.add(row.pattern() + " : " + row.entry() + "\n");
              }
            });
    assertThat(missed).isEmpty();
  }

  private static Set<String> exceptions(Stream<Finding> findings) {
    return findings.map(it -> it.probe().exception()).filter(it -> !it.isEmpty()).collect(toSet());
  }

  private static List<long[]> priced(List<Probe> probes) {
    InstrumentedProgram program =
        Instrumenter.instrument(
            new Classes(classes), new Classes(Map.of()), Snippets.NO_RULES, List.of());
    ClassLoader loader = new ByteLoader(program.classes().byName());
    Locale locale = Locale.getDefault();
    TimeZone zone = TimeZone.getDefault();
    Meter.load(program);
    try {
      return probes.stream()
          .map(it -> new long[] {steps(loader, it, 1), steps(loader, it, LARGER)})
          .toList();
    } finally {
      Locale.setDefault(locale);
      TimeZone.setDefault(zone);
    }
  }

  private static long steps(ClassLoader loader, Probe probe, int factor) {
    Meter.start(new Budget(Long.MAX_VALUE, 10_000, Long.MAX_VALUE));
    Pins.reset();
    try {
      Callable<?> call = AuditTable.prepare(loader, probe.run(factor * probe.size()));
      long before = Meter.steps();
      call.call();
      return Meter.steps() - before;
    } catch (Exception | Error e) {
      throw new AssertionError(probe.text() + " " + Meter.stop(), e);
    }
  }

  /** The rows of the calls that are counted, which are those in each subject's lambda. */
  private static Set<Row> probedRows() {
    List<ClassNode> types = new ArrayList<>();
    for (byte[] file : classes.values()) {
      types.add(new ClassNode());
      new ClassReader(file).accept(types.get(types.size() - 1), 0);
    }
    JdkInheritance hierarchy = new JdkInheritance(types, null);
    List<JdkMember> called = new ArrayList<>();
    for (MethodNode method : types.stream().flatMap(type -> type.methods.stream()).toList()) {
      for (AbstractInsnNode instruction : method.instructions) {
        if (method.name.startsWith("lambda$" + AuditTable.METHOD)
            && instruction instanceof MethodInsnNode call) {
          called.add(hierarchy.resolve(call));
        }
      }
    }
    return called.stream()
        .filter(Objects::nonNull)
        .map(MemberRules.PRICES::rowFor)
        .collect(toSet());
  }

  private static Stream<JdkMember> membersOf(Class<?> type) {
    return Stream.<Executable>concat(
            Arrays.stream(type.getMethods()), Arrays.stream(type.getConstructors()))
        .filter(member -> !member.isSynthetic() || type == StringBuilder.class)
        .map(member -> JdkMember.of(type, member));
  }

  private static String tail(Path output) {
    try {
      return Files.readString(output).replaceAll("(?m)^\\d+\\R", "");
    } catch (IOException e) {
      return e.toString();
    }
  }
}
