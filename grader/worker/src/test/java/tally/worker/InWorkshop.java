package tally.worker;

import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;

/** Gives each test an empty course. */
public abstract class InWorkshop {
  protected Workshop workshop;

  @BeforeEach
  void open(@TempDir Path course) {
    workshop = new Workshop(course);
  }

  @AfterEach
  void close() {
    workshop.close();
  }
}
