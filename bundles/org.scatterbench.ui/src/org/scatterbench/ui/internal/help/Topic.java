package org.scatterbench.ui.internal.help;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.e4.ui.model.application.ui.basic.MPart;
import org.eclipse.jface.wizard.IWizardContainer;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbenchPart;
import org.scatterbench.ui.Editors;

/**
 * Every place in the manual that the window leads to, with the parts of the window that it
 * explains: a view or an editor by its id, and a tab of the design editor, a dialog or a wizard's
 * page by its title.
 */
public enum Topic {
  CONTENTS("README.md#the-manual"),
  WORKBENCH("docs/workbench.md#the-window", "org.scatterbench.ui.analysis", Editors.TEXT_ID),
  FIRST_AMPLIFIER("docs/first-amplifier.md", "org.scatterbench.ui.start"),
  KEYS("docs/workbench.md#keys"),
  PROJECTS("docs/workbench.md#projects", "org.scatterbench.ui.explorer", "New Blank Design"),
  PROBLEMS("docs/workbench.md#problems", "org.scatterbench.ui.problems"),
  DATA_EDITOR("docs/workbench.md#the-data-editor", Editors.TOUCHSTONE_ID),
  SMITH_CHART(
      "docs/smith-chart.md#the-view", "org.scatterbench.ui.smith.view", "Circles and Overlays"),
  PLOTS("docs/smith-chart.md#plots", "Limits and Markers"),
  FLOW_GRAPH("docs/flow-graphs.md#in-the-workbench", "org.scatterbench.ui.flowgraph.view"),
  FLOW_GRAPH_FILE("docs/flow-graphs.md#the-sfg-format", "org.scatterbench.ui.flowgraph.editor"),
  DESIGN_EDITOR("docs/design-editor.md", Editors.DESIGN_ID),
  CIRCUIT("docs/design-editor.md#circuit", "Circuit"),
  PROPERTIES("docs/design-editor.md#properties", Editors.PROPERTIES_ID),
  TUNING("docs/design-editor.md#tuning", "Tuning"),
  GOALS("docs/design-editor.md#goals", "Goals", "Add Goal", "Change Goal"),
  STABILITY("docs/design-editor.md#stability-and-noise", "Stability and Noise"),
  BOARD("docs/kicad.md#the-board-page", "Board"),
  YIELD("docs/design-editor.md#yield", "Yield"),
  COMPARE("docs/compare.md#in-the-workbench", "Compare"),
  STABILIZE_AND_MATCH("docs/design-editor.md#stabilize-and-match", "Stabilize", "Match"),
  BIAS("docs/design-editor.md#bias", "Bias"),
  REALIZE("docs/synthesis.md#realizing-a-design", "Realize"),
  OPTIMIZE("docs/synthesis.md#optimizing-a-design", "Optimize"),
  SCREEN("docs/synthesis.md#screening-devices", "Screen Devices"),
  WIZARD("docs/wizard.md"),
  SPECIFICATION("docs/wizard.md#from-a-specification", "Specification", "Search"),
  LIBRARIES("docs/wizard.md#your-libraries-of-parts", "Part Libraries"),
  PLUGINS("docs/plugins.md#using-plug-ins", "Plug-ins");

  private final String link;
  private final List<String> explained;

  Topic(String link, String... explained) {
    this.link = link;
    this.explained = List.of(explained);
  }

  /** The page, from the installation's folder, and its heading after a hash sign. */
  public String link() {
    return link;
  }

  /** The topic for what the user is working in: a dialog, or else the active view or editor. */
  public static Topic of(Shell active) {
    if (active.getData() instanceof IWizardContainer wizard) {
      return explaining(wizard.getCurrentPage().getTitle()).orElse(WIZARD);
    }
    return explaining(active.getText()).or(Topic::ofActivePart).orElse(WORKBENCH);
  }

  private static Optional<Topic> ofActivePart() {
    IWorkbenchPart part = Editors.page().getActivePart();
    if (part == null) {
      return Optional.empty();
    }
    String id = part.getSite().getId();
    Optional<Topic> ofTab =
        id.equals(Editors.DESIGN_ID)
                && part.getSite().getService(MPart.class).getWidget() instanceof Control editor
            ? tabsIn(editor).findFirst().flatMap(tabs -> explaining(tabs.getSelection().getText()))
            : Optional.empty();
    return ofTab.or(() -> explaining(id));
  }

  private static Stream<CTabFolder> tabsIn(Control control) {
    if (control instanceof CTabFolder tabs) {
      return Stream.of(tabs);
    }
    return control instanceof Composite composite
        ? Arrays.stream(composite.getChildren()).flatMap(Topic::tabsIn)
        : Stream.empty();
  }

  private static Optional<Topic> explaining(String name) {
    return Arrays.stream(values()).filter(topic -> topic.explained.contains(name)).findFirst();
  }
}
