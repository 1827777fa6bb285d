package org.scatterbench.ui;

import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.ProgressMonitorWrapper;
import org.eclipse.core.runtime.Status;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Widget;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Progress;

/**
 * Computes in the background and hands the result to the UI thread. Of several requests, the latest
 * wins. Work that takes long shows in the status line, where it can be cancelled. Call it on the UI
 * thread.
 */
public final class LatestJob {
  /** The job family, for those who wait until all computing is done. */
  public static final Object FAMILY = new Object();

  private static final int TICKS = 1000;

  /** Those that {@link #hurry} waits for. */
  private static final List<LatestJob> URGENT = new ArrayList<>();

  private final String name;
  private final Display display = Display.getCurrent();
  private @Nullable Run<?> running;
  private @Nullable Run<?> waiting;
  private Runnable onCancelled = () -> {};
  private boolean disposed;

  /** A job that its owner must {@link #dispose}. The name is shown, as in "Reading fet.s2p". */
  public LatestJob(String name) {
    this.name = name;
  }

  /** A job that ends with a widget: nothing is delivered after the widget is disposed. */
  public LatestJob(String name, Widget owner) {
    this(name);
    owner.addListener(SWT.Dispose, event -> dispose());
  }

  /** Marks it as one that a step of a drag waits for; see {@link #hurry}. */
  public LatestJob urgent() {
    URGENT.add(this);
    return this;
  }

  /**
   * Waits at most that long for urgent jobs, and for those that their results start, and delivers
   * what they finish. The toolkit paints once a frame, so a result that comes a moment after the
   * event that asked for it would otherwise show a whole frame later.
   */
  public static void hurry(Duration longest) {
    long end = System.nanoTime() + longest.toNanos();
    try {
      Optional<Run<?>> next = urgentRun();
      while (next.isPresent()
          && next.get().done.await(end - System.nanoTime(), TimeUnit.NANOSECONDS)) {
        next.get().deliver();
        next = urgentRun();
      }
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }

  private static Optional<Run<?>> urgentRun() {
    return URGENT.stream().<Run<?>>flatMap(job -> Stream.ofNullable(job.running)).findFirst();
  }

  /** Cancels earlier work, whose result is dropped, and starts this. */
  public <T> void submit(
      Function<Progress, T> work, Consumer<T> onDone, Consumer<InputException> onRefused) {
    cancel();
    submitNext(work, onDone, onRefused);
  }

  /**
   * Lets running work finish and deliver, and then starts the latest request. This suits a drag or
   * a slider, where cancelling each step for the next would show nothing until the hand rests.
   */
  public <T> void submitNext(
      Function<Progress, T> work, Consumer<T> onDone, Consumer<InputException> onRefused) {
    if (!disposed) {
      waiting = new Run<>(work, onDone, onRefused);
      startWaiting();
    }
  }

  /** What to do, on the UI thread, when the user cancels the work from the status line. */
  public void onCancelledByUser(Runnable action) {
    onCancelled = action;
  }

  /** Whether a result is still to come. */
  public boolean isBusy() {
    return running != null;
  }

  /** Stops the work. Nothing of it is delivered. */
  public void cancel() {
    Run<?> run = running;
    running = null;
    waiting = null;
    if (run != null) {
      run.cancel();
    }
  }

  /** Cancels, and ignores later requests. */
  public void dispose() {
    cancel();
    disposed = true;
    URGENT.remove(this);
  }

  private void startWaiting() {
    Run<?> next = waiting;
    if (running == null && next != null) {
      waiting = null;
      running = next;
      next.schedule();
    }
  }

  /** How much of a job is done, from 0 to 1; 0 for a job that does not say. */
  public static double fractionDone(Job job) {
    return job instanceof LatestJob.Run<?> run ? (double) run.ticksDone / TICKS : 0;
  }

  /** A job's monitor as the core's {@link Progress}. */
  public static Progress progressOf(IProgressMonitor monitor, String task) {
    monitor.beginTask(task, TICKS);
    return new Progress() {
      private int reported;

      @Override
      public boolean isCancelled() {
        return monitor.isCanceled();
      }

      @Override
      public synchronized void report(double fraction, String activity) {
        int ticks = (int) (Math.min(1, fraction) * TICKS);
        if (ticks > reported) {
          monitor.subTask(activity);
          monitor.worked(ticks - reported);
          reported = ticks;
        }
      }
    };
  }

  private final class Run<T> extends Job {
    private volatile Runnable outcome = () -> onCancelled.run();
    private volatile int ticksDone;
    private final CountDownLatch done = new CountDownLatch(1);
    private final Function<Progress, Runnable> compute;

    Run(Function<Progress, T> work, Consumer<T> onDone, Consumer<InputException> onRefused) {
      super(name);
      setPriority(INTERACTIVE);
      compute =
          progress -> {
            try {
              T result = work.apply(progress);
              progress.checkCancelled();
              return () -> onDone.accept(result);
            } catch (InputException e) {
              return () -> onRefused.accept(e);
            } catch (CancellationException e) {
              return outcome;
            } catch (OutOfMemoryError e) {
              return () ->
                  onRefused.accept(
                      new InputException(
                          "There is not enough memory for this.",
                          "Close other files, or use fewer points."));
            } catch (RuntimeException e) {
              ILog.of(LatestJob.class).error(name + " failed", e);
              return () ->
                  onRefused.accept(
                      new InputException(
                          "Scatterbench failed here: " + e + ".",
                          "The workspace's .metadata/.log has the details."));
            }
          };
      addJobChangeListener(
          IJobChangeListener.onDone(
              event -> {
                done.countDown();
                if (!display.isDisposed()) {
                  display.asyncExec(this::deliver);
                }
              }));
    }

    /** Does so once, and only while it is the latest. */
    private void deliver() {
      if (running == this) {
        running = null;
        startWaiting();
        outcome.run();
      }
    }

    @Override
    protected IStatus run(@Nullable IProgressMonitor monitor) {
      IProgressMonitor counting =
          new ProgressMonitorWrapper(IProgressMonitor.nullSafe(monitor)) {
            @Override
            public void worked(int ticks) {
              ticksDone += ticks;
            }
          };
      outcome = compute.apply(progressOf(counting, name));
      return Status.OK_STATUS;
    }

    @Override
    public boolean belongsTo(@Nullable Object family) {
      return family == FAMILY;
    }
  }
}
