package tally.worker.instrument.jdk;

import java.util.Map;

/** Loads classes from memory, so that the JVM verifies and runs what was rewritten. */
final class ByteLoader extends ClassLoader {
  private final Map<String, byte[]> files;

  ByteLoader(Map<String, byte[]> files) {
    super(ByteLoader.class.getClassLoader());
    this.files = files;
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    byte[] file = files.get(name.replace('.', '/'));
    if (file == null) {
      throw new ClassNotFoundException(name);
    }
    return defineClass(name, file, 0, file.length);
  }
}
