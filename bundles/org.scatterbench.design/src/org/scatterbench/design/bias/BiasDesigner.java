package org.scatterbench.design.bias;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.ToIntFunction;
import java.util.stream.Collectors;
import org.scatterbench.analysis.DataBlock;
import org.scatterbench.core.InputException;
import org.scatterbench.core.circuit.Bias;
import org.scatterbench.core.circuit.BiasStage;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.DcDevice;
import org.scatterbench.core.circuit.DeviceKind;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.Section;
import org.scatterbench.core.column.StabilityFrequencies;
import org.scatterbench.core.parts.Catalog;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.sweep.NoiseMode;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.DcPaths;
import org.scatterbench.design.Stability;

/**
 * Gives each device of a chain a bias circuit at the taps of its feeds, all on one supply.
 * Thread-safe.
 */
public final class BiasDesigner {
  /** How the notes of a synthesized design start to say where its bias is to be connected. */
  public static final String CONNECT_NOTE = "Connect the base or gate supply ";

  /** The same for what they say of its supplies. */
  public static final String OPEN_NOTE = "The supplies are simulated as open circuits";

  /** A supply's capacitor: the first of these with which the amplifier is stable. */
  private static final double[] DECOUPLING_FARADS = {100e-9, 10e-9, 1e-9, 100e-12};

  private static final double SOURCE_BYPASS_FARADS = 1e-9;

  /** The greatest current at the corners is about this many times the typical one. */
  private static final double USUAL_EXCESS = 1.6;

  private final BiasSpec spec;
  private final BiasParts parts;
  private final Function<DataFile, DeviceEstimate> estimate;
  private final Map<DataFile, DeviceEstimate> estimates =
      Collections.synchronizedMap(new LinkedHashMap<>());

  /**
   * For one supply.
   *
   * @param catalog empty for ideal parts
   * @param blocks gives a file's comments
   */
  public BiasDesigner(
      BiasSpec spec, Optional<Catalog> catalog, Function<DataFile, DataBlock> blocks) {
    this(spec, new BiasParts(catalog), file -> DeviceEstimate.of(file, blocks.apply(file), spec));
  }

  private BiasDesigner(
      BiasSpec spec, BiasParts parts, Function<DataFile, DeviceEstimate> estimate) {
    this.spec = spec;
    this.parts = parts;
    this.estimate = estimate;
  }

  /** With the parts that a design is built from already. */
  public static BiasDesigner forDesign(
      Circuit circuit, BiasSpec spec, Function<DataFile, DataBlock> blocks) {
    return new BiasDesigner(spec, catalogOf(circuit), blocks);
  }

  /**
   * For the supplies that a circuit has, with what was assumed of its devices then; empty if it has
   * no bias.
   */
  public static Optional<BiasDesigner> again(Circuit circuit) {
    return circuit
        .bias()
        .map(
            bias -> {
              BiasSpec spec =
                  new BiasSpec(
                      bias.supply().volts(),
                      bias.gateSupply().stream().mapToDouble(Bias.Supply::volts).findFirst(),
                      Optional.empty(),
                      Optional.empty(),
                      Optional.empty(),
                      Optional.empty(),
                      OptionalDouble.empty());
              return new BiasDesigner(
                  spec,
                  new BiasParts(catalogOf(circuit)),
                  file -> new DeviceEstimate(assumed(circuit, bias, file), List.of()));
            });
  }

  private static DcDevice assumed(Circuit circuit, Bias bias, DataFile file) {
    return bias.stages().stream()
        .filter(
            stage ->
                circuit.devices().stream()
                    .anyMatch(
                        device ->
                            device.file().equals(file)
                                && device.designator().equals(stage.device())))
        .map(BiasStage::dc)
        .findFirst()
        .orElseThrow(
            () ->
                new InputException(
                    "The design's bias knows nothing of " + file.name() + ".",
                    "Give the supply again."));
  }

  private static Optional<Catalog> catalogOf(Circuit circuit) {
    return circuit.board().map(board -> Catalog.of(circuit.parts(), board.size()));
  }

  /** Refuses a bias for a circuit that is to have no DC blocks and feeds. */
  public static void requireFeeds(boolean hasFeeds) {
    if (!hasFeeds) {
      throw new InputException(
          "A bias circuit needs the DC blocks and feeds.",
          "Leave out the supply, or ask for more than the RF circuit.");
    }
  }

  /** Where the figures come from that the user did not state, for the devices met so far. */
  public List<String> notes() {
    return List.copyOf(estimates.values()).stream()
        .flatMap(each -> each.notes().stream())
        .distinct()
        .toList();
  }

  /**
   * The most resistance that a chain may put into the path of a device's current, so that a search
   * can keep to it.
   *
   * @throws InputException if the device cannot be biased from this supply even with none
   */
  public double mostSupplyOhm(DataFile file) {
    DcDevice dc = dc(file);
    double sourceVolts = sourceResistor(dc).map(part -> part.value() * dc.amperes()).orElse(0.0);
    Headroom.require(file.name(), dc, spec.volts(), sourceVolts);
    return Math.max(
        0,
        Math.min(
            Headroom.spare(dc, spec.volts() - sourceVolts) / dc.amperes(),
            parts.ratedWatts() / Math.pow(USUAL_EXCESS * dc.amperes(), 2)));
  }

  /**
   * How many parts lie behind the taps of devices that have feeds without resistors. More
   * resistance there asks for no more. The stages share each supply's capacitor.
   *
   * @throws InputException if a device cannot be biased from this supply
   */
  public int partCount(List<DataFile> devices) {
    List<Circuit> stages = devices.stream().map(this::biasedAlone).toList();
    ToIntFunction<Circuit> supplies = stage -> stage.bias().orElseThrow().supplies().size();
    return stages.stream()
            .mapToInt(stage -> stage.biasParts().size() - supplies.applyAsInt(stage))
            .sum()
        + stages.stream().mapToInt(supplies).max().orElse(0);
  }

  private Circuit biasedAlone(DataFile file) {
    mostSupplyOhm(file);
    Element feed =
        new Element.Shunt(
            Branch.series(Part.inductor(10e-9), Part.capacitor(SOURCE_BYPASS_FARADS)));
    Circuit chain =
        Circuit.of(
                List.of(feed, selfBiased(Element.Device.of(file)), feed),
                Circuit.USUAL_REFERENCE_OHM)
            .named();
    IntFunction<String> tap =
        index -> Bias.bypassOf(chain.elements().get(index)).orElseThrow().designator();
    BiasStage stage =
        new StageDesigner(
                chain,
                chain.devices().get(0).designator(),
                dc(file),
                tap.apply(0),
                tap.apply(2),
                spec,
                parts)
            .design();
    return biased(chain, List.of(stage), spec, parts.capacitor(DECOUPLING_FARADS[0]));
  }

  /**
   * The resistor and its bypass that lift a depletion FET's source; empty for any other device, and
   * with a gate supply.
   */
  public Optional<Branch> selfBias(DataFile file) {
    return sourceResistor(dc(file))
        .map(resistor -> Branch.parallel(resistor, parts.capacitor(SOURCE_BYPASS_FARADS)));
  }

  /**
   * The circuit with a bias in place of any that it has.
   *
   * @param frequencyHz in its band, to tell bypass capacitors from others
   * @throws InputException if it lacks feeds or DC blocks, or the supply is too low
   */
  public Circuit add(Circuit circuit, double frequencyHz) {
    Circuit bare = circuit.withBias(Optional.empty()).named();
    Circuit chain =
        bare.withSections(
                Section.mapElements(
                    bare.sections(),
                    element -> element.asDevice().<Element>map(this::selfBiased).orElse(element)))
            .named();
    DcPaths paths = DcPaths.of(chain.netlist(), frequencyHz);
    List<Element.Device> devices =
        chain.devices().stream().filter(device -> Simulator.hasGain(device.file())).toList();
    if (devices.isEmpty() || 2 * devices.size() != paths.terminals().size()) {
      throw new InputException(
          paths.terminals().isEmpty()
              ? "This circuit has no device to bias."
              : "A bias can be designed only for the devices of a chain, and this circuit has one in a wiring.",
          "");
    }
    BiasAnalysis.requireBlocks(paths);
    List<StageDesigner> stages = new ArrayList<>();
    for (Element.Device device : devices) {
      DcDevice dc = dc(device.file());
      String inputTap =
          dc.kind() == DeviceKind.GAIN_BLOCK ? "" : tap(chain, paths, device, DcPaths.Side.INPUT);
      stages.add(
          new StageDesigner(
              chain,
              device.designator(),
              dc,
              inputTap,
              tap(chain, paths, device, DcPaths.Side.OUTPUT),
              spec,
              parts));
    }
    StageDesigner.requireHeadroom(stages);
    return decoupled(chain, stages.stream().map(StageDesigner::design).toList());
  }

  /** The same for a design, whose notes lose what they said of connecting a bias. */
  public Amplifier addTo(Amplifier amplifier) {
    String notes =
        amplifier
            .notes()
            .lines()
            .filter(line -> !line.startsWith(CONNECT_NOTE) && !line.startsWith(OPEN_NOTE))
            .collect(Collectors.joining("\n"));
    return new Amplifier(
        amplifier.name(),
        amplifier.frequencyHz(),
        add(amplifier.circuit(), amplifier.frequencyHz()),
        amplifier.goals(),
        notes);
  }

  static Circuit biased(Circuit chain, List<BiasStage> stages, BiasSpec spec, Part decoupling) {
    Optional<Bias.Supply> gate =
        stages.stream()
            .filter(stage -> stage.kind() == BiasStage.Kind.NEGATIVE_GATE)
            .findFirst()
            .map(any -> new Bias.Supply(spec.gateVolts().orElseThrow(), decoupling));
    return chain
        .withBias(Optional.of(new Bias(new Bias.Supply(spec.volts(), decoupling), gate, stages)))
        .named();
  }

  /** If no capacitor makes it stable, the fault lies elsewhere, and it gets the usual one. */
  private Circuit decoupled(Circuit chain, List<BiasStage> stages) {
    Simulator simulator =
        new Simulator(
            chain.simulable(StabilityFrequencies.of(chain.dataFrequenciesHz())), NoiseMode.SIGNAL);
    List<Circuit> choices =
        Arrays.stream(DECOUPLING_FARADS)
            .mapToObj(farads -> biased(chain, stages, spec, parts.capacitor(farads)))
            .toList();
    return choices.stream()
        .filter(each -> Stability.of(simulator.simulate(each)).isUnconditional())
        .findFirst()
        .orElse(choices.get(0));
  }

  private DcDevice dc(DataFile file) {
    DcDevice dc = estimates.computeIfAbsent(file, estimate).dc();
    if (dc.kind() == DeviceKind.DEPLETION_FET
        && spec.gateVolts().orElse(Double.NEGATIVE_INFINITY) >= dc.low()) {
      throw new InputException(
          "A gate supply of "
              + Quantities.format(spec.gateVolts().getAsDouble(), Unit.VOLT)
              + " cannot turn down every "
              + file.name()
              + ".",
          "Give one below its lowest threshold, " + Quantities.format(dc.low(), Unit.VOLT) + ".");
    }
    return dc;
  }

  private Optional<Part> sourceResistor(DcDevice dc) {
    if (dc.kind() != DeviceKind.DEPLETION_FET || spec.gateVolts().isPresent()) {
      return Optional.empty();
    }
    if (dc.inputVolts() >= 0) {
      throw new InputException(
          "This FET needs a VGS of "
              + Quantities.format(dc.inputVolts(), Unit.VOLT)
              + ", which a resistor in its source cannot give.",
          "Check its threshold and its operating point, or give a gate supply (--gate-supply).");
    }
    return Optional.of(parts.resistor(-dc.inputVolts() / dc.amperes()));
  }

  /** A source resistor that it has already, with a bypass or without, only gets the right value. */
  private Element.Device selfBiased(Element.Device device) {
    Optional<Branch> wanted =
        Simulator.hasGain(device.file()) ? selfBias(device.file()) : Optional.empty();
    if (wanted.isEmpty()) {
      return device;
    }
    Branch common = device.common().orElse(wanted.get());
    List<PartType> types = common.parts().stream().map(Part::type).toList();
    if (Collections.frequency(types, PartType.R) != 1
        || types.contains(common.join() == Branch.Join.PARALLEL ? PartType.L : PartType.C)) {
      throw new InputException(
          "A depletion FET biases itself with a bypassed resistor in its source, but "
              + device.designator()
              + " has "
              + common.describe()
              + " there.",
          "Give a negative gate supply (--gate-supply), or realize the design on a board, where copper takes an inductor's place.");
    }
    Part resistor = wanted.get().parts().get(0);
    return device.withCommon(
        common.mapParts(part -> part.type() == PartType.R ? part.replacedBy(resistor) : part));
  }

  private static String tap(
      Circuit chain, DcPaths paths, Element.Device device, DcPaths.Side side) {
    DcPaths.Terminal terminal = paths.terminal(device.designator(), side).orElseThrow();
    String pin = device.designator() + "'s " + side.label();
    if (terminal.isShorted() && !terminal.isSelfBiased()) {
      throw new InputException(
          pin
              + " is shorted at DC, through "
              + String.join(", ", terminal.ground().orElseThrow().through())
              + ".",
          DcPaths.REALIZE);
    }
    return terminal
        .feed()
        .map(DcPaths.Feed::bypass)
        .filter(bypass -> Bias.feedOf(chain.elements(), bypass).isPresent())
        .orElseThrow(
            () ->
                new InputException(
                    pin + " has no feed: a branch to ground that ends in a bypass capacitor.",
                    DcPaths.REALIZE));
  }
}
