package org.scatterbench.synthesis.internal.realize;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.Designators;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.Primitive;
import org.scatterbench.core.circuit.Wiring;

/** Finds the chain that a wiring is, so that its parts can be placed. Used once. */
final class Ladder {
  /** Parts in a row, or one line or data file, and the node at the far end. */
  private record Strand(List<Primitive> members, String end) {
    List<Part> parts() {
      return members.stream()
          .filter(Primitive.Lumped.class::isInstance)
          .map(each -> ((Primitive.Lumped) each).part())
          .toList();
    }
  }

  private final List<String> ports;
  private final List<Primitive> left = new ArrayList<>();
  private final List<Element> chain = new ArrayList<>();

  private Ladder(Wiring wiring) {
    ports = wiring.ports().stream().map(Designators::key).toList();
    wiring.components().stream()
        .filter(Primitive.class::isInstance)
        .forEach(each -> left.add(((Primitive) each).renamed(name -> name, Designators::key)));
  }

  /** The same circuit from input to output; empty if no chain describes it. */
  static Optional<List<Element>> of(Wiring wiring) {
    Ladder ladder = new Ladder(wiring);
    return ladder.left.size() == wiring.components().size() && ladder.walk()
        ? Optional.of(ladder.chain)
        : Optional.empty();
  }

  private boolean walk() {
    String node = ports.get(0);
    while (!node.equals(Wiring.GROUND)) {
      List<Strand> onward = new ArrayList<>();
      for (Strand strand : take(node)) {
        if (!addShunt(strand)) {
          onward.add(strand);
        }
      }
      if (node.equals(ports.get(1))) {
        return onward.isEmpty() && left.isEmpty();
      }
      if (onward.stream().map(Strand::end).distinct().count() != 1 || !addSeries(node, onward)) {
        return false;
      }
      node = onward.get(0).end;
    }
    return false;
  }

  private boolean addShunt(Strand strand) {
    boolean isGrounded = strand.end.equals(Wiring.GROUND);
    if (isGrounded && !strand.parts().isEmpty()) {
      return chain.add(new Element.Shunt(new Branch(Branch.Join.SERIES, strand.parts())));
    }
    return strand.members.get(0) instanceof Primitive.Line line
        && line.isOverGround()
        && (isGrounded || at(strand.end).isEmpty() && !ports.contains(strand.end))
        && chain.add(
            new Element.Line(
                line.designator(),
                isGrounded ? Element.Line.Form.SHORT_STUB : Element.Line.Form.OPEN_STUB,
                line.line()));
  }

  private boolean addSeries(String node, List<Strand> strands) {
    List<Strand> lumped = strands.stream().filter(strand -> !strand.parts().isEmpty()).toList();
    List<Primitive> others =
        strands.stream()
            .filter(strand -> strand.parts().isEmpty())
            .map(strand -> strand.members.get(0))
            .toList();
    Optional<Branch> branch = branch(lumped);
    if (others.size() > 1 || branch.isEmpty() != lumped.isEmpty()) {
      return false;
    }
    if (others.isEmpty()) {
      return lumped.size() == 1
          ? chain.addAll(lumped.get(0).parts().stream().map(Element::series).toList())
          : chain.add(new Element.Series(branch.orElseThrow()));
    }
    if (others.get(0) instanceof Primitive.Data data
        && data.nodes().size() == 3
        && data.nodes().get(0).equals(node)) {
      boolean isGrounded = data.reference().equals(Wiring.GROUND);
      if (!data.isDevice()) {
        return isGrounded
            && lumped.isEmpty()
            && chain.add(new Element.Block(data.designator(), data.file()));
      }
      List<Strand> lead = isGrounded ? List.of() : take(data.reference());
      Optional<Branch> common = branch(lead);
      return (isGrounded || common.isPresent())
          && !ports.contains(data.reference())
          && lead.stream()
              .allMatch(strand -> strand.end.equals(Wiring.GROUND) && !strand.parts().isEmpty())
          && chain.add(new Element.Device(data.designator(), data.file(), common, branch));
    }
    return others.get(0) instanceof Primitive.Line line
        && line.isOverGround()
        && lumped.isEmpty()
        && chain.add(new Element.Line(line.designator(), Element.Line.Form.THROUGH, line.line()));
  }

  /** One row of parts, or single parts in parallel; empty for anything else. */
  private static Optional<Branch> branch(List<Strand> strands) {
    List<Part> parts = strands.stream().flatMap(strand -> strand.parts().stream()).toList();
    return parts.isEmpty() || strands.size() > 1 && parts.size() != strands.size()
        ? Optional.empty()
        : Optional.of(
            new Branch(strands.size() == 1 ? Branch.Join.SERIES : Branch.Join.PARALLEL, parts));
  }

  /** Removes all that starts at a node. */
  private List<Strand> take(String node) {
    List<Strand> strands = new ArrayList<>();
    while (!at(node).isEmpty()) {
      List<Primitive> members = new ArrayList<>();
      String end = node;
      do {
        Primitive next = at(end).get(0);
        left.remove(next);
        members.add(next);
        String far = next.nodes().get(next instanceof Primitive.Line ? 2 : 1);
        end = next.nodes().get(0).equals(end) ? far : next.nodes().get(0);
      } while (members.get(0) instanceof Primitive.Lumped
          && !end.equals(Wiring.GROUND)
          && !ports.contains(end)
          && at(end).size() == 1
          && at(end).get(0) instanceof Primitive.Lumped
          && strands.stream().map(Strand::end).noneMatch(end::equals));
      strands.add(new Strand(members, end));
    }
    return strands;
  }

  private List<Primitive> at(String node) {
    return left.stream().filter(each -> each.nodes().contains(node)).toList();
  }
}
