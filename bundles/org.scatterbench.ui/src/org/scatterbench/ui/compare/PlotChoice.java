package org.scatterbench.ui.compare;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.scatterbench.chart.standard.ResponsePlot;
import org.scatterbench.ui.Commands;
import org.scatterbench.ui.canvas.PlotCanvas;

/** A button whose menu chooses the plots on show. */
public final class PlotChoice {
  private final ToolBar bar;
  private final MenuManager menu = new MenuManager();
  private final List<ResponsePlot> chosen;
  private final Runnable onChange;

  /**
   * Starts with some plots.
   *
   * @param more adds the menu's further entries
   */
  public PlotChoice(
      Composite parent, List<ResponsePlot> first, Runnable onChange, Consumer<IMenuManager> more) {
    chosen = new ArrayList<>(first);
    this.onChange = onChange;
    bar = new ToolBar(parent, SWT.FLAT | SWT.RIGHT);
    ToolItem item = new ToolItem(bar, SWT.PUSH);
    item.setText("Plots ▾");
    menu.setRemoveAllWhenShown(true);
    menu.addMenuListener(
        entries -> {
          addChoices(menu);
          menu.add(new Separator());
          more.accept(menu);
        });
    bar.setMenu(menu.createContextMenu(bar));
    bar.addListener(SWT.Dispose, event -> menu.dispose());
    item.addListener(
        SWT.Selection,
        event -> {
          bar.getMenu().setLocation(bar.toDisplay(0, bar.getSize().y));
          bar.getMenu().setVisible(true);
        });
  }

  /** A menu entry that is ticked or not, and tells its new state. */
  public static Action toggle(String text, boolean isOn, Consumer<Boolean> onSwitch) {
    Action action = Commands.action(text, () -> onSwitch.accept(!isOn));
    action.setChecked(isOn);
    return action;
  }

  public Control control() {
    return bar;
  }

  /** In the order in which they are shown. */
  public List<ResponsePlot> chosen() {
    return List.copyOf(chosen);
  }

  /** Shows other plots, unless there are none. */
  public void choose(List<ResponsePlot> plots) {
    if (!plots.isEmpty()) {
      chosen.clear();
      chosen.addAll(plots);
      onChange.run();
    }
  }

  /** Adds the choice to a canvas's context menu too. */
  public void offerOn(PlotCanvas canvas) {
    canvas
        .menuManager()
        .addMenuListener(
            entries -> {
              MenuManager plots = new MenuManager("Pl&ots");
              addChoices(plots);
              canvas.menuManager().add(new Separator());
              canvas.menuManager().add(plots);
            });
  }

  private void addChoices(IMenuManager entries) {
    for (ResponsePlot kind : ResponsePlot.values()) {
      Action entry =
          toggle(
              kind.title(),
              chosen.contains(kind),
              isOn -> {
                chosen.remove(kind);
                if (isOn) {
                  chosen.add(kind);
                }
                onChange.run();
              });
      entry.setEnabled(!chosen.equals(List.of(kind)));
      entries.add(entry);
    }
  }
}
