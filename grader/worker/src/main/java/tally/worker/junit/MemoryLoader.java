package tally.worker.junit;

import java.io.ByteArrayInputStream;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.MalformedURLException;
import java.net.URL;
import java.net.URLConnection;
import java.net.URLStreamHandler;
import java.util.Collections;
import java.util.Enumeration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tally.protocol.job.Classes;
import tally.worker.runtime.meter.GivenCode;
import tally.worker.runtime.meter.InstrumentedProgram;

/** Loads classes and resources from memory. */
public final class MemoryLoader extends ClassLoader {
  private final Map<String, byte[]> classes = new HashMap<>();
  private final Map<String, byte[]> resources;
  private final boolean ownFirst;
  private @Nullable GivenCode given;

  private MemoryLoader(
      ClassLoader parent, List<Classes> classes, Map<String, byte[]> resources, boolean ownFirst) {
    super(parent);
    classes.forEach(entry -> this.classes.putAll(entry.byName()));
    this.resources = resources;
    this.ownFirst = ownFirst;
  }

  /** A course's library, which may not replace the grader's own JUnit. */
  public static ClassLoader library(List<Classes> classes, Map<String, byte[]> resources) {
    return new MemoryLoader(MemoryLoader.class.getClassLoader(), classes, resources, false);
  }

  /** A solution and its checks share a loader, so that package-private access works. */
  static ClassLoader fresh(
      ClassLoader library,
      InstrumentedProgram solution,
      Classes checks,
      Map<String, byte[]> resources) {
    MemoryLoader loader =
        new MemoryLoader(library, List.of(solution.classes(), checks), resources, true);
    loader.given = solution.given();
    loader.clearAssertionStatus();
    checks
        .byName()
        .keySet()
        .forEach(name -> loader.setClassAssertionStatus(name.replace('/', '.'), true));
    return loader;
  }

  @Override
  protected Class<?> loadClass(String name, boolean resolve) throws ClassNotFoundException {
    if (!ownFirst || classFile(name) == null) {
      return super.loadClass(name, resolve);
    }
    synchronized (getClassLoadingLock(name)) {
      Class<?> loaded = findLoadedClass(name);
      return loaded == null ? findClass(name) : loaded;
    }
  }

  @Override
  protected Class<?> findClass(String name) throws ClassNotFoundException {
    byte[] bytes = classFile(name);
    if (bytes == null) {
      throw new ClassNotFoundException(name);
    }
    return defineClass(name, bytes, 0, bytes.length);
  }

  private byte @Nullable [] classFile(String name) {
    String internalName = name.replace('.', '/');
    byte[] file = classes.get(internalName);
    return file != null || given == null ? file : given.jarClass(internalName);
  }

  @Override
  @SuppressWarnings("deprecation") // Its replacement, URL.of, needs Java 20.
  protected @Nullable URL findResource(String name) {
    byte[] bytes = resources.get(name);
    if (bytes == null) {
      return null;
    }
    try {
      return new URL("memory", "", -1, "/" + name, new Resource(bytes));
    } catch (MalformedURLException e) {
      throw new UncheckedIOException(e);
    }
  }

  @Override
  protected Enumeration<URL> findResources(String name) {
    return Collections.enumeration(Stream.ofNullable(findResource(name)).toList());
  }

  private static final class Resource extends URLStreamHandler {
    private final byte[] bytes;

    Resource(byte[] bytes) {
      this.bytes = bytes;
    }

    @Override
    protected URLConnection openConnection(URL address) {
      return new URLConnection(address) {
        @Override
        public void connect() {
          connected = true;
        }

        @Override
        public InputStream getInputStream() {
          return new ByteArrayInputStream(bytes);
        }
      };
    }
  }
}
