package org.scatterbench.ui.internal;

import java.io.IOException;
import java.net.URL;
import java.util.Arrays;
import org.eclipse.core.runtime.FileLocator;
import org.eclipse.core.runtime.ILog;
import org.eclipse.e4.ui.css.swt.theme.ITheme;
import org.eclipse.e4.ui.css.swt.theme.IThemeEngine;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.util.Util;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

/** Switches between the light and the dark theme while the window is open. */
final class Themes {
  private static final String DARK = "org.eclipse.e4.ui.css.theme.e4_dark";
  private static final String LIGHT = "org.eclipse.e4.ui.css.theme.e4_default";
  private static final String GTK_STYLE_SHEET = "org.eclipse.swt.internal.gtk.cssFile";

  private Themes() {}

  /** Gives GTK the product's own rules. It reads them when the display is made. */
  static void prepareToolkit() {
    if (Util.isGtk() && System.getProperty(GTK_STYLE_SHEET) == null) {
      try {
        URL rules =
            FileLocator.toFileURL(FrameworkUtil.getBundle(Themes.class).getEntry("css/gtk.css"));
        System.setProperty(GTK_STYLE_SHEET, rules.getPath());
      } catch (IOException e) {
        ILog.of(Themes.class).warn("Disabled controls may not look so in the dark theme", e);
      }
    }
  }

  static boolean isDark() {
    ITheme active = engine().getActiveTheme();
    return active != null && active.getId().startsWith(DARK);
  }

  static void toggle() {
    boolean wasDark = isDark();
    engine().setTheme(wasDark ? LIGHT : DARK, true);
    if (wasDark) {
      Display display = Display.getCurrent();
      display.asyncExec(Themes::restoreLight);
      // GTK tells later that it has its own light colours back.
      display.addListener(
          SWT.Settings,
          new Listener() {
            @Override
            public void handleEvent(@Nullable Event event) {
              display.removeListener(SWT.Settings, this);
              display.asyncExec(Themes::restoreLight);
            }
          });
    }
  }

  /** The light theme names few colours, and would leave the dark one's on every other widget. */
  private static void restoreLight() {
    if (!isDark()) {
      for (Shell shell : Display.getCurrent().getShells()) {
        forgetColours(shell);
        engine().applyStyles(shell, true);
      }
    }
  }

  private static void forgetColours(Control control) {
    // Null does nothing to a control that has already been given it, so another colour comes first.
    Color any = new Color(1, 2, 3);
    control.setForeground(any);
    control.setBackground(any);
    control.setForeground(null);
    control.setBackground(null);
    if (control instanceof Table table) {
      table.setHeaderForeground(null);
      table.setHeaderBackground(null);
    } else if (control instanceof Link link) {
      link.setLinkForeground(null);
    }
    if (control instanceof Composite composite) {
      Arrays.stream(composite.getChildren()).forEach(Themes::forgetColours);
    }
  }

  private static IThemeEngine engine() {
    return PlatformUI.getWorkbench().getService(IThemeEngine.class);
  }
}
