package org.scatterbench.ui.synthesis.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.StackLayout;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.synthesis.spec.SynthesisSpec;

/**
 * One set of fields for each different device of an amplifier, and a list to turn between them.
 * With one device the list takes no room.
 */
final class DevicePages {
  private final Combo choice;
  private final StackLayout stack = new StackLayout();
  private final List<Composite> pages = new ArrayList<>();

  /** The first stage of each different device, counted from 0. */
  private List<Integer> stages = List.of(0);

  /** The parent has a grid of two columns, and so has each of the {@link #pages}. */
  DevicePages(Composite parent) {
    choice = Fields.choice(parent, "For:", List.of(""), this::turn);
    ((GridData) choice.getLayoutData()).widthHint = Fields.WIDTH;
    Composite holder = new Composite(parent, SWT.NONE);
    holder.setLayout(stack);
    GridDataFactory.fillDefaults().span(2, 1).grab(true, false).applyTo(holder);
    for (int stage = 0; stage < SynthesisSpec.MOST_STAGES; stage++) {
      Composite page = new Composite(holder, SWT.NONE);
      GridLayoutFactory.fillDefaults().numColumns(2).spacing(5, 4).applyTo(page);
      pages.add(page);
    }
    turn();
  }

  /** One for each stage. Stages of one device use the page of the first of them. */
  List<Composite> pages() {
    return pages;
  }

  /** Offers the pages for these devices, one for each stage. */
  void show(List<DataFile> devices) {
    int shown = stages.get(choice.getSelectionIndex());
    stages = devices.stream().map(devices::indexOf).distinct().toList();
    choice.setItems(
        stages.stream()
            .map(stage -> "Q" + (stage + 1) + ", " + devices.get(stage).name())
            .toArray(String[]::new));
    choice.select(Math.max(0, stages.indexOf(shown)));
    Fields.showLabelled(choice, stages.size() > 1);
    alignLabels();
    turn();
  }

  /** The parent's own rows get labels as wide as those of the pages. */
  private void alignLabels() {
    int width =
        labels(pages.get(0))
            .mapToInt(label -> label.computeSize(SWT.DEFAULT, SWT.DEFAULT).x)
            .max()
            .orElse(0);
    labels(choice.getParent())
        .forEach(label -> ((GridData) label.getLayoutData()).widthHint = width);
    choice.getParent().layout(true);
  }

  private static Stream<Control> labels(Composite grid) {
    List<Control> labels =
        Arrays.stream(grid.getChildren()).filter(Label.class::isInstance).toList();
    labels.stream()
        .filter(label -> label.getLayoutData() == null)
        .forEach(label -> label.setLayoutData(new GridData()));
    return labels.stream().filter(label -> ((GridData) label.getLayoutData()).horizontalSpan == 1);
  }

  private void turn() {
    Composite page = pages.get(stages.get(choice.getSelectionIndex()));
    stack.topControl = page;
    page.getParent().layout();
  }
}
