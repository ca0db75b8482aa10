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
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import tally.protocol.job.Classes;
import tally.worker.runtime.meter.GivenCode;

/** Loads classes and resources from memory. */
public final class MemoryLoader extends ClassLoader {
  private final Map<String, byte[]> classes = new HashMap<>();
  private final Function<String, @Nullable URL> resources;
  private final boolean ownFirst;
  private @Nullable GivenCode given;

  private MemoryLoader(
      ClassLoader parent,
      List<Classes> classes,
      Function<String, @Nullable URL> resources,
      boolean ownFirst) {
    super(parent);
    classes.forEach(entry -> this.classes.putAll(entry.byName()));
    this.resources = resources;
    this.ownFirst = ownFirst;
  }

  /** A course's library, which may not replace the grader's own JUnit. */
  public static ClassLoader library(List<Classes> classes, Map<String, byte[]> resources) {
    return new MemoryLoader(
        MemoryLoader.class.getClassLoader(),
        classes,
        name -> inMemory(name, resources.get(name)),
        false);
  }

  /**
   * A loader whose own classes and resources come before those of its parent.
   *
   * @param given supplies the classes of given jars as they are needed
   */
  static ClassLoader over(
      ClassLoader parent,
      List<Classes> classes,
      @Nullable GivenCode given,
      Function<String, @Nullable URL> resources) {
    MemoryLoader loader = new MemoryLoader(parent, classes, resources, true);
    loader.given = given;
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
  public @Nullable URL getResource(String name) {
    URL own = ownFirst ? findResource(name) : null;
    return own == null ? super.getResource(name) : own;
  }

  @Override
  protected @Nullable URL findResource(String name) {
    return resources.apply(name);
  }

  /** An address from which the bytes can be read; null when there are none. */
  @SuppressWarnings("deprecation") // Its replacement, URL.of, needs Java 20.
  static @Nullable URL inMemory(String name, byte @Nullable [] bytes) {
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
