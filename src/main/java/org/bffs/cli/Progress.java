package org.bffs.cli;

import me.tongfei.progressbar.DelegatingProgressBarConsumer;
import me.tongfei.progressbar.ProgressBar;
import me.tongfei.progressbar.ProgressBarBuilder;
import me.tongfei.progressbar.ProgressBarStyle;
import org.bffs.analysis.Observer;
import org.jspecify.annotations.Nullable;

/** A progress bar on standard error, shown only if the launcher found that to be a terminal. */
final class Progress implements Observer.Steps {
  private static final int WIDTH = 78;

  private final @Nullable ProgressBar bar;

  Progress(String what, long total) {
    bar =
        Boolean.getBoolean("bffs.terminal")
            ? new ProgressBarBuilder()
                .setTaskName(what)
                .setInitialMax(total)
                .setStyle(ProgressBarStyle.ASCII)
                .setUpdateIntervalMillis(200)
                .setConsumer(new DelegatingProgressBarConsumer(Progress::draw, WIDTH))
                .build()
            : null;
  }

  @Override
  public void step() {
    if (bar != null) {
      bar.step();
    }
  }

  @Override
  public void close() {
    if (bar != null) {
      bar.close();
      System.err.println();
    }
  }

  private static void draw(String line) {
    System.err.print("\r" + line);
    System.err.flush();
  }
}
