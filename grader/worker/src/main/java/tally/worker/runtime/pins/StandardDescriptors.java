package tally.worker.runtime.pins;

import java.io.FileDescriptor;
import java.io.FileInputStream;
import java.io.FileOutputStream;
import java.io.FileReader;
import java.io.FileWriter;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Reader;
import java.io.Writer;
import java.nio.CharBuffer;
import java.nio.charset.StandardCharsets;

/** Stands in for the streams that a program opens on {@code FileDescriptor.in} and its kin. */
public final class StandardDescriptors {
  private StandardDescriptors() {}

  /** A descriptor of no file, for the real constructor. The methods below know what it replaced. */
  public static FileDescriptor unopened(FileDescriptor real) {
    FileDescriptor unopened = new FileDescriptor();
    ProgramProcess.current().descriptors.put(unopened, real);
    return unopened;
  }

  public static FileInputStream descriptorInput(FileDescriptor unopened) {
    InputStream in = source(unopened);
    return new FileInputStream(unopened) {
      @Override
      public int read() throws IOException {
        return in.read();
      }

      @Override
      public int read(byte[] bytes) throws IOException {
        return in.read(bytes);
      }

      @Override
      public int read(byte[] bytes, int offset, int length) throws IOException {
        return in.read(bytes, offset, length);
      }

      @Override
      public byte[] readAllBytes() throws IOException {
        return in.readAllBytes();
      }

      @Override
      public byte[] readNBytes(int length) throws IOException {
        return in.readNBytes(length);
      }

      @Override
      public long transferTo(OutputStream out) throws IOException {
        return in.transferTo(out);
      }

      @Override
      public long skip(long count) throws IOException {
        return in.skip(count);
      }

      @Override
      public int available() throws IOException {
        return in.available();
      }
    };
  }

  @SuppressWarnings("DefaultCharset") // The superclass reads nothing.
  public static FileReader descriptorReader(FileDescriptor unopened) {
    Reader in = new InputStreamReader(source(unopened), StandardCharsets.UTF_8);
    return new FileReader(unopened) {
      @Override
      public int read() throws IOException {
        return in.read();
      }

      @Override
      public int read(char[] chars, int offset, int length) throws IOException {
        return in.read(chars, offset, length);
      }

      @Override
      public int read(CharBuffer target) throws IOException {
        return in.read(target);
      }

      @Override
      public boolean ready() throws IOException {
        return in.ready();
      }
    };
  }

  public static FileOutputStream descriptorOutput(FileDescriptor unopened) {
    OutputStream out = sink(unopened);
    return new FileOutputStream(unopened) {
      @Override
      public void write(int next) throws IOException {
        out.write(next);
      }

      @Override
      public void write(byte[] bytes) throws IOException {
        out.write(bytes);
      }

      @Override
      public void write(byte[] bytes, int offset, int length) throws IOException {
        out.write(bytes, offset, length);
      }
    };
  }

  @SuppressWarnings("DefaultCharset") // The superclass writes nothing.
  public static FileWriter descriptorWriter(FileDescriptor unopened) {
    Writer out = new OutputStreamWriter(sink(unopened), StandardCharsets.UTF_8);
    return new FileWriter(unopened) {
      @Override
      public void write(int next) throws IOException {
        out.write(next);
      }

      @Override
      public void write(char[] chars, int offset, int length) throws IOException {
        out.write(chars, offset, length);
      }

      @Override
      public void write(String text, int offset, int length) throws IOException {
        out.write(text, offset, length);
      }

      @Override
      public void flush() throws IOException {
        out.flush();
      }

      @Override
      public void close() throws IOException {
        out.flush();
      }
    };
  }

  private static InputStream source(FileDescriptor unopened) {
    ProgramProcess process = ProgramProcess.current();
    return FileDescriptor.in.equals(process.descriptors.remove(unopened))
        ? process.in
        : InputStream.nullInputStream();
  }

  private static OutputStream sink(FileDescriptor unopened) {
    ProgramProcess process = ProgramProcess.current();
    return FileDescriptor.out.equals(process.descriptors.remove(unopened))
        ? process.out
        : process.err;
  }
}
