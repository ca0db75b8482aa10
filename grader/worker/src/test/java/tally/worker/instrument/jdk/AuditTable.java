package tally.worker.instrument.jdk;

import java.io.IOException;
import java.io.InputStream;
import java.lang.reflect.Method;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads audit/calls.txt, which explains its own notation, and writes its probes as Java. */
final class AuditTable {
  static final String CLASS = "Probes";
  static final String METHOD = "probe";

  private static final String BAR = " \\| ";
  private static final Pattern HEADING =
      Pattern.compile("\\[(\\d+(?: loosely)?)] *(?:(.+?) : (.+))?");
  private static final Pattern CALLS = Pattern.compile("(?:(\\d+)\\+ )?(?:~([^:]+): )?(.+)");

  private final List<Probe> probes = new ArrayList<>();
  private final StringBuilder classes = new StringBuilder();
  private int subjects;

  /**
   * One call on one subject.
   *
   * @param exception the name under which the cost model excuses it, or the empty string
   */
  record Probe(int subject, int call, int size, boolean loosely, String text, String exception) {
    String run(int n) {
      return subject + " " + call + " " + n;
    }
  }

  private record Call(String statement, String exception) {}

  AuditTable() throws IOException {
    for (String group : read("calls.txt").replaceAll("(?m)^#.*\n", "").strip().split("\n\n+")) {
      addGroup(group.lines().toList());
    }
  }

  List<Probe> probes() {
    return probes;
  }

  String source() throws IOException {
    return read(CLASS + ".java") + classes;
  }

  /** Builds a probe's subject at one size, and returns the call that is to be counted. */
  static Callable<?> prepare(ClassLoader loader, String run) throws ReflectiveOperationException {
    String[] words = run.split(" ");
    Method probe = loader.loadClass("Subject" + words[0]).getMethod(METHOD, int.class, int.class);
    probe.setAccessible(true);
    return (Callable<?>) probe.invoke(null, Integer.parseInt(words[2]), Integer.parseInt(words[1]));
  }

  private void addGroup(List<String> lines) {
    Matcher heading = HEADING.matcher(lines.get(0));
    if (!heading.matches()) {
      throw new IllegalArgumentException("No heading: " + lines.get(0));
    }
    StringBuilder setUp = new StringBuilder();
    List<Call> calls = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      Matcher row = CALLS.matcher(line);
      if (line.endsWith(";")) {
        setUp.append(line).append('\n');
      } else if (row.matches() && runsHere(row.group(1))) {
        for (String statement : row.group(3).split(BAR)) {
          calls.add(new Call(statement, row.group(2) == null ? "" : row.group(2)));
        }
      }
    }
    String size = heading.group(1);
    if (heading.group(2) == null) {
      addSubject("", setUp, calls, size);
      return;
    }
    for (String subject : heading.group(3).split(BAR)) {
      Matcher value = CALLS.matcher(subject);
      if (value.matches() && runsHere(value.group(1))) {
        addSubject(heading.group(2) + " = " + value.group(3) + "; ", setUp, calls, size);
      }
    }
  }

  private void addSubject(String declaration, CharSequence setUp, List<Call> calls, String size) {
    int n = Integer.parseInt(size.split(" ")[0]);
    boolean loosely = size.contains(" ");
    int subject = subjects++;
    classes.append("class Subject").append(subject).append(" extends " + CLASS + " {\n");
    classes.append("public static Callable<Object> " + METHOD + "(int n, int call)");
    classes.append(" throws Exception {\n").append(declaration).append(setUp);
    classes.append("return () -> { switch (call) {\n");
    for (int i = 0; i < calls.size(); i++) {
      Call call = calls.get(i);
      classes.append("case ").append(i).append(": { ").append(call.statement());
      classes.append("; } break;\n");
      probes.add(
          new Probe(subject, i, n, loosely, declaration + call.statement(), call.exception()));
    }
    classes.append("} return null; }; } }\n");
  }

  private static boolean runsHere(String firstRelease) {
    return firstRelease == null || Runtime.version().feature() >= Integer.parseInt(firstRelease);
  }

  private static String read(String name) throws IOException {
    try (InputStream in = AuditTable.class.getResourceAsStream("/audit/" + name)) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8).replace("\r", "");
    }
  }
}
