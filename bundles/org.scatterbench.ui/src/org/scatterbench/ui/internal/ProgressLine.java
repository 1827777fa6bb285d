package org.scatterbench.ui.internal;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicBoolean;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.jobs.IJobChangeEvent;
import org.eclipse.core.runtime.jobs.IJobChangeListener;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.core.runtime.jobs.JobChangeAdapter;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.ProgressBar;
import org.eclipse.ui.menus.WorkbenchWindowControlContribution;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.LatestJob;

/**
 * The end of the status line: the job that has been running for a while, its progress, and Cancel.
 */
public final class ProgressLine extends WorkbenchWindowControlContribution {
  private static final int TICK_MILLIS = 300;

  @Override
  protected Control createControl(@Nullable Composite parent) {
    return new Line(Objects.requireNonNull(parent)).root;
  }

  private static final class Line {
    private final Set<Job> running = Collections.synchronizedSet(new LinkedHashSet<>());
    private final AtomicBoolean ticking = new AtomicBoolean();
    private final Composite root;
    private final Label label;
    private final ProgressBar bar;
    private final Link cancel;
    private List<Job> atLastTick = List.of();
    private Optional<Job> shown = Optional.empty();

    Line(Composite parent) {
      root = new Composite(parent, SWT.NONE);
      GridLayoutFactory.fillDefaults().numColumns(3).margins(6, 0).spacing(8, 0).applyTo(root);
      label = new Label(root, SWT.RIGHT);
      GridDataFactory.swtDefaults().hint(360, SWT.DEFAULT).grab(false, true).applyTo(label);
      bar = new ProgressBar(root, SWT.NONE);
      cancel = new Link(root, SWT.NONE);
      cancel.setText("<a>Cancel</a>");
      cancel.addListener(SWT.Selection, event -> shown.ifPresent(Job::cancel));
      show();
      Display display = root.getDisplay();
      IJobChangeListener listener =
          new JobChangeAdapter() {
            @Override
            public void running(@Nullable IJobChangeEvent event) {
              if (event != null
                  && !event.getJob().isSystem()
                  && running.add(event.getJob())
                  && !ticking.getAndSet(true)
                  && !display.isDisposed()) {
                display.asyncExec(Line.this::tick);
              }
            }

            @Override
            public void done(@Nullable IJobChangeEvent event) {
              running.remove(Objects.requireNonNull(event).getJob());
            }
          };
      Job.getJobManager().addJobChangeListener(listener);
      root.addListener(SWT.Dispose, event -> Job.getJobManager().removeJobChangeListener(listener));
    }

    /** Shows only a job that has lasted a whole tick, so that quick ones do not flicker. */
    private void tick() {
      if (root.isDisposed()) {
        return;
      }
      ticking.set(false);
      List<Job> now = List.copyOf(running);
      boolean wasShown = shown.isPresent();
      shown = now.stream().filter(atLastTick::contains).min(Comparator.comparing(Job::getPriority));
      atLastTick = now;
      if (wasShown || shown.isPresent()) {
        show();
      }
      if (!now.isEmpty() && !ticking.getAndSet(true)) {
        root.getDisplay().timerExec(TICK_MILLIS, this::tick);
      }
    }

    private void show() {
      label.setText(
          shown
              .map(
                  job ->
                      job.belongsTo(ResourcesPlugin.FAMILY_AUTO_BUILD)
                          ? "Checking designs and files…"
                          : ErrorDialogs.literal(job.getName()) + "…")
              .orElse(""));
      double fraction = shown.map(LatestJob::fractionDone).orElse(0.0);
      bar.setSelection((int) (100 * fraction));
      bar.setVisible(fraction > 0);
      cancel.setVisible(shown.isPresent());
    }
  }
}
