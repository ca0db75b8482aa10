package tally.cli.console;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import me.tongfei.progressbar.ConsoleProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.jspecify.annotations.Nullable;
import tally.engine.grading.ClassRun;
import tally.engine.model.ExerciseSummary;

/** Follows a class's grading: a bar on a terminal, and a count of the results that still held. */
public final class Progress implements ClassRun.Listener, AutoCloseable {
  private static final int WIDTH = 72;
  private static final int REDRAW_MILLIS = 200;

  private final AtomicInteger unchanged = new AtomicInteger();
  private volatile @Nullable ProgressBar bar;

  @Override
  public void warn(String message) {
    Terminal.note(message);
  }

  @Override
  public void planned(List<ExerciseSummary> exercises, int students) {
    if (Terminal.isInteractive()) {
      bar =
          new ProgressBarBuilder()
              .setTaskName("Grading")
              .setInitialMax(students)
              .setStyle(ProgressBarStyle.ASCII)
              .setUpdateIntervalMillis(REDRAW_MILLIS)
              .setConsumer(new ConsoleProgressBarConsumer(System.err, WIDTH))
              .clearDisplayOnFinish()
              .build();
    }
  }

  @Override
  public void finished(boolean changed) {
    if (!changed) {
      unchanged.incrementAndGet();
    }
    ProgressBar shown = bar;
    if (shown != null) {
      shown.step();
    }
  }

  public int unchanged() {
    return unchanged.get();
  }

  @Override
  public void close() {
    ProgressBar shown = bar;
    if (shown != null) {
      shown.close();
    }
  }
}
