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
 * Runs numbered tasks on several threads, each thread with a tool of its own. Results come in the
 * tasks' order, so they do not depend on the threads as long as no task depends on its tool's past.
 */
public final class Workers<T> {
  /** One of the tasks. */
  public interface Task<T, R> {
    R run(T tool, int index);
  }

  private final int threads;
  private final Supplier<T> newTool;
  private final Map<Integer, T> tools = new ConcurrentHashMap<>();

  /** With 0 threads, one for each processor. */
  public Workers(int threads, Supplier<T> newTool) {
    if (threads < 0) {
      throw new InputException("There cannot be " + threads + " threads.", "Give 1 or more.");
    }
    this.threads = threads == 0 ? Runtime.getRuntime().availableProcessors() : threads;
    this.newTool = newTool;
  }

  /** Runs the tasks and waits for them. The first failure stops the rest and is thrown here. */
  public <R> List<R> map(int count, Task<T, R> task) {
    AtomicReferenceArray<R> results = new AtomicReferenceArray<>(count);
    AtomicInteger next = new AtomicInteger();
    List<CompletableFuture<?>> lines = new ArrayList<>();
    for (int thread = Math.min(threads, count) - 1; thread >= 0; thread--) {
      int slot = thread;
      Runnable work =
          () -> {
            try {
              T tool = tools.computeIfAbsent(slot, key -> newTool.get());
              for (int index = next.getAndIncrement();
                  index < count;
                  index = next.getAndIncrement()) {
                results.set(index, task.run(tool, index));
              }
            } finally {
              next.set(count);
            }
          };
      lines.add(CompletableFuture.runAsync(work, slot == 0 ? Runnable::run : Workers::start));
    }
    await(lines);
    return IntStream.range(0, count).mapToObj(results::get).toList();
  }

  private static void start(Runnable work) {
    Thread thread = new Thread(work, "Scatterbench worker");
    thread.setDaemon(true);
    thread.start();
  }

  private static void await(List<CompletableFuture<?>> lines) {
    try {
      CompletableFuture.allOf(lines.toArray(CompletableFuture[]::new)).join();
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
