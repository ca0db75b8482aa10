package tally.engine.io;

import static org.assertj.core.api.Assertions.assertThat;

import java.lang.reflect.Proxy;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.nio.file.attribute.DosFileAttributes;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;

class DiskFileTest {
  @Test
  void aWindowsReparsePointIsAFileUnlessItIsALinkOrAFolder() {
    assertThat(DiskFile.isFile(onWindows("isOther"))).isTrue();
    assertThat(DiskFile.isFile(onWindows("isOther", "isDirectory"))).isFalse();
    assertThat(DiskFile.isFile(onWindows("isSymbolicLink"))).isFalse();
  }

  @Test
  @DisabledOnOs(OS.WINDOWS)
  void aDeviceIsNoFile() {
    assertThat(DiskFile.exists(Path.of("/dev/null"))).isFalse();
  }

  /** Wine cannot make a OneDrive file, so these stand in for what Windows reports. */
  private static BasicFileAttributes onWindows(String... holding) {
    return (BasicFileAttributes)
        Proxy.newProxyInstance(
            DiskFileTest.class.getClassLoader(),
            new Class<?>[] {DosFileAttributes.class},
            (self, method, arguments) -> List.of(holding).contains(method.getName()));
  }
}
