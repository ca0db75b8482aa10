package tally.protocol.util;

import java.net.MalformedURLException;
import java.net.URI;
import java.net.URL;
import java.nio.file.Path;
import java.util.Optional;

/** Where Tally's own classes were loaded from. */
public final class OwnCode {
  private OwnCode() {}

  /** tally.jar; empty when Tally runs from its modules, as in their tests. */
  public static Optional<Path> jar() {
    Path path = Path.of(URI.create(location()));
    // Only the whole jar has a version in its manifest.
    return OwnCode.class.getPackage().getImplementationVersion() == null
        ? Optional.empty()
        : Optional.of(path);
  }

  /** The jar's address, in a form that can be part of a resource's address. */
  public static URL url() throws MalformedURLException {
    return URI.create(location().replace("!", "%21")).toURL();
  }

  /** Whether a folder above the jar ends in "!", so that Java cannot read the jar's resources. */
  public static boolean hasUnreadableResources() {
    return location().contains("!/");
  }

  private static String location() {
    return OwnCode.class.getProtectionDomain().getCodeSource().getLocation().toString();
  }
}
