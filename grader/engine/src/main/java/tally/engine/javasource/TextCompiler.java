package tally.engine.javasource;

import com.sun.source.tree.PrimitiveTypeTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.JavacTask;
import java.io.Writer;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.List;
import javax.lang.model.type.TypeKind;
import javax.tools.JavaCompiler;
import javax.tools.JavaFileManager;
import javax.tools.SimpleJavaFileObject;
import javax.tools.ToolProvider;
import org.jspecify.annotations.Nullable;
import tally.protocol.source.TextFile;
import tally.protocol.util.UsageException;

/** Sets up javac to parse and analyse texts that are in memory. It writes and prints nothing. */
public final class TextCompiler {
  /** Errors do not stop the analysis, and "a" + "b" stays as it was written. */
  private static final List<String> OPTIONS =
      List.of("-proc:none", "-XDallowStringFolding=false", "-XDshould-stop.ifError=FLOW");

  private TextCompiler() {}

  public static JavaCompiler find() {
    JavaCompiler compiler = ToolProvider.getSystemJavaCompiler();
    if (compiler == null) {
      throw new UsageException(
          "This Java has no compiler. Install a JDK, version 17 or later, and run Tally with it.");
    }
    return compiler;
  }

  /** A task over these files, with the JDK alone beside them. */
  public static JavacTask over(List<TextFile> files) {
    return over(files, null, OPTIONS);
  }

  public static JavacTask over(
      List<TextFile> files, @Nullable JavaFileManager manager, List<String> options) {
    // Positions are kept only when there is a listener for errors.
    return (JavacTask)
        find()
            .getTask(
                Writer.nullWriter(),
                manager,
                error -> {},
                options,
                null,
                files.stream().map(Source::new).toList());
  }

  private static final class Source extends SimpleJavaFileObject {
    private final TextFile file;

    Source(TextFile file) {
      super(name(file), Kind.SOURCE);
      this.file = file;
    }

    @Override
    public CharSequence getCharContent(boolean ignoreEncodingErrors) {
      return file.text();
    }

    @Override
    public boolean isNameCompatible(String simpleName, Kind kind) {
      return !simpleName.endsWith("-info") || file.fileName().equals(simpleName + ".java");
    }

    private static URI name(TextFile file) {
      try {
        return new URI("text", null, "/" + file.path(), null);
      } catch (URISyntaxException e) {
        throw new IllegalArgumentException(file.path(), e);
      }
    }
  }

  /** The value that a field has before anything is assigned to it, as source. */
  public static String defaultOf(VariableTree field) {
    if (field.getType() instanceof PrimitiveTypeTree type) {
      return type.getPrimitiveTypeKind() == TypeKind.BOOLEAN ? "false" : "0";
    }
    return "null";
  }
}
