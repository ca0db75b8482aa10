package tally.worker.compile;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.InputStream;
import java.io.OutputStream;
import java.net.URI;
import java.net.URISyntaxException;
import java.util.Objects;
import javax.tools.SimpleJavaFileObject;
import org.jspecify.annotations.Nullable;
import tally.protocol.source.TextFile;

/** A source or class file that exists only in memory. */
final class MemoryFile extends SimpleJavaFileObject {
  private final String binaryName;
  private final @Nullable TextFile source;
  private byte[] bytes;
  private boolean read;

  private MemoryFile(String binaryName, Kind kind, @Nullable TextFile source, byte[] bytes) {
    super(URI.create("memory:/file"), kind);
    this.binaryName = binaryName;
    this.source = source;
    this.bytes = bytes;
  }

  static MemoryFile source(String binaryName, TextFile file) {
    return new MemoryFile(binaryName, Kind.SOURCE, file, new byte[0]);
  }

  static MemoryFile bytecode(String binaryName, byte[] bytes) {
    return new MemoryFile(binaryName, Kind.CLASS, null, bytes);
  }

  String binaryName() {
    return binaryName;
  }

  String packageName() {
    return binaryName.substring(0, Math.max(0, binaryName.lastIndexOf('.')));
  }

  TextFile text() {
    return Objects.requireNonNull(source);
  }

  byte[] bytes() {
    return bytes;
  }

  boolean wasRead() {
    return read;
  }

  @Override
  public String getName() {
    return source == null ? binaryName : source.fileName();
  }

  // The compiler takes a class's SourceFile attribute from the last part of this.
  @Override
  public URI toUri() {
    try {
      return new URI("memory", null, "/" + getName(), null);
    } catch (URISyntaxException e) {
      return uri;
    }
  }

  // A public class may be in a file of any name, such as Foo-1.java.
  @Override
  public boolean isNameCompatible(String simpleName, Kind wanted) {
    return wanted == kind && !simpleName.endsWith("-info");
  }

  @Override
  public CharSequence getCharContent(boolean ignoreEncodingErrors) {
    read = true;
    return text().text();
  }

  @Override
  public InputStream openInputStream() {
    return new ByteArrayInputStream(bytes);
  }

  @Override
  public OutputStream openOutputStream() {
    return new ByteArrayOutputStream() {
      @Override
      public void close() {
        bytes = toByteArray();
      }
    };
  }
}
