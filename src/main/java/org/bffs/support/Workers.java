package org.bffs.support;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Runs tasks on several threads and hands their results over on the calling thread, in the order of
 * submission. Only a few results wait at a time, so memory does not grow with the work.
 */
public final class Workers<T> implements AutoCloseable {
  private static final int WAITING_PER_THREAD = 8;

  private final @Nullable ExecutorService pool;
  private final Consumer<T> sink;
  private final int window;
  private final Deque<Future<T>> running = new ArrayDeque<>();

  public Workers(int threads, Consumer<T> sink) {
    this.pool = threads > 1 ? Executors.newFixedThreadPool(threads, Workers::daemon) : null;
    this.sink = sink;
    this.window = WAITING_PER_THREAD * threads;
  }

  /** Runs the tasks 0 to count - 1. */
  public static <T> void map(int threads, int count, IntFunction<T> task, Consumer<T> sink) {
    try (Workers<T> workers = new Workers<>(Math.min(threads, count), sink)) {
      for (int i = 0; i < count; i++) {
        int index = i;
        workers.submit(() -> task.apply(index));
      }
      workers.finish();
    }
  }

  public void submit(Supplier<T> task) {
    if (pool == null) {
      sink.accept(task.get());
      return;
    }
    if (running.size() >= window) {
      deliverOldest();
    }
    running.add(pool.submit(task::get));
  }

  /** Runs a task for each group of so many of a source's items, and waits for all results. */
  public <I> void inGroups(Consumer<Consumer<I>> source, long size, Function<List<I>, T> task) {
    List<I> waiting = new ArrayList<>();
    Runnable submitWaiting =
        () -> {
          List<I> group = List.copyOf(waiting);
          waiting.clear();
          submit(() -> task.apply(group));
        };
    source.accept(
        item -> {
          waiting.add(item);
          if (waiting.size() >= size) {
            submitWaiting.run();
          }
        });
    submitWaiting.run();
    finish();
  }

  /** Waits for the remaining results. */
  public void finish() {
    while (!running.isEmpty()) {
      deliverOldest();
    }
  }

  @Override
  public void close() {
    if (pool != null) {
      pool.shutdownNow();
    }
  }

  private void deliverOldest() {
    sink.accept(await(running.remove()));
  }

  private static <R> R await(Future<R> future) {
    try {
      return future.get();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new IllegalStateException("interrupted", e);
    } catch (ExecutionException e) {
      // The task's own fault decides the exit code, so it is passed on unwrapped.
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException fault ? fault : new IllegalStateException(e);
    }
  }

  /** Runs a task ahead of its use, or at once on one thread. Its result does not go to the sink. */
  public <R> Supplier<R> ahead(Supplier<R> task) {
    FutureTask<R> future = new FutureTask<>(task::get);
    if (pool == null) {
      future.run();
    } else {
      pool.execute(future);
    }
    return () -> await(future);
  }

  private static Thread daemon(Runnable work) {
    Thread thread = new Thread(work, "bffs-worker");
    thread.setDaemon(true);
    // A task's faults reach the caller through its future; an idle worker's would print a trace.
    thread.setUncaughtExceptionHandler((worker, fault) -> {});
    return thread;
  }
}
