package org.scatterbench.ui.wizards;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.Platform;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.wizard.IWizardPage;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.graphics.Rectangle;
import org.scatterbench.design.store.DataChoice;
import org.scatterbench.ui.ErrorDialogs;

/** Leads from a device to a saved amplifier, through the steps that bundles contribute. */
public final class AmplifierWizard extends Wizard {
  private static final String EXTENSION_POINT = "org.scatterbench.ui.wizards.steps";
  private static final int WIDTH = 1120;
  private static final int HEIGHT = 700;

  private final WizardContext session;

  /** Each step with the id of its route, which is empty for a step on every route. */
  private final Map<Step, String> steps = new LinkedHashMap<>();

  private AmplifierWizard(Optional<DataChoice> device, OptionalDouble frequencyHz) {
    setWindowTitle("Design an Amplifier");
    List<Route> routes =
        contributions("route").stream()
            .map(
                route ->
                    new Route(
                        attribute(route, "id"),
                        attribute(route, "name"),
                        attribute(route, "description"),
                        Boolean.parseBoolean(attribute(route, "library"))))
            .toList();
    session = new WizardContext(device, frequencyHz, routes);
    session.onChange(this::update);
  }

  /** Shows the wizard until the user closes it, starting from a device and a frequency if given. */
  public static void open(Optional<DataChoice> device, OptionalDouble frequencyHz) {
    WizardDialog dialog =
        new WizardDialog(ErrorDialogs.shell(), new AmplifierWizard(device, frequencyHz)) {
          @Override
          protected Point getInitialSize() {
            Rectangle screen = getShell().getMonitor().getClientArea();
            return new Point(Math.min(WIDTH, screen.width), Math.min(HEIGHT, screen.height - 40));
          }
        };
    dialog.setHelpAvailable(false);
    dialog.open();
  }

  @Override
  public void addPages() {
    for (IConfigurationElement element : contributions("step")) {
      try {
        Step step = (Step) element.createExecutableExtension("class");
        step.attach(session);
        steps.put(step, attribute(element, "route"));
        addPage(step);
      } catch (CoreException | ClassCastException e) {
        ILog.of(AmplifierWizard.class)
            .error("A wizard step of " + element.getContributor().getName() + " is left out", e);
      }
    }
  }

  @Override
  public @Nullable IWizardPage getNextPage(@Nullable IWizardPage page) {
    List<Step> way = way();
    int next = way.indexOf(page) + 1;
    return next < way.size() ? way.get(next) : null;
  }

  @Override
  public boolean canFinish() {
    return session.result().isPresent() && way().stream().allMatch(Step::isPageComplete);
  }

  @Override
  public boolean performFinish() {
    return canFinish() && way().stream().allMatch(Step::finish);
  }

  private List<Step> way() {
    return steps.entrySet().stream()
        .filter(
            entry -> entry.getValue().isEmpty() || entry.getValue().equals(session.route().id()))
        .map(entry -> entry.getKey())
        .filter(Step::applies)
        .toList();
  }

  private void update() {
    if (getContainer() != null && getContainer().getCurrentPage() instanceof Step step) {
      step.update();
      getContainer().updateButtons();
    }
  }

  private static List<IConfigurationElement> contributions(String name) {
    List<IConfigurationElement> found = new ArrayList<>();
    for (IConfigurationElement element :
        Platform.getExtensionRegistry().getConfigurationElementsFor(EXTENSION_POINT)) {
      if (element.getName().equals(name)) {
        found.add(element);
      }
    }
    found.sort(Comparator.comparingInt(AmplifierWizard::order));
    return found;
  }

  private static int order(IConfigurationElement element) {
    String order = attribute(element, "order");
    return order.matches("\\d{1,9}") ? Integer.parseInt(order) : 0;
  }

  private static String attribute(IConfigurationElement element, String name) {
    String value = element.getAttribute(name);
    return value == null ? "" : value;
  }
}
