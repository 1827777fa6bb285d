package org.scatterbench.launcher;

import java.awt.AWTError;
import java.awt.HeadlessException;
import java.io.IOException;
import javax.swing.JOptionPane;

/**
 * Tells the user why Scatterbench did not start. SWT cannot be used for that: it may be the cause.
 */
final class Failures {
  private Failures() {}

  /** The cause of an unforeseen failure, with the likeliest remedy. */
  static String explain(Throwable failure) {
    String remedy = "Unpack or build it again.";
    if (failure instanceof UnsatisfiedLinkError || failure.toString().contains("swt")) {
      remedy =
          "The workbench needs the package for this Java's processor, "
              + System.getProperty("os.arch")
              + ", and on Linux GTK 3 and a display that answers.";
    } else if (failure instanceof OutOfMemoryError) {
      remedy = "Allow Java more memory, for instance with JAVA_TOOL_OPTIONS=-Xmx8g.";
    }
    String cause = failure.getCause() == null ? "" : " (" + failure.getCause() + ")";
    return "Scatterbench could not start: " + failure + cause + ". " + remedy;
  }

  /** Shows a message to someone who started from the desktop, and has no terminal. */
  static void showOnDesktop(String message) {
    try {
      if (System.getProperty("os.name").startsWith("Mac")) {
        // Swing hangs on the first thread, which Java was given for SWT.
        String alert = "display alert \"Scatterbench\" message (item 1 of argv)";
        new ProcessBuilder("osascript", "-e", "on run argv", "-e", alert, "-e", "end run", message)
            .start();
      } else {
        String lines = message.replaceAll("(.{60,}?) ", "$1\n");
        JOptionPane.showMessageDialog(null, lines, "Scatterbench", JOptionPane.ERROR_MESSAGE);
      }
    } catch (IOException | HeadlessException | AWTError | LinkageError e) {
      System.err.println("note: That could not be shown on the desktop: " + e);
    }
  }
}
