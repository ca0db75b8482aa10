package tally.worker.debug;

import java.io.IOException;
import java.io.InputStream;
import java.net.URL;
import java.net.URLClassLoader;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.ClassWriter;

/**
 * Loads tally.jar apart from an IDE's class path. The meter's classes lose their line numbers, so
 * that "step into" passes over them to the student's own next line.
 */
public final class SteplessLoader extends URLClassLoader {
  private static final String METER_PACKAGES = "tally.worker.runtime.";

  public SteplessLoader(URL jar) {
    super(new URL[] {jar}, getPlatformClassLoader());
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    if (!name.startsWith(METER_PACKAGES)) {
      return super.findClass(name);
    }
    try (InputStream in = getResourceAsStream(name.replace('.', '/') + ".class")) {
      if (in == null) {
        throw new ClassNotFoundException(name);
      }
      ClassWriter writer = new ClassWriter(0);
      new ClassReader(in).accept(writer, ClassReader.SKIP_DEBUG);
      byte[] bytes = writer.toByteArray();
      return defineClass(name, bytes, 0, bytes.length);
    } catch (IOException e) {
      throw new ClassNotFoundException(name, e);
    }
  }
}
