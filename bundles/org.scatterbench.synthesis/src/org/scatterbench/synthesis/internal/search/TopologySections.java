package org.scatterbench.synthesis.internal.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.Section;

/**
 * Divides a topology into sections: each resistor belongs to a stage, and what lies within a DC
 * block to the bias.
 */
final class TopologySections {
  private final List<Element> elements;
  private final List<Section> sections = new ArrayList<>();
  private int next;

  private TopologySections(List<Element> elements) {
    this.elements = elements;
  }

  /** The elements are the topology's, one for each device and each other branch. */
  static List<Section> of(Topology topology, List<Element> elements) {
    TopologySections made = new TopologySections(elements);
    List<TopologyBranch> input = reversed(topology.network(0));
    int ahead = inStage(input);
    made.add(Section.Role.INPUT_MATCH, input.size() - inStageOrBias(input));
    made.add(Section.Role.BIAS, inStageOrBias(input) - ahead);
    for (int stage = 1; stage < topology.stages(); stage++) {
      List<TopologyBranch> between = topology.network(stage);
      int blocked = toBlock(between);
      int behind = inStage(between.subList(0, blocked == 0 ? between.size() : blocked));
      made.add(Section.Role.STAGE, ahead + 1 + behind);
      ahead = inStage(reversed(between.subList(behind, between.size())));
      made.add(
          blocked == 0 ? Section.Role.INTERSTAGE : Section.Role.BIAS,
          between.size() - behind - ahead);
    }
    List<TopologyBranch> output = topology.network(topology.stages());
    made.add(Section.Role.STAGE, ahead + 1 + inStage(output));
    made.add(Section.Role.BIAS, inStageOrBias(output) - inStage(output));
    made.add(Section.Role.OUTPUT_MATCH, output.size() - inStageOrBias(output));
    return made.sections;
  }

  private void add(Section.Role role, int count) {
    if (role != Section.Role.BIAS || count > 0) {
      sections.add(new Section(role, elements.subList(next, next + count)));
    }
    next += count;
  }

  /** How many of some branches, counted from a device, reach to their last resistor. */
  private static int inStage(List<TopologyBranch> side) {
    int count = side.size();
    while (count > 0 && !side.get(count - 1).has(PartType.R)) {
      count--;
    }
    return count;
  }

  /** How many reach to the DC block behind the feed; 0 if there is none. */
  private static int toBlock(List<TopologyBranch> side) {
    boolean fed = false;
    for (int s = 0; s < side.size(); s++) {
      fed |= side.get(s).place() == TopologyBranch.Place.FEED;
      if (fed && side.get(s).isDcBlock()) {
        return s + 1;
      }
    }
    return 0;
  }

  private static int inStageOrBias(List<TopologyBranch> side) {
    return Math.max(inStage(side), toBlock(side));
  }

  private static List<TopologyBranch> reversed(List<TopologyBranch> branches) {
    List<TopologyBranch> copy = new ArrayList<>(branches);
    Collections.reverse(copy);
    return copy;
  }
}
