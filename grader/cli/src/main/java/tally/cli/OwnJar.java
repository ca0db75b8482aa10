package tally.cli;

import java.io.IOException;
import java.lang.reflect.InvocationTargetException;
import java.net.URI;
import java.net.URL;
import java.net.URLClassLoader;

/** Runs a class of tally.jar in a class loader that sees only that jar and the JDK. */
public final class OwnJar {
  private OwnJar() {}

  /** Whether a folder above the jar ends in "!", so that Java cannot read the jar's resources. */
  static boolean hasUnreadableResources() {
    return location().toString().contains("!/");
  }

  /** Calls the class's {@code main}. */
  public static void runMain(String className, String... arguments) {
    Thread thread = Thread.currentThread();
    ClassLoader before = thread.getContextClassLoader();
    URI escaped = URI.create(location().toString().replace("!", "%21"));
    try (URLClassLoader loader =
        new URLClassLoader(new URL[] {escaped.toURL()}, ClassLoader.getPlatformClassLoader())) {
      thread.setContextClassLoader(loader);
      loader
          .loadClass(className)
          .getMethod("main", String[].class)
          .invoke(null, (Object) arguments);
    } catch (InvocationTargetException e) {
      throw new IllegalStateException(className + " failed", e.getCause());
    } catch (IOException | ReflectiveOperationException e) {
      throw new IllegalStateException("Cannot load " + className + " from " + escaped, e);
    } finally {
      thread.setContextClassLoader(before);
    }
  }

  static URL location() {
    return OwnJar.class.getProtectionDomain().getCodeSource().getLocation();
  }
}
