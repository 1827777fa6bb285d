package org.scatterbench.core.circuit;

import java.util.stream.Stream;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/** The copper that grounds a device on a board, as a part and in words. */
final class CommonLead {
  private CommonLead() {}

  /** The parts in a device's common lead, and then the inductor that its copper stands for. */
  static Branch lumped(Element.Device device) {
    Part copper = Part.inductor(device.commonCopperHenries());
    // Parts in parallel have no place for an inductor in series, so that copper is left out.
    return device
        .common()
        .map(
            branch ->
                branch.join() == Branch.Join.PARALLEL && branch.parts().size() > 1
                    ? branch
                    : new Branch(
                        Branch.Join.SERIES,
                        Stream.concat(branch.parts().stream(), Stream.of(copper)).toList()))
        .orElse(Branch.series(copper));
  }

  static String describe(Mount mount, Element.Device device) {
    int paths = device.viaGroups();
    return (paths == 1 ? "a trace " : paths + " traces, each ")
        + mount.trace().describe()
        + ", to "
        + mount.vias()
        + (mount.vias() == 1 ? " via (" : " vias (")
        + Quantities.format(device.commonCopperHenries(), Unit.HENRY, 2)
        + " in all)";
  }
}
