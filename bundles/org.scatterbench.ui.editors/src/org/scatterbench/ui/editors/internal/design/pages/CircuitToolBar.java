package org.scatterbench.ui.editors.internal.design.pages;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.BooleanSupplier;
import org.eclipse.swt.SWT;
import org.eclipse.swt.accessibility.AccessibleListener;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.ToolBar;
import org.eclipse.swt.widgets.ToolItem;
import org.scatterbench.chart.schematic.SchematicSheet;
import org.scatterbench.model.design.LumpedType;
import org.scatterbench.model.design.Placement;
import org.scatterbench.ui.Icons;
import org.scatterbench.ui.editors.internal.design.session.DesignEditorContext;

/** The buttons above the schematic. */
final class CircuitToolBar {
  private final ToolBar bar;
  private final List<Runnable> enablers = new ArrayList<>();
  private final Runnable focusSchematic;

  CircuitToolBar(
      Composite parent,
      DesignEditorContext session,
      CircuitActions actions,
      Runnable focusSchematic) {
    this.focusSchematic = focusSchematic;
    bar = new ToolBar(parent, SWT.FLAT | SWT.RIGHT);
    // A button's name is its tip, since most have only an icon.
    bar.getAccessible()
        .addAccessibleListener(
            AccessibleListener.getNameAdapter(
                event ->
                    event.result =
                        event.childID >= 0 && event.childID < bar.getItemCount()
                            ? bar.getItem(event.childID).getToolTipText()
                            : "Circuit"));
    tool(
            "add",
            "Add a part after the selection, or at the wire that you clicked (A)",
            () -> actions.showAddMenu(bar.toDisplay(0, bar.getSize().y)))
        .setText("Add");
    new ToolItem(bar, SWT.SEPARATOR);
    for (Placement placement : Placement.VALUES) {
      boolean isSeries = placement == Placement.SERIES;
      for (LumpedType type : LumpedType.VALUES) {
        String noun = Additions.Entries.TYPES.get(type.getValue()).substring(1);
        tool(
            (placement.getLiteral() + "-" + type.getName()).toLowerCase(Locale.ROOT),
            ("Add a " + placement.getLiteral() + " " + noun.toLowerCase(Locale.ROOT))
                + (isSeries ? " (" : " (Shift+")
                + type.getName()
                + ")",
            () -> actions.addLumped(placement, type));
      }
    }
    tool("transistor", "Add a device from its data file", actions::addDevice);
    new ToolItem(bar, SWT.SEPARATOR);
    enable(
        tool("cut", "Cut (" + CircuitActions.COMMAND_KEY + "+X)", actions::cut), actions::canCut);
    enable(
        tool("copy", "Copy (" + CircuitActions.COMMAND_KEY + "+C)", actions::copy),
        actions::canCopy);
    tool(
        "paste",
        "Paste after the selection, or at the wire that you clicked ("
            + CircuitActions.COMMAND_KEY
            + "+V)",
        actions::paste);
    enable(tool("remove", "Remove the selection (Delete)", actions::remove), actions::canRemove);
    enable(
        tool(
            "left",
            "Move towards the source (" + CircuitActions.COMMAND_KEY + "+Left, or drag)",
            () -> actions.step(-1)),
        () -> actions.canStep(-1));
    enable(
        tool(
            "right",
            "Move towards the load (" + CircuitActions.COMMAND_KEY + "+Right, or drag)",
            () -> actions.step(1)),
        () -> actions.canStep(1));
    new ToolItem(bar, SWT.SEPARATOR);
    ToolItem design =
        tool(
            "file",
            "Show the design's frequency, board and notes in Properties",
            () -> {
              session.select(session.model().design());
              session.showProperties();
            });
    // The list of sheets needs the room of this word.
    enablers.add(
        () -> {
          String text =
              SchematicSheet.all(session.model().outline().circuit()).size() > 1 ? "" : "Design";
          if (!text.equals(design.getText())) {
            design.setText(text);
            bar.requestLayout();
          }
        });
    session.listen(bar, this::update);
    update();
  }

  /** Enables the buttons that fit the selection. */
  void update() {
    enablers.forEach(Runnable::run);
  }

  private void enable(ToolItem item, BooleanSupplier when) {
    enablers.add(() -> item.setEnabled(when.getAsBoolean()));
  }

  private ToolItem tool(String icon, String tip, Runnable action) {
    ToolItem item = new ToolItem(bar, SWT.PUSH);
    item.setImage(Icons.image(icon));
    item.setToolTipText(tip);
    item.addListener(
        SWT.Selection,
        event -> {
          focusSchematic.run();
          action.run();
        });
    return item;
  }
}
