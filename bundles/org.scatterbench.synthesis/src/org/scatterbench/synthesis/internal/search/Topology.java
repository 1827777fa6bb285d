package org.scatterbench.synthesis.internal.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Mount;
import org.scatterbench.core.circuit.Packaging;
import org.scatterbench.core.circuit.Part;

/**
 * The arrangement of an amplifier's parts, with their present values. Its networks are what lies
 * before, between and after its devices.
 *
 * @param branches from source to load, with the common lead and then the feedback in each device's
 *     place
 * @param mounts each device's copper to ground; none off a board
 */
record Topology(List<TopologyBranch> branches, List<Mount> mounts) {
  /** Some devices alone. */
  static Topology bare(int stages) {
    List<TopologyBranch> device =
        List.of(
            TopologyBranch.of(TopologyBranch.Place.COMMON),
            TopologyBranch.of(TopologyBranch.Place.FEEDBACK));
    return new Topology(
        Collections.nCopies(stages, device).stream().flatMap(List::stream).toList(), List.of());
  }

  Topology with(List<TopologyBranch> others) {
    return new Topology(others, mounts);
  }

  Topology mounted(List<Mount> others) {
    return new Topology(branches, others);
  }

  /**
   * The logarithms of its parts' values, then on a board those of the common leads' lengths and the
   * strips'.
   */
  double[] logarithms() {
    double[] x = new double[size() + mounts.size()];
    int next = 0;
    for (TopologyBranch branch : branches) {
      for (Part part : branch.parts()) {
        x[next++] = Math.log(part.value());
      }
    }
    for (Mount mount : mounts) {
      x[next++] = Math.log(mount.trace().lengthM());
    }
    for (TopologyBranch branch : branches) {
      if (branch.strip().isPresent()) {
        x[next++] = Math.log(branch.strip().get().line().lengthM());
      }
    }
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
      changed.add(branch.withParts(parts.subList(next, next + branch.parts().size())));
      next += branch.parts().size();
    }
    return with(changed);
  }

  int stages() {
    int count = 0;
    for (TopologyBranch branch : branches) {
      count += branch.place() == TopologyBranch.Place.COMMON ? 1 : 0;
    }
    return count;
  }

  /**
   * The index of a stage's common lead, which its feedback follows; the end for the stage after the
   * last.
   */
  int device(int stage) {
    int met = 0;
    for (int index = 0; index < branches.size(); index++) {
      if (branches.get(index).place() == TopologyBranch.Place.COMMON && met++ == stage) {
        return index;
      }
    }
    return branches.size();
  }

  /**
   * The index at which the network ahead of a stage starts, or the output's for the stage after the
   * last.
   */
  int networkStart(int stage) {
    return stage == 0 ? 0 : device(stage - 1) + 2;
  }

  /** The branches of that network. */
  List<TopologyBranch> network(int stage) {
    return branches.subList(networkStart(stage), device(stage));
  }

  /** With other branches in that network. */
  Topology withNetwork(int stage, List<TopologyBranch> network) {
    List<TopologyBranch> changed = new ArrayList<>(branches.subList(0, networkStart(stage)));
    changed.addAll(network);
    changed.addAll(branches.subList(device(stage), branches.size()));
    return with(changed);
  }

  int partCount() {
    int count = 0;
    for (TopologyBranch branch : branches) {
      count += branch.parts().size();
    }
    return count;
  }

  /** Its parts and strips, which all count against its simplicity. */
  int size() {
    int count = 0;
    for (TopologyBranch branch : branches) {
      count += branch.size();
    }
    return count;
  }

  int stripCount() {
    return size() - partCount();
  }

  /** The index of the branch with a strip, counted from the source. */
  int branchOfStrip(int strip) {
    return IntStream.range(0, branches.size())
        .filter(index -> branches.get(index).strip().isPresent())
        .skip(strip)
        .findFirst()
        .orElseThrow();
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
        && one.place() != TopologyBranch.Place.LINE
        && other.place() != TopologyBranch.Place.LINE
        && (one.place() == TopologyBranch.Place.SERIES)
            == (other.place() == TopologyBranch.Place.SERIES);
  }

  Topology replaced(int index, TopologyBranch branch) {
    List<TopologyBranch> changed = new ArrayList<>(branches);
    changed.set(index, branch);
    changed.removeIf(each -> each.size() == 0 && !each.isAtDevice());
    return with(changed);
  }

  Topology inserted(int index, TopologyBranch branch) {
    List<TopologyBranch> changed = new ArrayList<>(branches);
    changed.add(index, branch);
    return with(changed);
  }

  /** Without one of its {@link #size}: a part counted from the source, or after those a strip. */
  Topology withoutPart(int part) {
    if (part >= partCount()) {
      int index = branchOfStrip(part - partCount());
      return replaced(index, branches.get(index).withStrip(Optional.empty()));
    }
    int position = 0;
    int index = part;
    while (index >= branches.get(position).parts().size()) {
      index -= branches.get(position++).parts().size();
    }
    return replaced(position, branches.get(position).without(index));
  }

  /**
   * The elements from source to load, which with packages start and end with the lines to the
   * connectors.
   */
  List<Element> elements(List<DataFile> files) {
    List<Element> elements = ownElements(files);
    if (isPackaged()) {
      elements.add(0, Packaging.connectorLine(mounts.get(0).board(), elements, true));
      elements.add(Packaging.connectorLine(mounts.get(0).board(), elements, false));
    }
    return elements;
  }

  /** The circuit in its {@link TopologySections}, between a 50 Ω source and load. */
  Circuit circuit(List<DataFile> files) {
    List<Element> elements = ownElements(files);
    Circuit circuit =
        Circuit.of(elements, Circuit.USUAL_REFERENCE_OHM)
            .withSections(TopologySections.of(this, elements));
    return isPackaged() ? Packaging.withLines(circuit) : circuit;
  }

  boolean isPackaged() {
    return !mounts.isEmpty() && mounts.get(0).pinout().isPresent();
  }

  private List<Element> ownElements(List<DataFile> files) {
    List<Element> elements = new ArrayList<>();
    Optional<Board> board =
        mounts.isEmpty() ? Optional.empty() : Optional.of(mounts.get(0).board());
    for (int s = 0, stage = 0; s < branches.size(); s++) {
      TopologyBranch branch = branches.get(s);
      if (branch.place() == TopologyBranch.Place.COMMON) {
        elements.add(
            new Element.Device(
                "",
                files.get(stage),
                branch.branch(),
                branches.get(s + 1).branch(),
                mounts.isEmpty() ? Optional.empty() : Optional.of(mounts.get(stage))));
        stage++;
      } else if (!branch.isAtDevice()) {
        elements.add(branch.element(board));
      }
    }
    return elements;
  }
}
