package org.scatterbench.ui.tests;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CLabel;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.eclipse.swt.widgets.Widget;

/** Finds visible widgets by what the user sees, and acts on them as the user would. */
public final class Widgets {
  private Widgets() {}

  /** Every visible control of a type at or below the root, in order. */
  public static <T> List<T> all(Control root, Class<T> type) {
    List<T> found = new ArrayList<>();
    if (type.isInstance(root)) {
      found.add(type.cast(root));
    }
    if (root instanceof Composite composite) {
      for (Control child : composite.getChildren()) {
        if (child.getVisible()) {
          found.addAll(all(child, type));
        }
      }
    }
    return found;
  }

  /** The first visible control of a type. */
  public static <T> T first(Control root, Class<T> type) {
    return all(root, type).stream()
        .findFirst()
        .orElseThrow(() -> missing(type.getSimpleName(), root));
  }

  /** The button, check box or radio button whose text starts so. */
  public static Button button(Control root, String text) {
    return all(root, Button.class).stream()
        .filter(button -> plain(button.getText()).startsWith(text))
        .findFirst()
        .orElseThrow(() -> missing(text, root));
  }

  /** The first control of a type after the label whose text starts so. */
  public static <T> T after(Control root, String label, Class<T> type) {
    return all(root, Control.class).stream()
        .dropWhile(
            control ->
                !(control instanceof Label found && plain(found.getText()).startsWith(label)))
        .skip(1)
        .filter(type::isInstance)
        .map(type::cast)
        .findFirst()
        .orElseThrow(() -> missing(label, root));
  }

  /** Presses a button, toggles a check box or chooses a radio button. */
  public static void click(Control root, String text) {
    Button button = button(root, text);
    assertThat(button.isEnabled()).as(text + " is enabled").isTrue();
    if ((button.getStyle() & SWT.RADIO) != 0) {
      for (Control sibling : button.getParent().getChildren()) {
        if (sibling instanceof Button other
            && (other.getStyle() & SWT.RADIO) != 0
            && other.getSelection()) {
          other.setSelection(false);
          other.notifyListeners(SWT.Selection, new Event());
        }
      }
    }
    button.setSelection(!button.getSelection());
    send(button, SWT.Selection, new Event());
  }

  /** Replaces the text of the field after a label, and presses Enter. */
  public static void type(Control root, String label, String text) {
    Text field = after(root, label, Text.class);
    field.setText(text);
    send(field, SWT.DefaultSelection, new Event());
  }

  /** Chooses, in the drop-down list after a label, the item whose text starts so. */
  public static void choose(Control root, String label, String item) {
    Combo combo = after(root, label, Combo.class);
    combo.select(
        IntStream.range(0, combo.getItemCount())
            .filter(n -> combo.getItem(n).startsWith(item))
            .findFirst()
            .orElseThrow(() -> missing(item, root)));
    send(combo, SWT.Selection, new Event());
  }

  /** Turns to the tab with that title. */
  public static void tab(Control root, String title) {
    CTabItem item =
        all(root, CTabFolder.class).stream()
            .flatMap(folder -> Arrays.stream(folder.getItems()))
            .filter(tab -> plain(tab.getText()).equals(title))
            .findFirst()
            .orElseThrow(() -> missing(title, root));
    item.getParent().setSelection(item);
    Event event = new Event();
    event.item = item;
    send(item.getParent(), SWT.Selection, event);
  }

  /** Sends a mouse event of the left button, such as {@code SWT.MouseDown}. */
  public static void mouse(Control control, int type, int x, int y) {
    Event event = new Event();
    event.x = x;
    event.y = y;
    event.button = type == SWT.MouseMove ? 0 : 1;
    event.stateMask = type == SWT.MouseDown ? 0 : SWT.BUTTON1;
    event.count = 1;
    send(control, type, event);
  }

  /** Chooses from a menu and its submenus, by the start of each entry's text. */
  public static void menu(Menu top, String... path) {
    Menu menu = top;
    for (String text : path) {
      menu.notifyListeners(SWT.Show, new Event());
      MenuItem item =
          Arrays.stream(menu.getItems())
              .filter(entry -> entry.getText().replace("&", "").startsWith(text))
              .findFirst()
              .orElseThrow();
      menu = item.getMenu();
      if (menu == null) {
        if ((item.getStyle() & (SWT.CHECK | SWT.RADIO)) != 0) {
          item.setSelection((item.getStyle() & SWT.RADIO) != 0 || !item.getSelection());
        }
        send(item, SWT.Selection, new Event());
      }
    }
  }

  /** Sends any event, and waits for what it starts. */
  public static void send(Widget widget, int type, Event event) {
    widget.notifyListeners(type, event);
    Ui.settle();
  }

  /** The first hundred rows of a table, each with its cells joined by " | ". */
  public static List<String> rows(Table table) {
    int columns = Math.max(1, table.getColumnCount());
    return IntStream.range(0, Math.min(100, table.getItemCount()))
        .mapToObj(table::getItem)
        .map(
            item ->
                IntStream.range(0, columns)
                    .mapToObj(column -> item.getText(column).replace("_\n", "_").replace('\n', ' '))
                    .collect(Collectors.joining(" | ")))
        .toList();
  }

  /** All the visible text of labels, buttons, fields and tables, one a line. */
  public static String text(Control root) {
    return all(root, Control.class).stream()
        .map(Widgets::ownText)
        .filter(text -> !text.isEmpty())
        .collect(Collectors.joining("\n"));
  }

  private static String ownText(Control control) {
    if (control instanceof Label label) {
      return plain(label.getText());
    } else if (control instanceof CLabel label) {
      return plain(Objects.toString(label.getText(), ""));
    } else if (control instanceof Link link) {
      return plain(link.getText());
    } else if (control instanceof Button button) {
      return plain(button.getText());
    } else if (control instanceof Text text) {
      return text.getText();
    } else if (control instanceof StyledText text) {
      return text.getText();
    } else if (control instanceof Combo combo) {
      return combo.getText();
    }
    return control instanceof Table table ? String.join("\n", rows(table)) : "";
  }

  private static String plain(String text) {
    return text.replaceAll("&(.)", "$1");
  }

  private static AssertionError missing(String what, Control root) {
    return new AssertionError("There is no \"" + what + "\" among:\n" + text(root));
  }
}
