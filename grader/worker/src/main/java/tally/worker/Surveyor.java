package tally.worker;

import java.lang.reflect.Field;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;
import tally.api.Call;
import tally.api.Generator;
import tally.protocol.exercise.Limits;
import tally.protocol.exercise.Rules;
import tally.protocol.exercise.Spec;
import tally.protocol.exercise.SuiteSettings;
import tally.protocol.job.Classes;
import tally.protocol.job.CompiledChecks;
import tally.protocol.job.Survey;
import tally.protocol.job.SurveyJob;
import tally.protocol.source.TextFile;
import tally.worker.check.CheckContext;
import tally.worker.check.ladder.CostFinder;
import tally.worker.compile.Javac;
import tally.worker.compile.LibraryJars;

/**
 * Picks the first of a job's candidates whose inputs the method takes, and measures it on those.
 */
record Surveyor(SurveyJob job, ClassLoader loader, CheckContext context) {
  /** An exercise that has only these checks, and the usual rules. */
  static LoadedExercise load(
      List<TextFile> sources, Classes checks, Javac javac, CourseLibraryLoader libraries) {
    Classes none = new Classes(Map.of());
    return new LoadedExercise(
        new Spec(
            "",
            null,
            List.of(),
            List.of(),
            Rules.NONE,
            Limits.of(null, null, null),
            SuiteSettings.NONE,
            null),
        none,
        LibraryJars.unpackGiven(Map.of()),
        List.of(),
        new CompiledChecks(sources, checks, Map.of(), none, Map.of()),
        javac,
        libraries);
  }

  Survey run() {
    AtomicReference<Survey> survey = new AtomicReference<>();
    context.apart(() -> survey.set(choose()));
    return Objects.requireNonNull(survey.get());
  }

  private Survey choose() {
    String objection = null;
    int best = -1;
    int mostPassed = 0;
    for (int index = 0; index < job.candidates().size(); index++) {
      if (job.candidates().get(index).isLenient() && mostPassed == 0) {
        continue;
      }
      CostFinder.Tries tries = finder(index, SurveyJob.INPUTS).tryOut();
      if (tries.failure() == null) {
        return new Survey(List.of(), objection, measure(index));
      } else if (tries.passed() > mostPassed) {
        best = index;
        mostPassed = tries.passed();
      }
      objection = objection == null ? tries.failure() : objection;
    }
    return new Survey(List.of(), objection, best < 0 || !job.isLastTry() ? null : measure(best));
  }

  private Survey.@Nullable Found measure(int index) {
    Map<SurveyJob.Variant, Generator<Object>> taken = new LinkedHashMap<>();
    for (SurveyJob.Variant variant : job.candidates().get(index).variants()) {
      if (finder(index, variant.field()).tryOut().failure() == null) {
        taken.put(variant, constant(index, variant.field()));
      }
    }
    return finder(index, SurveyJob.INPUTS).find(index, taken);
  }

  private CostFinder<Object> finder(int index, String field) {
    Generator<Object> inputs = constant(index, field);
    Call<Object, Object> call = constant(index, SurveyJob.CALL);
    return new CostFinder<>(context, inputs, call, job.candidates().get(index).top());
  }

  @SuppressWarnings({"unchecked", "TypeParameterUnusedInFormals"}) // The parent wrote the class.
  private <T> T constant(int index, String name) {
    String className = job.candidates().get(index).source().fileName().replace(".java", "");
    try {
      Field field = loader.loadClass(className).getDeclaredField(name);
      field.setAccessible(true);
      return (T) field.get(null);
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(className + " lacks " + name, e);
    }
  }
}
