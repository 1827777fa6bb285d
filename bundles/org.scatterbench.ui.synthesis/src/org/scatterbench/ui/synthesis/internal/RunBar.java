package org.scatterbench.ui.synthesis.internal;

import java.util.function.BiFunction;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.ProgressBar;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Progress;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.LatestJob;

/** A button that starts long work and then stops it, with the work's progress beside it. */
final class RunBar {
  private static final int POLL_MS = 100;
  private static final int TICKS = 1000;
  private static final String STOP = "&Stop";

  private final String verb;
  private final Composite row;
  private final Button button;
  private final ProgressBar bar;
  private final Label status;
  private final LatestJob job;
  private final Runnable poll = this::poll;
  private Runnable onPoll = () -> {};
  private Runnable onStopped = () -> {};
  private Watched watched = new Watched();

  /** What the work last reported, from its own threads. */
  private static final class Watched {
    volatile double fraction;
    volatile String activity = "";

    /** Whether the work can end early with a result, and whether it has been asked to. */
    volatile boolean canFinish;

    volatile boolean isFinishing;

    Progress around(Progress progress) {
      return new Progress() {
        @Override
        public boolean isCancelled() {
          return progress.isCancelled();
        }

        @Override
        public void report(double newFraction, String newActivity) {
          fraction = newFraction;
          activity = newActivity;
          progress.report(newFraction, newActivity);
        }
      };
    }
  }

  RunBar(Composite parent, String verb, String jobName, Runnable start) {
    this.verb = verb;
    row = new Composite(parent, SWT.NONE);
    GridLayoutFactory.fillDefaults().numColumns(3).applyTo(row);
    GridDataFactory.fillDefaults().align(SWT.FILL, SWT.CENTER).grab(true, false).applyTo(row);
    button = new Button(row, SWT.PUSH);
    button.setText(verb);
    GridDataFactory.swtDefaults()
        .hint(Math.max(80, button.computeSize(SWT.DEFAULT, SWT.DEFAULT).x), SWT.DEFAULT)
        .applyTo(button);
    bar = new ProgressBar(row, SWT.SMOOTH);
    bar.setMaximum(TICKS);
    bar.setVisible(false);
    GridDataFactory.swtDefaults().hint(120, SWT.DEFAULT).applyTo(bar);
    status = new Label(row, SWT.NONE);
    GridDataFactory.swtDefaults()
        .align(SWT.FILL, SWT.CENTER)
        .grab(true, false)
        .hint(10, SWT.DEFAULT)
        .applyTo(status);
    job = new LatestJob(jobName, row);
    job.onCancelledByUser(this::stopped);
    button.addListener(
        SWT.Selection,
        event -> {
          if (job.isBusy() && watched.canFinish && !watched.isFinishing) {
            watched.isFinishing = true;
            button.setText("&Discard");
          } else if (job.isBusy()) {
            job.cancel();
            stopped();
          } else {
            start.run();
          }
        });
  }

  boolean isBusy() {
    return job.isBusy();
  }

  /** Runs on the UI thread every so often while the work goes on. */
  void onPoll(Runnable action) {
    onPoll = action;
  }

  /** Runs when the user has stopped the work. */
  void onStopped(Runnable action) {
    onStopped = action;
  }

  /** Drops any earlier work and starts this. */
  <T> void run(Function<Progress, T> work, Consumer<T> onDone, Consumer<InputException> onRefused) {
    start(new Watched(), work, onDone, onRefused);
  }

  private <T> void start(
      Watched own,
      Function<Progress, T> work,
      Consumer<T> onDone,
      Consumer<InputException> onRefused) {
    watched = own;
    job.submit(
        progress -> work.apply(own.around(progress)),
        result -> {
          rest();
          onDone.accept(result);
        },
        failure -> {
          rest();
          onRefused.accept(failure);
        });
    button.setText(STOP);
    button.setEnabled(true);
    bar.setVisible(true);
    poll();
  }

  /**
   * The same for work that can end early with what it has. Stop then only tells it to, through its
   * second argument, and a second press drops it.
   */
  <T> void runUntilStopped(
      BiFunction<Progress, BooleanSupplier, T> work,
      Consumer<T> onDone,
      Consumer<InputException> onRefused) {
    Watched own = new Watched();
    own.canFinish = true;
    start(own, progress -> work.apply(progress, () -> own.isFinishing), onDone, onRefused);
  }

  /**
   * Disables the button until other work is started, unless the last was stopped early. A press
   * meant for Stop that comes a moment late then cannot throw the result away.
   */
  void offerNoRepeat() {
    button.setEnabled(watched.isFinishing);
  }

  /** Drops the work without a word. */
  void cancel() {
    job.cancel();
    rest();
  }

  private void stopped() {
    rest();
    onStopped.run();
  }

  private void rest() {
    button.setText(verb);
    bar.setVisible(false);
    status.setText("");
  }

  private void poll() {
    if (!row.isDisposed() && job.isBusy()) {
      bar.setSelection((int) (TICKS * watched.fraction));
      status.setText(
          watched.isFinishing
              ? "Finishing the best so far"
              : ErrorDialogs.literal(watched.activity));
      onPoll.run();
      row.getDisplay().timerExec(POLL_MS, poll);
    }
  }
}
