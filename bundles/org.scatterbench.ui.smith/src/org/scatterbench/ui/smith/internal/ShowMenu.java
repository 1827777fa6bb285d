package org.scatterbench.ui.smith.internal;

import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IAction;
import org.eclipse.jface.action.IMenuManager;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.widgets.Shell;
import org.scatterbench.chart.smith.SmithChart;
import org.scatterbench.chart.standard.Layer;
import org.scatterbench.ui.ErrorDialogs;
import org.scatterbench.ui.document.Document;

/** The entries that choose what the chart shows. */
record ShowMenu(Settings settings, Overlays overlays, Runnable onChange) {
  void fill(IMenuManager menu, Shell shell, Document document) {
    for (Layer layer : Layer.values()) {
      if (document instanceof Document.Design || !layer.needsDesign()) {
        menu.add(
            choice(
                layer.label(),
                IAction.AS_CHECK_BOX,
                settings.shows(layer, document),
                () -> settings.toggle(layer, document)));
      }
    }
    menu.add(new Separator());
    MenuManager grids = new MenuManager("Grid");
    for (SmithChart.Grid grid : SmithChart.Grid.values()) {
      String name = grid.name().charAt(0) + grid.name().substring(1).toLowerCase(Locale.ROOT);
      grids.add(
          choice(
              name,
              IAction.AS_RADIO_BUTTON,
              settings.grid() == grid,
              () -> settings.setGrid(grid)));
    }
    menu.add(grids);
    MenuManager analyses = new MenuManager("Overlay an analysis");
    Map<String, String> names = new TreeMap<>();
    // An overlay whose plug-in has gone stays listed, so that it can be turned off.
    settings.overlays().keySet().forEach(id -> names.put(id, id));
    overlays.offers().forEach(offer -> names.put(offer.id(), offer.name()));
    names.forEach(
        (id, name) ->
            analyses.add(
                choice(
                    ErrorDialogs.literal(name),
                    IAction.AS_CHECK_BOX,
                    settings.overlays().containsKey(id),
                    () -> settings.toggleOverlay(id))));
    menu.add(analyses);
    menu.add(
        choice(
            "Circle levels and overlay settings…",
            IAction.AS_PUSH_BUTTON,
            false,
            () -> new LevelsDialog(shell, settings, document, overlays.offers()).open()));
    menu.add(new Separator());
    for (Settings.Switch option : Settings.Switch.values()) {
      if (document instanceof Document.Design || option != Settings.Switch.MATCH_OTHER) {
        menu.add(
            choice(
                option.label(),
                IAction.AS_CHECK_BOX,
                settings.isOn(option),
                () -> settings.toggle(option)));
      }
    }
  }

  private Action choice(String text, int style, boolean isChecked, Runnable change) {
    Action action =
        new Action(text, style) {
          @Override
          public void run() {
            if (style != IAction.AS_RADIO_BUTTON || isChecked()) {
              change.run();
              onChange.run();
            }
          }
        };
    if (isChecked) {
      action.setChecked(true);
    }
    return action;
  }
}
