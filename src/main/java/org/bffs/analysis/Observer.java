package org.bffs.analysis;

/** Whoever waits for a run, and is told how it goes. */
public interface Observer {
  /** A count of finished tasks. */
  interface Steps extends AutoCloseable {
    void step();

    @Override
    default void close() {}
  }

  void warn(String message);

  default void say(String message) {}

  default Steps start(String work, long tasks) {
    return () -> {};
  }
}
