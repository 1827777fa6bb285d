package org.scatterbench.synthesis.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.scatterbench.core.InputException;

/**
 * Runs numbered tasks on several threads, each thread with a state of its own. Results come in the
 * tasks' order, so they do not depend on the threads as long as no task depends on what its thread
 * ran before.
 */
public final class Workers<T> {
  /** One of the tasks. */
  public interface Task<T, R> {
    R run(T state, int index);
  }

  private final int threads;
  private final Supplier<T> newState;
  private final Map<Integer, T> states = new ConcurrentHashMap<>();

  /** With 0 threads, one for each processor. */
  public Workers(int threads, Supplier<T> newState) {
    if (threads < 0) {
      throw new InputException("There cannot be " + threads + " threads.", "Give 1 or more.");
    }
    this.threads = threads == 0 ? Runtime.getRuntime().availableProcessors() : threads;
    this.newState = newState;
  }

  /** Runs the tasks and waits for them. The first failure stops the rest and is thrown here. */
  public <R> List<R> map(int count, Task<T, R> task) {
    AtomicReferenceArray<R> results = new AtomicReferenceArray<>(count);
    AtomicInteger next = new AtomicInteger();
    List<CompletableFuture<?>> running = new ArrayList<>();
    for (int thread = Math.min(threads, count) - 1; thread >= 0; thread--) {
      int threadIndex = thread;
      Runnable work =
          () -> {
            try {
              T state = states.computeIfAbsent(threadIndex, key -> newState.get());
              for (int index = next.getAndIncrement();
                  index < count;
                  index = next.getAndIncrement()) {
                results.set(index, task.run(state, index));
              }
            } finally {
              next.set(count);
            }
          };
      running.add(
          CompletableFuture.runAsync(work, threadIndex == 0 ? Runnable::run : Workers::start));
    }
    await(running);
    return IntStream.range(0, count).mapToObj(results::get).toList();
  }

  private static void start(Runnable work) {
    Thread thread = new Thread(work, "Scatterbench worker");
    thread.setDaemon(true);
    thread.start();
  }

  private static void await(List<CompletableFuture<?>> running) {
    try {
      CompletableFuture.allOf(running.toArray(CompletableFuture[]::new)).join();
    } catch (CompletionException e) {
      if (e.getCause() instanceof RuntimeException failure) {
        throw failure;
      }
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e;
    }
  }
}
