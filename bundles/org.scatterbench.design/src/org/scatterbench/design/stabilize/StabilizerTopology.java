package org.scatterbench.design.stabilize;

import static org.scatterbench.core.circuit.PartType.C;
import static org.scatterbench.core.circuit.PartType.L;
import static org.scatterbench.core.circuit.PartType.R;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.design.stabilize.StabilizerBranch.Place;

/** The topology of a stabilizer: its branches from source to load. */
record StabilizerTopology(List<StabilizerBranch> branches) {
  private static final StabilizerBranch COMMON = Place.COMMON.inSeries(L);

  /** The capacitor keeps the two bias voltages apart. */
  private static final StabilizerBranch FEEDBACK = Place.FEEDBACK.inSeries(R, C);

  /** The branches that can go at one port. */
  private record Port(
      StabilizerBranch seriesR,
      StabilizerBranch shuntR,
      StabilizerBranch seriesRc,
      StabilizerBranch shuntRl,
      StabilizerBranch seriesRl,
      StabilizerBranch shuntRc) {
    static Port of(Place series, Place shunt) {
      return new Port(
          series.inSeries(R),
          shunt.inSeries(R),
          series.inParallel(R, C),
          shunt.inSeries(R, L),
          series.inParallel(R, L),
          shunt.inSeries(R, C));
    }

    /** Those with loss at low frequencies, where a device has the most gain. */
    List<StabilizerBranch> lossyBelowBand() {
      return List.of(seriesR, shuntR, seriesRc, shuntRl);
    }

    List<StabilizerBranch> all() {
      return List.of(seriesR, shuntR, seriesRc, shuntRl, seriesRl, shuntRc);
    }
  }

  /** Every branch alone, then the combinations worth trying. */
  static List<StabilizerTopology> all() {
    Port in = Port.of(Place.INPUT_SERIES, Place.INPUT_SHUNT);
    Port out = Port.of(Place.OUTPUT_SERIES, Place.OUTPUT_SHUNT);
    List<StabilizerTopology> all = new ArrayList<>();
    Stream.of(in.all(), out.all(), List.of(COMMON, FEEDBACK))
        .flatMap(List::stream)
        .forEach(branch -> all.add(of(branch)));
    for (StabilizerBranch input : in.lossyBelowBand()) {
      out.all().forEach(output -> all.add(of(input, output)));
    }
    for (Port port : List.of(in, out)) {
      all.add(of(port.seriesR, port.shuntR));
      Stream.of(port.seriesR, port.seriesRl, port.shuntRc)
          .forEach(lossyAboveBand -> all.add(of(lossyAboveBand, port.shuntRl)));
      port.lossyBelowBand().forEach(branch -> all.add(of(FEEDBACK, branch)));
    }
    out.all().forEach(output -> all.add(of(COMMON, output)));
    all.add(of(COMMON, FEEDBACK));
    all.add(of(COMMON, out.seriesR, out.shuntRl));
    all.add(of(COMMON, in.shuntRl, out.shuntR));
    all.add(of(in.shuntRl, out.seriesR, out.shuntR));
    all.add(of(in.shuntRl, out.seriesR, out.shuntRl));
    all.add(of(in.seriesR, in.shuntRl, out.shuntR));
    all.add(of(in.seriesRc, in.shuntRl, out.shuntRl));
    all.add(of(in.seriesR, in.shuntR, out.seriesR, out.shuntR));
    all.add(of(in.seriesR, in.shuntR, out.seriesR));
    all.add(of(in.seriesR, in.shuntR, out.shuntR));
    all.add(of(in.seriesR, out.seriesR, out.shuntR));
    all.add(of(in.seriesRc, in.shuntRl, out.seriesR, out.shuntR));
    return all;
  }

  private static StabilizerTopology of(StabilizerBranch... branches) {
    return new StabilizerTopology(
        Stream.of(branches).sorted(Comparator.comparing(StabilizerBranch::place)).toList());
  }

  String name() {
    return branches.stream().map(StabilizerBranch::name).collect(Collectors.joining(", "));
  }

  String describe(List<Part> parts) {
    List<Branch> built = withParts(parts);
    return IntStream.range(0, branches.size())
        .mapToObj(i -> branches.get(i).describe(built.get(i)))
        .collect(Collectors.joining(", "));
  }

  /** The device with these parts, one for each type of each branch, around it. */
  List<Element> around(DataFile device, List<Part> parts) {
    List<Element> elements = new ArrayList<>();
    Optional<Branch> common = Optional.empty();
    Optional<Branch> feedback = Optional.empty();
    int devicePosition = 0;
    List<Branch> built = withParts(parts);
    for (int i = 0; i < branches.size(); i++) {
      Place place = branches.get(i).place();
      switch (place) {
        case INPUT_SERIES, OUTPUT_SERIES -> elements.add(new Element.Series(built.get(i)));
        case INPUT_SHUNT, OUTPUT_SHUNT -> elements.add(new Element.Shunt(built.get(i)));
        case COMMON -> common = Optional.of(built.get(i));
        default -> feedback = Optional.of(built.get(i));
      }
      devicePosition += place.compareTo(Place.COMMON) < 0 ? 1 : 0;
    }
    elements.add(devicePosition, new Element.Device(device, common, feedback));
    return elements;
  }

  private List<Branch> withParts(List<Part> parts) {
    List<Branch> built = new ArrayList<>();
    int next = 0;
    for (StabilizerBranch branch : branches) {
      built.add(new Branch(branch.join(), parts.subList(next, next + branch.types().size())));
      next += branch.types().size();
    }
    return built;
  }
}
