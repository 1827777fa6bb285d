package org.scatterbench.ui.tests;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.commands.common.CommandException;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.jobs.IJobManager;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.IWorkbenchPart;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.handlers.IHandlerService;
import org.scatterbench.ui.Editors;
import org.scatterbench.ui.LatestJob;
import org.scatterbench.ui.canvas.SmithCanvas;
import org.scatterbench.workspace.Projects;

/**
 * Drives the running workbench. Tests run on its UI thread, so waiting means dispatching events.
 */
public final class Ui {
  private static final long PATIENCE_NANOS = 60_000_000_000L;
  private static final int POLL_MILLIS = 10;

  private Ui() {}

  public static IWorkbenchPage page() {
    return Editors.page();
  }

  public static Shell window() {
    return page().getWorkbenchWindow().getShell();
  }

  /** Dispatches events until the condition holds, and fails if it never does. */
  public static void waitUntil(String what, BooleanSupplier condition) {
    Display display = Display.getCurrent();
    long start = System.nanoTime();
    while (!condition.getAsBoolean()) {
      if (System.nanoTime() - start > PATIENCE_NANOS) {
        throw new AssertionError("Gave up waiting until " + what);
      }
      if (!display.readAndDispatch()) {
        display.timerExec(POLL_MILLIS, () -> {});
        display.sleep();
      }
    }
  }

  /** Waits until every computation and build has ended and its result is on show. */
  public static void settle() {
    int[] quietRounds = {0};
    waitUntil(
        "the workbench is idle",
        () -> {
          AtomicBoolean drained = new AtomicBoolean();
          Display.getCurrent().asyncExec(() -> drained.set(true));
          waitUntil("events are dispatched", drained::get);
          quietRounds[0] = isComputing() ? 0 : quietRounds[0] + 1;
          return quietRounds[0] >= 3;
        });
  }

  /**
   * Creates a project with copies of files from {@code examples/}, each directly in it, and returns
   * its folder.
   */
  public static Path project(String name, String... examples) {
    Path folder = Projects.pathOf(Projects.findOrCreate(name));
    for (String example : examples) {
      Projects.copyInto(folder, example(example));
    }
    return folder;
  }

  /**
   * A file of the checkout's {@code examples/} folder, such as "devices/fet.s2p". Do not change it.
   */
  public static Path example(String name) {
    for (Path folder = Path.of("").toAbsolutePath(); folder != null; folder = folder.getParent()) {
      if (Files.isDirectory(folder.resolve("examples/devices"))) {
        return folder.resolve("examples").resolve(name);
      }
    }
    throw new AssertionError("The tests must run inside the checkout");
  }

  /** Opens a file and waits until it is on show. */
  public static IEditorPart open(Path file) {
    IEditorPart editor = Editors.open(file).orElseThrow();
    settle();
    return editor;
  }

  public static IViewPart showView(String id) {
    try {
      IViewPart view = page().showView(id);
      settle();
      return view;
    } catch (PartInitException e) {
      throw new AssertionError(e);
    }
  }

  /** The composite that holds a view's or an editor's widgets. */
  public static Composite controlOf(IWorkbenchPart part) {
    return (Composite) part.getSite().getService(MPart.class).getWidget();
  }

  /** Runs a command as its menu item would, and waits for what it starts. */
  public static void run(String commandId) {
    try {
      page().getWorkbenchWindow().getService(IHandlerService.class).executeCommand(commandId, null);
    } catch (CommandException e) {
      throw new AssertionError("Cannot run " + commandId, e);
    }
    settle();
  }

  /**
   * Runs {@code opener}, which opens a dialog or wizard, and a user on that dialog while it is
   * open. The user should close it, with Finish or OK; if not, it is cancelled. Further users are
   * for the dialogs that follow it.
   */
  @SafeVarargs
  public static void inDialog(Runnable opener, Consumer<Shell>... users) {
    Iterator<Consumer<Shell>> user = List.of(users).iterator();
    Display display = Display.getCurrent();
    List<Shell> before = List.of(display.getShells());
    AtomicReference<Throwable> failure = new AtomicReference<>();
    AtomicBoolean done = new AtomicBoolean();
    display.timerExec(
        POLL_MILLIS,
        new Runnable() {
          @Override
          public void run() {
            Optional<Shell> dialog =
                Arrays.stream(display.getShells())
                    .filter(
                        shell ->
                            !before.contains(shell)
                                && shell.isVisible()
                                && shell.getData() instanceof org.eclipse.jface.window.Window)
                    .findFirst();
            if (dialog.isPresent()) {
              use(dialog.get(), user.next(), failure);
              done.set(!user.hasNext());
            }
            if (!done.get()) {
              display.timerExec(POLL_MILLIS, this);
            }
          }
        });
    try {
      opener.run();
      waitUntil("a dialog opens", done::get);
    } finally {
      done.set(true);
    }
    if (failure.get() != null) {
      throw new AssertionError("In the dialog: " + failure.get().getMessage(), failure.get());
    }
    settle();
  }

  private static void use(Shell dialog, Consumer<Shell> user, AtomicReference<Throwable> failure) {
    try {
      user.accept(dialog);
    } catch (RuntimeException | AssertionError e) {
      failure.set(e);
    } finally {
      if (!dialog.isDisposed()) {
        dialog.close();
      }
    }
  }

  private static boolean isComputing() {
    IJobManager jobs = Job.getJobManager();
    jobs.wakeUp(ResourcesPlugin.FAMILY_AUTO_BUILD);
    return Stream.of(
            LatestJob.FAMILY,
            ResourcesPlugin.FAMILY_AUTO_BUILD,
            ResourcesPlugin.FAMILY_MANUAL_BUILD,
            ResourcesPlugin.FAMILY_MANUAL_REFRESH,
            Projects.class)
        .anyMatch(family -> jobs.find(family).length > 0);
  }

  /** Shows the Smith Chart view, and returns its chart. */
  static SmithCanvas smithCanvas() {
    return Widgets.first(controlOf(showView("org.scatterbench.ui.smith.view")), SmithCanvas.class);
  }
}
