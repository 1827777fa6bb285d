package org.scatterbench.ui.internal;

import java.io.File;
import java.io.IOException;
import java.net.URL;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.eclipse.core.runtime.Platform;
import org.eclipse.equinox.app.IApplication;
import org.eclipse.equinox.app.IApplicationContext;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.osgi.service.datalocation.Location;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.MessageBox;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.PlatformUI;
import org.scatterbench.core.InputException;

/** Starts the workbench, or hands the files to the one that already has the workspace. */
public final class Application implements IApplication {
  private static final Integer EXIT_BAD_INPUT = 2;

  /** Not plain "Scatterbench", which may well be the folder of the program itself. */
  private static final String USUAL_WORKSPACE = "Scatterbench Projects";

  @Override
  public Object start(@Nullable IApplicationContext context) {
    List<Path> files = filesIn(Platform.getApplicationArgs());
    Display.setAppName("Scatterbench");
    try {
      Location location = Platform.getInstanceLocation();
      Path workspace =
          location.isSet()
              ? new File(location.getURL().getPath()).toPath()
              : Path.of(System.getProperty("user.home"), USUAL_WORKSPACE);
      Handover handover = new Handover(workspace);
      if (lock(location, workspace)) {
        return run(files, handover);
      }
      if (handover.send(files)) {
        System.err.println(
            "Scatterbench is already running on "
                + workspace
                + (files.isEmpty() ? "." : ", and opens the file there."));
        return EXIT_OK;
      }
      return refuse(
          "The workspace "
              + workspace
              + " is in use by another Scatterbench, which does not answer. Close that one, or start with --workspace and another folder.");
    } catch (IOException | InputException e) {
      return refuse(
          "The workspace cannot be used: "
              + e.getMessage()
              + ". Start with --workspace and a folder that you can write to.");
    }
  }

  @Override
  public void stop() {
    if (PlatformUI.isWorkbenchRunning()) {
      IWorkbench workbench = PlatformUI.getWorkbench();
      workbench.getDisplay().syncExec(workbench::close);
    }
  }

  /** The words that are neither an option of the platform nor such an option's value. */
  private static List<Path> filesIn(String[] words) {
    return IntStream.range(0, words.length)
        .filter(
            n ->
                !words[n].startsWith("-")
                    && (n == 0
                        || !words[n - 1].startsWith("-")
                        || words[n - 1].equals("-clearPersistedState")))
        .mapToObj(n -> Path.of(words[n]).toAbsolutePath())
        .toList();
  }

  private static boolean lock(Location location, Path workspace) throws IOException {
    if (Files.exists(workspace) && !Files.isDirectory(workspace)) {
      throw new IOException(workspace + " is a file");
    }
    if (!workspace.toFile().mkdirs() && !Files.isWritable(workspace)) {
      throw new IOException(workspace + " cannot be written");
    }
    // The platform takes the path of this address as it stands, without decoding it.
    return location.isSet()
        ? location.lock()
        : location.set(
            new URL("file", "", workspace.toString().replace(File.separatorChar, '/') + "/"), true);
  }

  private static Object run(List<Path> files, Handover handover) {
    HeadStart headStart = new HeadStart();
    Themes.prepareToolkit();
    Display display = PlatformUI.createDisplay();
    try {
      Advisor advisor = new Advisor(files, handover);
      // The Finder passes files as events, the first of them before there is a window.
      display.addListener(SWT.OpenDocument, event -> advisor.open(Path.of(event.text)));
      headStart.await();
      int result = PlatformUI.createAndRunWorkbench(display, advisor);
      return result == PlatformUI.RETURN_RESTART ? EXIT_RESTART : EXIT_OK;
    } finally {
      display.dispose();
      Platform.getInstanceLocation().release();
    }
  }

  /** Says it in the terminal, and in a window for those who started it without one. */
  private static Object refuse(String message) {
    System.err.println(message);
    if (System.console() == null || Boolean.getBoolean("scatterbench.desktop")) {
      Display display = PlatformUI.createDisplay();
      MessageBox box = new MessageBox(new Shell(display), SWT.ICON_ERROR);
      box.setText("Scatterbench");
      box.setMessage(message);
      box.open();
      display.dispose();
    }
    // Without this the launcher adds a message of its own about the exit code.
    System.setProperty(IApplicationContext.EXIT_DATA_PROPERTY, "");
    return EXIT_BAD_INPUT;
  }
}
