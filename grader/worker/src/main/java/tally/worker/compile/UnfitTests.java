package tally.worker.compile;

import com.sun.source.tree.AnnotationTree;
import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.TreeScanner;
import java.util.List;
import java.util.Optional;
import javax.lang.model.util.Elements;
import org.jspecify.annotations.Nullable;
import tally.protocol.source.Problem;
import tally.protocol.source.TextFile;

/** Rewrites the test methods of one file that do not compile, so that each fails and says why. */
final class UnfitTests extends TreeScanner<@Nullable Void, @Nullable Void> {
  private final CompilationUnitTree unit;
  private final SourcePositions positions;
  private final Elements elements;
  private final TextFile file;
  private final List<Problem> errors;
  private final StringBuilder rewritten = new StringBuilder();
  private int copied;

  UnfitTests(
      TextFile file,
      CompilationUnitTree unit,
      SourcePositions positions,
      Elements elements,
      List<Problem> errors) {
    this.file = file;
    this.unit = unit;
    this.positions = positions;
    this.elements = elements;
    this.errors = errors;
  }

  TextFile rewrite() {
    scan(unit, null);
    return new TextFile(file.path(), rewritten + file.text().substring(copied));
  }

  @Override
  public @Nullable Void visitMethod(MethodTree method, @Nullable Void unused) {
    int before = copied;
    super.visitMethod(method, null);
    if (copied == before && method.getBody() != null && isTest(method)) {
      errorIn(method.getBody()).ifPresent(error -> replace(method.getBody(), failure(error)));
    }
    return null;
  }

  /** A test's own subclass still works when the solution lacks a method that it overrides. */
  @Override
  public @Nullable Void visitAnnotation(AnnotationTree mark, @Nullable Void unused) {
    if (mark.getAnnotationType().toString().equals("Override") && errorIn(mark).isPresent()) {
      replace(mark, " ");
    }
    return null;
  }

  /** Set-up and helpers are left alone, since tests that could pass may share them. */
  private static boolean isTest(MethodTree method) {
    return method.getModifiers().getAnnotations().stream()
        .anyMatch(mark -> mark.getAnnotationType().toString().matches(".*Test(Factory)?"));
  }

  private Optional<Problem> errorIn(Tree tree) {
    long first = unit.getLineMap().getLineNumber(positions.getStartPosition(unit, tree));
    long last = unit.getLineMap().getLineNumber(positions.getEndPosition(unit, tree) - 1);
    return errors.stream()
        .filter(
            error ->
                error.location() != null
                    && error.location().file().equals(unit.getSourceFile().getName())
                    && error.location().line() >= first
                    && error.location().line() <= last)
        .findFirst();
  }

  private String failure(Problem error) {
    // The other lines of an error quote the test, or list every overload.
    String symbol =
        error
            .message()
            .lines()
            .map(String::strip)
            .filter(line -> line.startsWith("symbol:"))
            .findFirst()
            .orElse("");
    String message =
        "This test does not compile with your classes: "
            + error.message().lines().findFirst().orElse("")
            + symbol.replaceFirst("symbol: +", ": ")
            + "\nCompare your declarations with the statement.";
    return "{ throw new java.lang.AssertionError("
        + elements.getConstantExpression(message)
        + "); }";
  }

  /** Keeps the line breaks, since checks are ordered by line. */
  private void replace(Tree tree, String code) {
    int start = (int) positions.getStartPosition(unit, tree);
    int end = (int) positions.getEndPosition(unit, tree);
    rewritten
        .append(file.text(), copied, start)
        .append(code)
        .append(file.text().substring(start, end).replaceAll("[^\r\n]", ""));
    copied = end;
  }
}
