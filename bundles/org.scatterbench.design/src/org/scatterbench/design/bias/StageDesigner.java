package org.scatterbench.design.bias;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.DoublePredicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scatterbench.core.InputException;
import org.scatterbench.core.circuit.BiasStage;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DcDevice;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.column.Bisection;

/**
 * Chooses the circuit and the standard values that bias one device of a chain, with the chain's own
 * resistors in the way.
 */
final class StageDesigner {
  /** Between a divider and its tap. It ends the feed, and damps it below the band. */
  private static final double DIVIDER_INPUT_OHM = 100;

  /**
   * A divider's current over the device's. More holds a bipolar transistor's current better against
   * hFE, and worse against VBE.
   */
  private static final double[] BIPOLAR_DIVIDER_SHARES = {0.02, 0.1};

  private static final double FET_DIVIDER_SHARE = 0.03;

  /**
   * A divider replaces collector feedback, which has a part fewer, if the greatest current over the
   * least is this much smaller.
   */
  private static final double WORTH_A_PART = 0.9;

  private static final int MOST_IN_SERIES = 4;

  /**
   * An error in the voltage counts this much beside one in the current, which the data depends on
   * more.
   */
  private static final double VOLTAGE_WEIGHT = 0.5;

  /** A set of values, with the error of its typical operating point. */
  private record Trial(Map<BiasStage.Role, Double> ohms, double error) {}

  /** A finished stage, with the greatest current over the least at the corners. */
  private record Choice(BiasStage stage, DcNetwork.Point point, double spread, double outputWatts) {
    boolean isNear() {
      return Math.max(
              Math.abs(point.volts() / stage.dc().volts() - 1),
              Math.abs(point.amperes() / stage.dc().amperes() - 1))
          < 2 * BiasAnalysis.NEAR / 3;
    }
  }

  private final Circuit chain;
  private final String device;
  private final DcDevice dc;
  private final String inputTap;
  private final String outputTap;
  private final BiasSpec spec;
  private final BiasParts parts;

  /** Across the resistors of the chain that the device's current passes. */
  private final double lostVolts;

  StageDesigner(
      Circuit chain,
      String device,
      DcDevice dc,
      String inputTap,
      String outputTap,
      BiasSpec spec,
      BiasParts parts) {
    this.chain = chain;
    this.device = device;
    this.dc = dc;
    this.inputTap = inputTap;
    this.outputTap = outputTap;
    this.spec = spec;
    this.parts = parts;
    lostVolts =
        spec.volts()
            - DcNetwork.of(biased(stage(BiasStage.Kind.DIRECT, Map.of(), 1)))
                .outputVolts(dc.amperes());
  }

  /**
   * Refuses a supply that is too low for any of some stages, and names the lowest that would do for
   * all.
   */
  static void requireHeadroom(List<StageDesigner> stages) {
    stages.stream()
        .sorted(Comparator.comparingDouble(stage -> -Headroom.needed(stage.dc, stage.lostVolts)))
        .forEach(
            stage -> Headroom.require(stage.device, stage.dc, stage.spec.volts(), stage.lostVolts));
  }

  /**
   * @throws InputException if the supply is too low, or no standard values give the operating point
   */
  BiasStage design() {

    if (Headroom.isDirect(dc, spec.volts(), lostVolts)) {
      return stage(BiasStage.Kind.DIRECT, Map.of(), 1);
    }
    Headroom.require(device, dc, spec.volts(), lostVolts);
    double outputOhm = Headroom.left(dc, spec.volts(), lostVolts) / dc.amperes();
    Choice choice = choose(outputOhm, 1);
    for (int count = 2;
        count <= MOST_IN_SERIES && choice.outputWatts > parts.ratedWatts();
        count++) {
      choice = choose(outputOhm, count);
    }
    if (!choice.isNear()) {
      throw new InputException(
          "No bias circuit gives "
              + device
              + " "
              + BiasAnalysis.point(dc.volts(), dc.amperes())
              + ": the nearest gives "
              + BiasAnalysis.point(choice.point.volts(), choice.point.amperes())
              + ".",
          "Check the operating point, and look for a resistor or an inductor that takes direct current from the device's input or output.");
    }
    return choice.stage;
  }

  private Choice choose(double outputOhm, int count) {
    double divided = dc.inputVolts() / dc.amperes();
    return switch (dc.kind()) {
      case GAIN_BLOCK ->
          best(BiasStage.Kind.DROPPING_RESISTOR, outputOhm, count, List.of(Map.of()));
      case ENHANCEMENT_FET ->
          best(BiasStage.Kind.DIVIDER, outputOhm, count, dividers(divided / FET_DIVIDER_SHARE));
      case DEPLETION_FET ->
          spec.gateVolts().isEmpty()
              ? best(
                  BiasStage.Kind.SELF_BIAS,
                  outputOhm,
                  count,
                  List.of(Map.of(BiasStage.Role.INPUT, parts.resistor(DIVIDER_INPUT_OHM).value())))
              : best(
                  BiasStage.Kind.NEGATIVE_GATE,
                  outputOhm,
                  count,
                  dividers(
                      (divided - spec.gateVolts().getAsDouble() / dc.amperes())
                          / FET_DIVIDER_SHARE));
      case BIPOLAR -> bipolar(outputOhm, count);
    };
  }

  private Choice bipolar(double outputOhm, int count) {
    // INPUT is a small share of the base's resistance, and so trims it between the standard values
    // of UPPER.
    double baseOhm = (dc.volts() - dc.inputVolts()) * dc.typical() / dc.amperes();
    Choice chosen =
        best(
            BiasStage.Kind.COLLECTOR_FEEDBACK,
            outputOhm,
            count,
            Arrays.stream(parts.around(baseOhm / 6, 4))
                .mapToObj(ohms -> Map.of(BiasStage.Role.INPUT, ohms))
                .toList());
    double toBeat = chosen.isNear() ? WORTH_A_PART * chosen.spread : Double.POSITIVE_INFINITY;
    for (double share : BIPOLAR_DIVIDER_SHARES) {
      Choice divider =
          best(
              BiasStage.Kind.DIVIDER,
              outputOhm,
              count,
              dividers(dc.inputVolts() / (share * dc.amperes())));
      if (divider.isNear() && divider.spread < toBeat) {
        chosen = divider;
        toBeat = divider.spread;
      }
    }
    return chosen;
  }

  private List<Map<BiasStage.Role, Double>> dividers(double lowerOhm) {
    return Arrays.stream(parts.around(lowerOhm, 4))
        .mapToObj(
            ohms ->
                Map.of(
                    BiasStage.Role.INPUT,
                    parts.resistor(DIVIDER_INPUT_OHM).value(),
                    BiasStage.Role.LOWER,
                    ohms))
        .toList();
  }

  /**
   * Tries each of some values for INPUT and LOWER with the values of OUTPUT around an estimate, and
   * finds UPPER for each.
   */
  private Choice best(
      BiasStage.Kind kind, double outputOhm, int count, List<Map<BiasStage.Role, Double>> starts) {
    Circuit shape =
        biased(
            stage(
                kind,
                kind.roles().stream()
                    .collect(Collectors.toMap(role -> role, role -> DIVIDER_INPUT_OHM)),
                count));
    BiasStage named = shape.bias().orElseThrow().stages().get(0);
    DcNetwork network = DcNetwork.of(shape);
    List<Trial> trials = new ArrayList<>();
    for (Map<BiasStage.Role, Double> start : starts) {
      for (double output : parts.around(outputOhm / count, 3)) {
        Map<BiasStage.Role, Double> ohms = new HashMap<>(start);
        ohms.put(BiasStage.Role.OUTPUT, output);
        if (kind.joinsTaps()) {
          double[] values = parts.ohms();
          DoublePredicate isTooMuch =
              index -> {
                ohms.put(BiasStage.Role.UPPER, values[(int) index]);
                return typical(network, named, ohms).amperes() > dc.amperes();
              };
          int below = (int) Bisection.edge(isTooMuch, 0, values.length - 1, 8);
          for (int index = below; index < Math.min(values.length, below + 3); index++) {
            ohms.put(BiasStage.Role.UPPER, values[index]);
            trials.add(trial(network, named, ohms));
          }
        } else {
          trials.add(trial(network, named, ohms));
        }
      }
    }
    Trial best = Collections.min(trials, Comparator.comparingDouble(Trial::error));
    DcNetwork chosen = with(network, named, best.ohms);
    List<DcNetwork.Solution> corners =
        BiasAnalysis.Cause.ALL.corners.stream().map(chosen::solve).toList();
    Span amperes =
        Span.of(corners.stream().mapToDouble(corner -> corner.points().get(0).amperes()));
    String output = named.resistor(BiasStage.Role.OUTPUT).orElseThrow().designator();
    double watts =
        Span.of(
                chosen.resistors().stream()
                    .filter(each -> each.part().designator().equals(output))
                    .flatMapToDouble(
                        each -> corners.stream().mapToDouble(corner -> corner.watts(each))))
            .high();
    return new Choice(
        stage(kind, best.ohms, count),
        typical(network, named, best.ohms),
        amperes.high() / amperes.low(),
        watts);
  }

  private Trial trial(DcNetwork network, BiasStage named, Map<BiasStage.Role, Double> ohms) {
    DcNetwork.Point point = typical(network, named, ohms);
    return new Trial(
        Map.copyOf(ohms),
        Math.hypot(
            point.amperes() / dc.amperes() - 1, VOLTAGE_WEIGHT * (point.volts() / dc.volts() - 1)));
  }

  private static DcNetwork.Point typical(
      DcNetwork network, BiasStage named, Map<BiasStage.Role, Double> ohms) {
    return with(network, named, ohms).solve(Conditions.TYPICAL).points().get(0);
  }

  private static DcNetwork with(
      DcNetwork network, BiasStage named, Map<BiasStage.Role, Double> ohms) {
    Map<String, Double> byName = new HashMap<>();
    ohms.forEach(
        (role, value) -> byName.put(named.resistor(role).orElseThrow().designator(), value));
    named
        .further()
        .forEach(
            part -> byName.put(part.designator(), ohms.getOrDefault(BiasStage.Role.OUTPUT, 0.0)));
    return network.with(byName);
  }

  /** With that many equal resistors in series as its OUTPUT. */
  private BiasStage stage(BiasStage.Kind kind, Map<BiasStage.Role, Double> ohms, int count) {
    Map<BiasStage.Role, Part> resistors = new EnumMap<>(BiasStage.Role.class);
    ohms.forEach((role, value) -> resistors.put(role, parts.resistor(value)));
    return new BiasStage(
        device,
        dc,
        kind,
        inputTap,
        outputTap,
        resistors,
        Stream.generate(() -> Objects.requireNonNull(resistors.get(BiasStage.Role.OUTPUT)))
            .limit(count - 1)
            .toList());
  }

  private Circuit biased(BiasStage stage) {
    return BiasDesigner.biased(chain, List.of(stage), spec, parts.capacitor(1e-9));
  }
}
