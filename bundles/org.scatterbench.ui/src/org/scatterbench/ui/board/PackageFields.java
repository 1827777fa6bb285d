package org.scatterbench.ui.board;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.scatterbench.core.InputException;
import org.scatterbench.core.board.DevicePackage;
import org.scatterbench.core.board.Pinout;

/**
 * The fields that state a device's package and pin-out, and the view from above that they give.
 * They take three rows of their parent's grid, which must have two columns.
 */
public final class PackageFields {
  private static final String NONE = "Not stated";

  private final Combo housing;
  private final Text letters;
  private final Label view;
  private boolean isSetting;

  /** Starts with no package. */
  public PackageFields(Composite parent, Runnable onEdit) {
    new Label(parent, SWT.NONE).setText("Package:");
    housing = new Combo(parent, SWT.READ_ONLY);
    housing.add(NONE);
    Arrays.stream(DevicePackage.values()).map(DevicePackage::id).forEach(housing::add);
    housing.select(0);
    housing.setToolTipText(
        "A KiCad project needs it. The device's lands and the lines to the connectors are then simulated too.");
    new Label(parent, SWT.NONE).setText("Pins:");
    letters = new Text(parent, SWT.BORDER);
    letters.setMessage("from pin 1 on");
    letters.setToolTipText(Pinout.HOW);
    List.of(housing, letters)
        .forEach(
            GridDataFactory.swtDefaults()
                    .align(SWT.FILL, SWT.CENTER)
                    .grab(true, false)
                    .hint(100, SWT.DEFAULT)
                    .indent(6, 0)
                ::applyTo);
    view = new Label(parent, SWT.NONE);
    view.setFont(JFaceResources.getTextFont());
    GridDataFactory.fillDefaults().span(2, 1).hint(100, SWT.DEFAULT).applyTo(view);
    housing.addListener(
        SWT.Selection,
        event -> {
          show();
          onEdit.run();
        });
    letters.addListener(
        SWT.Modify,
        event -> {
          show();
          if (!isSetting) {
            onEdit.run();
          }
        });
    show();
  }

  /** Shows a pin-out, or none. Tells no listener. */
  public void set(Optional<Pinout> pinout) {
    housing.select(pinout.map(own -> own.housing().ordinal() + 1).orElse(0));
    isSetting = true;
    letters.setText(pinout.map(Pinout::letters).orElse(""));
    isSetting = false;
    show();
  }

  /** Whether a package is chosen, with or without its pins. */
  public boolean isStated() {
    return housing.getSelectionIndex() > 0;
  }

  /**
   * The pin-out; empty if no package is chosen.
   *
   * @throws InputException if its pins are missing or wrong
   */
  public Optional<Pinout> pinout() {
    return isStated() ? Pinout.parse(housing.getText(), letters.getText()) : Optional.empty();
  }

  public void setEnabled(boolean isEnabled) {
    housing.setEnabled(isEnabled);
    show();
  }

  private void show() {
    letters.setEnabled(housing.getEnabled() && isStated());
    String text;
    try {
      text =
          pinout()
              .filter(own -> housing.getEnabled())
              .map(
                  own ->
                      String.join("\n", own.topView()).replace("   (", " (")
                          + "\nFrom above. Check the data sheet.")
              .orElse("");
    } catch (InputException e) {
      text = "";
    }
    view.setText(text);
    view.setVisible(!text.isEmpty());
    ((GridData) view.getLayoutData()).exclude = text.isEmpty();
    view.requestLayout();
  }
}
