package tally.engine.cost.inputs;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import tally.api.Source;
import tally.engine.cost.inputs.Parameters.Argument;
import tally.engine.cost.inputs.Slot.Form;
import tally.engine.cost.solution.JavaType;
import tally.engine.cost.solution.LoneSolution;
import tally.engine.cost.solution.MendedFile;
import tally.engine.cost.solution.Signature;
import tally.engine.javasource.CodeLexer;
import tally.protocol.job.SurveyJob;

/** Writes a class of checks: the generators of a plan, and the call. Others add the tests. */
public final class CheckSource {
  private static final Pattern QUALIFIED =
      Pattern.compile("\\b(?:tally\\.api|org\\.junit\\.jupiter\\.api)\\.([A-Z]\\w*)");
  private static final int WIDTH = 96;
  private static final String CONTINUED = "\n    ";

  private final LoneSolution solution;
  private final InputPlan plan;
  private final Signature method;
  private final ValueSource values;
  private final List<Argument> made;
  private final String record;

  public CheckSource(LoneSolution solution, InputPlan plan) {
    this.solution = solution;
    this.plan = plan;
    this.method = plan.method();
    this.values = new ValueSource(plan.parameters());
    this.made = plan.parameters().arguments().stream().filter(it -> !it.isFunction()).toList();
    this.record = solution.declared("Input") == null ? "Input" : "CallInput";
  }

  /** The generators beside {@code INPUTS}, in which one of two arguments is the shorter. */
  public List<SurveyJob.Variant> variants() {
    return plan.shorter().stream()
        .map(slot -> new SurveyJob.Variant("SHORT_" + constant(slot), InputPlan.label(slot)))
        .toList();
  }

  /** A class that a worker can survey. The answer is not needed for that. */
  public String forSurvey(String name) {
    String call =
        "static final tally.api.Call<%1$s, Object> %2$s = tally.api.Call.of((%1$s %3$s) -> {\n  %4$s;\n  return (Object) null;\n})%5$s;\n"
            .formatted(inputType(), SurveyJob.CALL, variable(), call(), settings());
    // Memory is followed only where the checks name it.
    String memory = "static final Object MEMORY = tally.api.Metric.BYTES;\n";
    return asClass(name, List.of(generators(List.of()), call, memory));
  }

  /** Whether a call leaves anything to compare. */
  public boolean hasAnswer() {
    return !method.result().is("void") || !changed().isEmpty();
  }

  /** A class with these tests, whose generators leave out these families. */
  public String forExercise(String name, List<String> without, List<String> tests) {
    String body = call();
    String answer = method.isGeneric() ? "Object" : method.result().boxed();
    String settings = settings();
    if (method.result().is("void")) {
      Argument changed = changed().get(0);
      body = "{\n  " + body + ";\n  return " + argument(changed) + ";\n}";
      answer = changed.parameter().type().toString();
      settings += "\n.reportedAs(\"left " + changed.parameter().name() + " as\")";
    } else if (method.result().toString().matches("(?i).*\\b(double|float)\\b.*")) {
      settings +=
          "\n.within("
              + (method.result().toString().matches("(?i).*float.*") ? "1e-4" : "1e-9")
              + ")";
    }
    String call =
        "// Each answer must equal the reference's. If several are right, add validatedBy.\n"
            + field(
                "tally.api.Call<" + inputType() + ", " + answer + ">",
                SurveyJob.CALL,
                "tally.api.Call.%sof((%s %s) -> %s)%s"
                    .formatted(
                        method.isGeneric() ? "<" + inputType() + ", " + answer + ">" : "",
                        inputType(),
                        variable(),
                        body,
                        settings));
    return asClass(
        name, Stream.concat(Stream.of(generators(without), call), tests.stream()).toList());
  }

  /** The arguments that a void method may work on, the likeliest first. */
  private List<Argument> changed() {
    List<Argument> all = new ArrayList<>();
    for (Argument argument : made) {
      Slot slot = argument.slot();
      if (slot == null || (slot.form().hasSize() && !slot.type().is("String", "BigInteger"))) {
        all.add(slot != null && slot.isCalled(Guesses.OUTPUT) ? 0 : all.size(), argument);
      }
    }
    return all;
  }

  private String asClass(String name, List<String> members) {
    String body =
        Stream.concat(members.stream(), values.helpers().stream())
            .collect(Collectors.joining("\n"))
            .indent(2)
            .replaceAll("(?m) +$", "");
    Set<String> imports = new TreeSet<>();
    Set<String> tokens = Set.copyOf(CodeLexer.tokens(body));
    Stream.of("Generator", "Generators")
        .filter(tokens::contains)
        .forEach(it -> imports.add("tally.api." + it));
    imports.addAll(
        MendedFile.importsFor(
            tokens.stream().filter(it -> solution.declared(it) == null).toList()));
    String shortened =
        QUALIFIED
            .matcher(body)
            .replaceAll(
                type -> {
                  if (solution.declared(type.group(1)) != null) {
                    return "$0";
                  }
                  imports.add(type.group());
                  return "$1";
                });
    return "%s\nclass %s {\n%s}\n"
        .formatted(
            imports.stream().map(it -> "import " + it + ";\n").collect(Collectors.joining()),
            name,
            shortened);
  }

  private String generators(List<String> without) {
    GeneratorSource source = new GeneratorSource(plan, values);
    String dropped =
        without.isEmpty()
            ? ""
            : without.stream()
                .map(Source::of)
                .collect(Collectors.joining(", ", "\n.without(", ")"));
    String type = "Generator<" + inputType() + ">";
    if (made.size() == 1 && made.get(0).slot() != null) {
      Slot only = plan.growing().get(0);
      return comment(only) + field(type, SurveyJob.INPUTS, source.of(only) + dropped);
    }
    StringBuilder text = new StringBuilder();
    if (made.size() > 1) {
      text.append(
          made.stream()
              .map(it -> it.parameter().type() + " " + component(it))
              .collect(Collectors.joining(", ", "record " + record + "(", ") {}\n\n")));
    }
    for (Slot slot : plan.growing()) {
      text.append(comment(slot));
      text.append(field("Generator<" + slot.type().boxed() + ">", constant(slot), source.of(slot)))
          .append('\n');
    }
    plan.traits().keySet().stream()
        .filter(slot -> !plan.growing().contains(slot) && slot.form() != Form.FUNCTION)
        .forEach(slot -> text.append(comment(slot)));
    text.append(field(type, SurveyJob.INPUTS, joined(this::constant) + dropped));
    for (int i = 0; i < plan.shorter().size(); i++) {
      Slot shorter = plan.shorter().get(i);
      String halved =
          joined(it -> constant(it) + (it.equals(shorter) ? ".sized(size -> (size + 1) / 2)" : ""));
      text.append(field(type, variants().get(i).field(), halved + dropped));
    }
    return text.toString();
  }

  private String comment(Slot slot) {
    String clause = plan.clause(slot);
    // A backslash could begin an escape that javac reads even in a comment.
    return clause.isEmpty() ? "" : "// " + clause.replaceAll("[\\\\\\p{Cntrl}]", "?") + ".\n";
  }

  /** The generator of whole inputs, from those of the slots that have a size. */
  private String joined(Function<Slot, String> generator) {
    List<Slot> growing = plan.growing();
    String all = growing.stream().map(generator).collect(Collectors.joining(", "));
    if (growing.size() == 2
        && made.size() == 2
        && made.stream().allMatch(it -> it.slot() != null)) {
      return "Generators.combine(" + all + ", " + record + "::new)";
    }
    String variable = growing.size() == 1 ? local(growing.get(0).name()) : "parts";
    Map<Slot, String> given = new HashMap<>();
    for (Slot slot : growing) {
      given.put(
          slot,
          growing.size() == 1
              ? variable
              : "((" + slot.type().boxed() + ") parts.get(" + growing.indexOf(slot) + "))");
    }
    String input =
        made.stream()
            .map(it -> it.source(slot -> value(slot, given)))
            .collect(Collectors.joining(", "));
    input = made.size() == 1 ? input : "new " + record + "(" + input + ")";
    input = input.length() > WIDTH / 2 && !input.contains("\n") ? CONTINUED + input : input;
    return GeneratorSource.knowingSize(
        (growing.size() == 1 ? all : "Generators.combine(List.of(" + all + "))")
            + (CodeLexer.tokens(input).contains("random")
                ? "\n.with((random, " + variable + ") -> "
                : "\n.map(" + variable + " -> ")
            + input
            + ")");
  }

  private String value(Slot slot, Map<Slot, String> given) {
    Traits traits = plan.of(slot);
    Slot holder =
        given.keySet().stream()
            .filter(it -> it.name().equals(traits.within()))
            .findFirst()
            .orElse(null);
    if (given.containsKey(slot)) {
      return given.get(slot).replaceFirst("^\\((.*)\\)$", "$1");
    } else if (slot.form() == Form.FUNCTION) {
      return plan.function(slot);
    } else if (holder == null) {
      return values.drawn(slot.type(), traits);
    }
    String variable = Objects.requireNonNull(given.get(holder));
    return slot.form() == Form.BINARY_TREE
        ? values.anyNode(Objects.requireNonNull(slot.declared()), variable)
        : values.among(holder, variable, values.drawn(slot.type(), traits));
  }

  private String call() {
    return plan.parameters().arguments().stream()
        .map(it -> it.isFunction() ? function(it) : argument(it))
        .collect(Collectors.joining(", ", method.callee() + "(", ")"));
  }

  private String function(Argument argument) {
    JavaType type = argument.parameter().type();
    String function = plan.function(Objects.requireNonNull(argument.slot()));
    if (!type.is("Comparator")) {
      return function;
    }
    JavaType compared = type.argument(0);
    boolean isComparable = compared.isNumber() || compared.is("String", "char");
    String order =
        isComparable
            ? function.replace(".", ".<" + compared.boxed() + ">")
            : "Comparator.comparing(tally.api.Source::of)";
    return "\n    tally.api.Probe.comparator(" + order + ")";
  }

  private String settings() {
    String shown =
        plan.parameters().arguments().stream()
            .map(
                it ->
                    it.isFunction()
                        ? "\n    tally.api.Source.code("
                            + Source.of(plan.function(Objects.requireNonNull(it.slot())))
                            + ")"
                        : argument(it))
            .collect(Collectors.joining(", "));
    return "\n.shownAs(%s -> tally.api.Source.call(%s, %s))"
            .formatted(variable(), Source.of(method.callee()), shown)
        + plan.exceptions().stream()
            .map(it -> "\n.orThrowing(" + it + ".class)")
            .collect(Collectors.joining());
  }

  private String inputType() {
    return made.size() == 1 ? made.get(0).parameter().type().boxed() : record;
  }

  private String variable() {
    return made.size() == 1 ? local(made.get(0).parameter().name()) : "in";
  }

  private String argument(Argument argument) {
    if (made.size() > 1) {
      return "in." + component(argument) + "()";
    }
    return variable();
  }

  /** A name for a variable that nothing around it has. */
  private static String local(String name) {
    return name.matches("n|random|size|x|y|tally|[A-Z].*") ? "given" : name;
  }

  private static String component(Argument argument) {
    String name = argument.parameter().name();
    return name.matches("clone|finalize|notify|wait|hashCode") ? name + "Value" : name;
  }

  private String constant(Slot slot) {
    String name = slot.name().replaceAll("(?<=[a-z])(?=[A-Z])", "_").toUpperCase(Locale.ROOT);
    boolean isTaken =
        name.matches("INPUTS|CALL|MEMORY")
            || solution.declared(name) != null
            || plan.growing().stream().filter(it -> it.name().equalsIgnoreCase(slot.name())).count()
                > 1;
    return isTaken ? name + "_" + (plan.growing().indexOf(slot) + 1) : name;
  }

  private static String field(String type, String name, String value) {
    String declared = "static final " + type + " " + name + " =";
    boolean fits = !value.contains("\n") && declared.length() + value.length() < WIDTH;
    return declared + (fits ? " " : CONTINUED) + value.replace("\n", CONTINUED + "    ") + ";\n";
  }
}
