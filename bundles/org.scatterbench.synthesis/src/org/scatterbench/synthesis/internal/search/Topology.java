package org.scatterbench.synthesis.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Mount;
import org.scatterbench.core.circuit.Packaging;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.Section;

/**
 * The arrangement of an amplifier's parts, with their present values.
 *
 * @param branches from source to load, with the common lead and then the feedback in the device's
 *     place
 * @param mount the device's copper to ground; empty off a board
 */
record Topology(List<TopologyBranch> branches, Optional<Mount> mount) {
  /** The device alone. */
  static final Topology BARE =
      new Topology(
          List.of(
              TopologyBranch.of(TopologyBranch.Place.COMMON),
              TopologyBranch.of(TopologyBranch.Place.FEEDBACK)),
          Optional.empty());

  Topology with(List<TopologyBranch> others) {
    return new Topology(others, mount);
  }

  Topology mounted(Mount other) {
    return new Topology(branches, Optional.of(other));
  }

  /** The logarithms of its parts' values, then on a board that of the common lead's length. */
  double[] logarithms() {
    double[] x = new double[partCount() + (mount.isPresent() ? 1 : 0)];
    int next = 0;
    for (TopologyBranch branch : branches) {
      for (Part part : branch.parts()) {
        x[next++] = Math.log(part.value());
      }
    }
    mount.ifPresent(own -> x[x.length - 1] = Math.log(own.trace().lengthM()));
    return x;
  }

  /** Its parts from source to load. */
  List<Part> parts() {
    List<Part> parts = new ArrayList<>();
    branches.forEach(branch -> parts.addAll(branch.parts()));
    return parts;
  }

  /** The indices, among its parts, of the capacitors that end its feeds. */
  int[] bypasses() {
    IntStream.Builder found = IntStream.builder();
    int end = 0;
    for (TopologyBranch branch : branches) {
      end += branch.parts().size();
      if (branch.place() == TopologyBranch.Place.FEED) {
        found.add(end - 1);
      }
    }
    return found.build().toArray();
  }

  /** The same arrangement of other parts. */
  Topology withParts(List<Part> parts) {
    List<TopologyBranch> changed = new ArrayList<>();
    int next = 0;
    for (TopologyBranch branch : branches) {
      changed.add(
          new TopologyBranch(branch.place(), parts.subList(next, next + branch.parts().size())));
      next += branch.parts().size();
    }
    return with(changed);
  }

  /** The index of the common lead; the feedback follows it. */
  int device() {
    int index = 0;
    while (branches.get(index).place() != TopologyBranch.Place.COMMON) {
      index++;
    }
    return index;
  }

  int partCount() {
    int count = 0;
    for (TopologyBranch branch : branches) {
      count += branch.parts().size();
    }
    return count;
  }

  /** Equal for the same topology, whatever the order of neighbours that commute. */
  String signature() {
    char[] codes = new char[branches.size()];
    int run = 0;
    for (int s = 0; s < codes.length; s++) {
      codes[s] = branches.get(s).code();
      run = s > 0 && commutes(s - 1, s) ? run : s;
      Arrays.sort(codes, run, s + 1);
    }
    return new String(codes);
  }

  /** Whether two branches are both in series or both to ground. */
  boolean commutes(int first, int second) {
    TopologyBranch one = branches.get(first);
    TopologyBranch other = branches.get(second);
    return !one.isAtDevice()
        && !other.isAtDevice()
        && (one.place() == TopologyBranch.Place.SERIES)
            == (other.place() == TopologyBranch.Place.SERIES);
  }

  Topology replaced(int index, TopologyBranch branch) {
    List<TopologyBranch> changed = new ArrayList<>(branches);
    changed.set(index, branch);
    changed.removeIf(each -> each.parts().isEmpty() && !each.isAtDevice());
    return with(changed);
  }

  Topology inserted(int index, TopologyBranch branch) {
    List<TopologyBranch> changed = new ArrayList<>(branches);
    changed.add(index, branch);
    return with(changed);
  }

  /** Without one part, counted from the source. */
  Topology withoutPart(int part) {
    int position = 0;
    int index = part;
    while (index >= branches.get(position).parts().size()) {
      index -= branches.get(position++).parts().size();
    }
    return replaced(position, branches.get(position).without(index));
  }

  /**
   * The elements from source to load, which with a package start and end with the lines to the
   * connectors.
   */
  List<Element> elements(DataFile file) {
    List<Element> elements = ownElements(file);
    mount
        .filter(own -> own.pinout().isPresent())
        .map(own -> Packaging.connectorLine(own.board()))
        .ifPresent(
            line -> {
              elements.add(0, line);
              elements.add(line);
            });
    return elements;
  }

  private List<Element> ownElements(DataFile file) {
    List<Element> elements = new ArrayList<>();
    for (int s = 0; s < branches.size(); s++) {
      TopologyBranch branch = branches.get(s);
      if (branch.place() == TopologyBranch.Place.COMMON) {
        elements.add(
            new Element.Device("", file, branch.branch(), branches.get(s + 1).branch(), mount));
      } else if (!branch.isAtDevice()) {
        elements.add(branch.element(mount.map(Mount::board)));
      }
    }
    return elements;
  }

  /**
   * The circuit in sections: each resistor belongs to the stage, and what lies within a DC block to
   * the bias.
   */
  Circuit circuit(DataFile file) {
    List<Element> elements = ownElements(file);
    int device = device();
    int[] input = sectionSizes(device, -1);
    int[] output = sectionSizes(device + 1, 1);
    int[] cuts = {
      0,
      device - input[1],
      device - input[0],
      device + 1 + output[0],
      device + 1 + output[1],
      elements.size()
    };
    List<Section.Role> roles =
        List.of(
            Section.Role.INPUT_MATCH,
            Section.Role.BIAS,
            Section.Role.STAGE,
            Section.Role.BIAS,
            Section.Role.OUTPUT_MATCH);
    List<Section> sections = new ArrayList<>();
    for (int s = 0; s < roles.size(); s++) {
      if (roles.get(s) != Section.Role.BIAS || cuts[s] < cuts[s + 1]) {
        sections.add(new Section(roles.get(s), elements.subList(cuts[s], cuts[s + 1])));
      }
    }
    Circuit circuit = Circuit.of(elements, Circuit.USUAL_REFERENCE_OHM).withSections(sections);
    return mount.flatMap(Mount::pinout).isPresent() ? Packaging.withLines(circuit) : circuit;
  }

  /** How many branches on one side belong to the stage, and how many to the stage or the bias. */
  private int[] sectionSizes(int from, int direction) {
    int stage = 0;
    int block = 0;
    boolean fed = false;
    for (int s = from + direction, count = 1;
        s >= 0 && s < branches.size();
        s += direction, count++) {
      TopologyBranch branch = branches.get(s);
      stage = branch.has(PartType.R) ? count : stage;
      fed |= branch.place() == TopologyBranch.Place.FEED;
      block = fed && block == 0 && branch.isDcBlock() ? count : block;
    }
    return new int[] {stage, Math.max(stage, block)};
  }
}
