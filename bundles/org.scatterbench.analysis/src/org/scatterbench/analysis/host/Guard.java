package org.scatterbench.analysis.host;

import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Progress;

/**
 * Runs a plug-in's code on a thread of its own, so that a fault or a hang becomes a message that
 * names the plug-in. Java cannot stop a thread: one that ignores its interrupt is left behind, and
 * the plug-in is not called again while it runs.
 */
final class Guard {
  /** The environment variable that holds the seconds an analysis may take. */
  static final String TIMEOUT_VARIABLE = "SCATTERBENCH_PLUGIN_TIMEOUT";

  private static final Duration USUAL_LIMIT = Duration.ofSeconds(20);
  private static final long POLL_MILLIS = 50;

  /** A call that was given up, and the time at which it counts as hanging. */
  private record Abandoned(Thread thread, long deadlineNanos) {}

  private final String plugin;
  private final Duration limit;
  private final List<Abandoned> abandoned = new CopyOnWriteArrayList<>();

  Guard(String plugin, Duration limit) {
    this.plugin = plugin;
    this.limit = limit;
  }

  /** The limit that the user has set, or the usual one. */
  static Duration usersLimit() {
    String text = System.getenv().getOrDefault(TIMEOUT_VARIABLE, "").strip();
    if (text.isEmpty()) {
      return USUAL_LIMIT;
    }
    if (!text.matches("0*[1-9][0-9]{0,5}")) {
      throw new InputException(
          TIMEOUT_VARIABLE + " is \"" + text + "\".",
          "Set it to a whole number of seconds, such as 60.");
    }
    return Duration.ofSeconds(Long.parseLong(text));
  }

  /**
   * The value of the work.
   *
   * @param activity what the plug-in is doing, to follow "while"
   * @throws InputException if the work throws or outlasts the limit
   * @throws CancellationException as soon as the user cancels, whether or not the work heeds it
   */
  <T> T call(String activity, Progress progress, Callable<T> work) {
    abandoned.removeIf(call -> !call.thread().isAlive());
    if (abandoned.stream().anyMatch(call -> System.nanoTime() - call.deadlineNanos() > 0)) {
      throw new InputException(
          "The plug-in " + plugin + " hangs in an earlier call.",
          "Remove it, or start Scatterbench again.");
    }
    FutureTask<T> task = new FutureTask<>(work);
    Thread thread = new Thread(task, "Plug-in " + plugin);
    thread.setDaemon(true);
    long deadlineNanos = System.nanoTime() + limit.toNanos();
    thread.start();
    try {
      return await(task, deadlineNanos, progress);
    } catch (ExecutionException e) {
      progress.checkCancelled();
      throw failure(activity, Objects.requireNonNull(e.getCause()));
    } catch (TimeoutException e) {
      throw new InputException(
          "The plug-in "
              + plugin
              + " did not answer within "
              + limit.toSeconds()
              + " s while "
              + activity
              + ".",
          "Remove it, or allow it more seconds with " + TIMEOUT_VARIABLE + ".");
    } finally {
      if (task.cancel(true)) {
        abandoned.add(new Abandoned(thread, deadlineNanos));
      }
    }
  }

  private static <T> T await(FutureTask<T> task, long deadlineNanos, Progress progress)
      throws ExecutionException, TimeoutException {
    while (true) {
      try {
        return task.get(POLL_MILLIS, TimeUnit.MILLISECONDS);
      } catch (InterruptedException e) {
        Thread.currentThread().interrupt();
        throw new CancellationException();
      } catch (TimeoutException e) {
        progress.checkCancelled();
        if (System.nanoTime() - deadlineNanos > 0) {
          throw e;
        }
      }
    }
  }

  private InputException failure(String activity, Throwable thrown) {
    if (thrown instanceof InputException refusal) {
      return refusal;
    }
    Throwable root = thrown;
    for (int depth = 0; depth < 10 && root.getCause() != null; depth++) {
      root = Objects.requireNonNull(root.getCause());
    }
    InputException failure =
        new InputException(
            "The plug-in " + plugin + " failed while " + activity + ": " + root + ".",
            "Tell its author.");
    failure.addSuppressed(thrown);
    return failure;
  }
}
