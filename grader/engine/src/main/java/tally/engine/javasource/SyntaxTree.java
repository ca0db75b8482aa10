package tally.engine.javasource;

import com.sun.source.tree.CompilationUnitTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.JavacTask;
import com.sun.source.util.SourcePositions;
import com.sun.source.util.Trees;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.List;
import tally.protocol.source.TextFile;

/** A parsed file, and where each of its parts stands in the text. */
public record SyntaxTree(CompilationUnitTree unit, SourcePositions positions) {
  public static SyntaxTree of(String text) {
    JavacTask task = TextCompiler.over(List.of(new TextFile("Text.java", text)));
    try {
      return new SyntaxTree(
          task.parse().iterator().next(), Trees.instance(task).getSourcePositions());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public int start(Tree part) {
    return (int) positions.getStartPosition(unit, part);
  }

  public int end(Tree part) {
    return (int) positions.getEndPosition(unit, part);
  }
}
