package tally.engine.authoring.redact;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import javax.lang.model.element.Element;
import tally.engine.authoring.redact.CheckTrees.Declaration;
import tally.protocol.exercise.Exercise;
import tally.protocol.job.PlannedCheck;
import tally.protocol.outcome.Visibility;
import tally.protocol.source.TextFile;
import tally.protocol.util.UsageException;

/**
 * The checks and their library, cut down to what the visible checks reach. Keeping what is needed
 * leaks less than removing what is hidden: disabled tests and other exercises' generators go too.
 *
 * @param texts the string literals that are left, which may name resources
 */
public record VisibleSources(List<TextFile> checks, List<TextFile> library, Set<String> texts) {
  public static VisibleSources of(Exercise exercise, List<PlannedCheck> plan) {
    try (CheckTrees trees = new CheckTrees(exercise)) {
      JupiterRules jupiter = new JupiterRules(trees);
      Set<Declaration> roots = new LinkedHashSet<>();
      for (PlannedCheck check : plan) {
        if (check.visibility() == Visibility.VISIBLE) {
          roots.addAll(declarations(jupiter.locate(check.id()), trees));
        }
      }
      boolean secrets = plan.stream().anyMatch(check -> check.visibility() != Visibility.VISIBLE);
      if (!secrets) {
        // With nothing to hide, reflection on the checks' own members may as well go on working.
        for (Declaration declaration : trees.declarations()) {
          if (exercise.checks().stream()
              .filter(file -> !file.path().startsWith(Exercise.FROM_LIBRARY))
              .anyMatch(
                  file -> trees.units().get(file) == declaration.path().getCompilationUnit())) {
            roots.add(declaration);
          }
        }
      }
      NeededDeclarations needed = new NeededDeclarations(trees, roots);
      for (PlannedCheck check : plan) {
        List<Element> path = jupiter.locate(check.id());
        Declaration method = trees.declarationOf(path.get(path.size() - 1));
        if (method != null && !roots.contains(method) && needed.contains(method)) {
          throw new UsageException(
              "%s: visible checks use the hidden check \"%s\", so a kit would give it away. Move what they share to a helper method."
                  .formatted(exercise.id(), check.name()));
        }
      }
      Set<String> texts = new HashSet<>();
      needed.uses().values().forEach(uses -> texts.addAll(uses.texts()));
      return new VisibleSources(
          redacted(exercise.checks(), trees, needed),
          redacted(exercise.library().sources(), trees, needed),
          texts);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** Whether the code that is left names this resource, by its path or the end of it. */
  public boolean mention(String resource) {
    return texts.stream()
        .anyMatch(text -> ("/" + resource).endsWith(text.startsWith("/") ? text : "/" + text));
  }

  private static List<Declaration> declarations(List<Element> elements, CheckTrees trees) {
    return elements.stream().map(trees::declarationOf).filter(Objects::nonNull).toList();
  }

  private static List<TextFile> redacted(
      List<TextFile> files, CheckTrees trees, NeededDeclarations needed) {
    return files.stream().flatMap(file -> Redaction.of(file, trees, needed).stream()).toList();
  }
}
