package org.bffs.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.bffs.analysis.Observer;
import org.bffs.io.Cells;

/** Lines for the user, on standard error. */
final class Messages {
  static final Observer OBSERVER =
      new Observer() {
        @Override
        public void warn(String message) {
          Messages.warn(message);
        }

        @Override
        public void say(String message) {
          Messages.say(message);
        }

        @Override
        public Steps start(String work, long tasks) {
          return new Progress(work, tasks);
        }
      };

  private Messages() {}

  /** Control characters from a user's file are blanked, so they cannot drive the terminal. */
  static void say(String line) {
    System.err.writeBytes((Cells.oneLine(line) + "\n").getBytes(UTF_8));
    System.err.flush();
  }

  static void warn(String line) {
    say("warning: " + line);
  }
}
