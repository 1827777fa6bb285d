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

/** The topology of a stabilizer: its pieces from source to load. */
record StabilizerTopology(List<StabilizerBranch> pieces) {
  private static final StabilizerBranch COMMON = Place.COMMON.inSeries(L);

  /** The capacitor keeps the two bias voltages apart. */
  private static final StabilizerBranch FEEDBACK = Place.FEEDBACK.inSeries(R, C);

  /** Every piece alone, then the combinations worth trying. */
  static List<StabilizerTopology> all() {
    List<StabilizerBranch> inputs = atPort(Place.INPUT_SERIES, Place.INPUT_SHUNT);
    List<StabilizerBranch> outputs = atPort(Place.OUTPUT_SERIES, Place.OUTPUT_SHUNT);
    List<StabilizerTopology> forms = new ArrayList<>();
    Stream.of(inputs, outputs, List.of(COMMON, FEEDBACK))
        .flatMap(List::stream)
        .forEach(piece -> forms.add(of(piece)));
    // The first four at a port have plain resistors, or loss below the band; the rest, above it.
    for (StabilizerBranch input : inputs.subList(0, 4)) {
      outputs.forEach(output -> forms.add(of(input, output)));
    }
    for (List<StabilizerBranch> port : List.of(inputs, outputs)) {
      StabilizerBranch lowLoss = port.get(3);
      forms.add(of(port.get(0), port.get(1)));
      Stream.of(0, 4, 5).forEach(other -> forms.add(of(port.get(other), lowLoss)));
      port.subList(0, 4).forEach(piece -> forms.add(of(FEEDBACK, piece)));
    }
    outputs.forEach(output -> forms.add(of(COMMON, output)));
    forms.add(of(COMMON, FEEDBACK));
    forms.add(of(COMMON, outputs.get(0), outputs.get(3)));
    forms.add(of(COMMON, inputs.get(3), outputs.get(1)));
    forms.add(of(inputs.get(3), outputs.get(0), outputs.get(1)));
    forms.add(of(inputs.get(3), outputs.get(0), outputs.get(3)));
    forms.add(of(inputs.get(0), inputs.get(3), outputs.get(1)));
    forms.add(of(inputs.get(2), inputs.get(3), outputs.get(3)));
    forms.add(of(inputs.get(0), inputs.get(1), outputs.get(0), outputs.get(1)));
    forms.add(of(inputs.get(0), inputs.get(1), outputs.get(0)));
    forms.add(of(inputs.get(0), inputs.get(1), outputs.get(1)));
    forms.add(of(inputs.get(0), outputs.get(0), outputs.get(1)));
    forms.add(of(inputs.get(2), inputs.get(3), outputs.get(0), outputs.get(1)));
    return forms;
  }

  private static List<StabilizerBranch> atPort(Place series, Place shunt) {
    return List.of(
        series.inSeries(R),
        shunt.inSeries(R),
        series.inParallel(R, C),
        shunt.inSeries(R, L),
        series.inParallel(R, L),
        shunt.inSeries(R, C));
  }

  private static StabilizerTopology of(StabilizerBranch... pieces) {
    return new StabilizerTopology(
        Stream.of(pieces).sorted(Comparator.comparing(StabilizerBranch::place)).toList());
  }

  String name() {
    return pieces.stream().map(StabilizerBranch::name).collect(Collectors.joining(", "));
  }

  String describe(List<Part> parts) {
    List<Branch> branches = branches(parts);
    return IntStream.range(0, pieces.size())
        .mapToObj(i -> pieces.get(i).describe(branches.get(i)))
        .collect(Collectors.joining(", "));
  }

  /** The device with these parts, one for each type of each piece, around it. */
  List<Element> around(DataFile device, List<Part> parts) {
    List<Element> elements = new ArrayList<>();
    Optional<Branch> common = Optional.empty();
    Optional<Branch> feedback = Optional.empty();
    int devicePosition = 0;
    List<Branch> branches = branches(parts);
    for (int i = 0; i < pieces.size(); i++) {
      Place place = pieces.get(i).place();
      switch (place) {
        case INPUT_SERIES, OUTPUT_SERIES -> elements.add(new Element.Series(branches.get(i)));
        case INPUT_SHUNT, OUTPUT_SHUNT -> elements.add(new Element.Shunt(branches.get(i)));
        case COMMON -> common = Optional.of(branches.get(i));
        default -> feedback = Optional.of(branches.get(i));
      }
      devicePosition += place.compareTo(Place.COMMON) < 0 ? 1 : 0;
    }
    elements.add(devicePosition, new Element.Device(device, common, feedback));
    return elements;
  }

  private List<Branch> branches(List<Part> parts) {
    List<Branch> branches = new ArrayList<>();
    int next = 0;
    for (StabilizerBranch piece : pieces) {
      branches.add(new Branch(piece.join(), parts.subList(next, next + piece.types().size())));
      next += piece.types().size();
    }
    return branches;
  }
}
