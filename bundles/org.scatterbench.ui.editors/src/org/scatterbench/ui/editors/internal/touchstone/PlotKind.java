package org.scatterbench.ui.editors.internal.touchstone;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.chart.plot.Plot;
import org.scatterbench.chart.plot.PlotItem;
import org.scatterbench.core.Progress;
import org.scatterbench.core.algebra.GroupDelay;
import org.scatterbench.core.algebra.ParameterKind;
import org.scatterbench.core.circuit.Unmeasured;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Complexes;
import org.scatterbench.core.quantity.Decibels;
import org.scatterbench.core.quantity.Reflections;
import org.scatterbench.core.quantity.Unit;

/** What the Plots page can show of a network. */
enum PlotKind {
  AMPLIFIER("Gain, stability and noise"),
  MAGNITUDE("Magnitude"),
  PHASE("Phase"),
  GROUP_DELAY("Group delay"),
  VSWR("VSWR");

  /** More curves than this cannot be told apart. */
  private static final int MOST_CURVES = 16;

  private final String label;

  PlotKind(String label) {
    this.label = label;
  }

  String label() {
    return label;
  }

  /** The plots. Beyond two ports they show the waves that come from driving one port. */
  List<Plot> plots(Network network, int drivenPort, Progress progress) {
    if (this == AMPLIFIER) {
      return amplifier(network, progress);
    }
    Plot reflection = Plot.overFrequency("Reflection", unit());
    Plot transmission = Plot.overFrequency("Transmission", unit());
    int ports = network.ports();
    int first = Math.max(1, Math.min(drivenPort - MOST_CURVES / 2, ports - MOST_CURVES + 1));
    int last = Math.min(ports, first + MOST_CURVES - 1);
    for (int column : ports == 2 ? new int[] {1, 2} : new int[] {drivenPort}) {
      for (int row = first; row <= last; row++) {
        progress.checkCancelled();
        if ((row == column || this != VSWR)
            && !network.unmeasured().contains(ParameterKind.S.entryName(row, column, ports))) {
          (row == column ? reflection : transmission)
              .curve(
                  ParameterKind.S.entryName(row, column, ports),
                  network.columns().frequencyHz(),
                  values(network, row, column));
        }
      }
    }
    if (ports > MOST_CURVES) {
      transmission.note("Ports " + first + " to " + last + " are shown. The table has them all.");
    }
    if (this == VSWR
        && reflection.curves().stream()
            .flatMapToDouble(curve -> Arrays.stream(curve.y()))
            .anyMatch(Double::isNaN)) {
      reflection.note("There is no VSWR where |Γ| is 1 or more.");
    }
    return Stream.of(transmission, reflection).filter(plot -> !plot.curves().isEmpty()).toList();
  }

  private Unit unit() {
    return switch (this) {
      case PHASE -> Unit.DEGREE;
      case GROUP_DELAY -> Unit.SECOND;
      case VSWR -> Unit.NONE;
      default -> Unit.DECIBEL;
    };
  }

  private double[] values(Network network, int row, int column) {
    IntFunction<Complex> s = n -> network.s(n, row, column);
    return switch (this) {
      case PHASE -> sweep(network.points(), n -> Complexes.degrees(s.apply(n)));
      case GROUP_DELAY -> GroupDelay.seconds(network, row, column);
      case VSWR ->
          sweep(
              network.points(),
              n -> s.apply(n).abs() < 1 ? Reflections.vswr(s.apply(n).abs()) : Double.NaN);
      default -> sweep(network.points(), n -> Decibels.fromPower(Complexes.abs2(s.apply(n))));
    };
  }

  private static List<Plot> amplifier(Network network, Progress progress) {
    double[] hertz = network.columns().frequencyHz();
    Optional<String> unmeasured = Unmeasured.in(network);
    if (unmeasured.isPresent()) {
      return List.of(
          Plot.overFrequency("Gain", Unit.DECIBEL)
              .curve("|S21|²", hertz, MAGNITUDE.values(network, 2, 1))
              .note(Unmeasured.verdict(unmeasured.get())));
    }
    Plot gain =
        Plot.overFrequency("Gain", Unit.DECIBEL)
            .curve("|S21|²", hertz, MAGNITUDE.values(network, 2, 1))
            .curve(
                "MAG or MSG", hertz, sweep(hertz.length, n -> network.twoPort(n).maxGain().db()));
    progress.checkCancelled();
    Plot stability =
        Plot.overFrequency("Stability μ", Unit.NONE)
            .curve("", hertz, sweep(hertz.length, n -> network.twoPort(n).mu()))
            .limit("stable above 1", PlotItem.Bound.AT_LEAST, 1, hertz[0], hertz[hertz.length - 1]);
    List<Plot> plots = new ArrayList<>(List.of(gain, stability));
    network
        .noise()
        .ifPresent(
            noise ->
                plots.add(
                    Plot.overFrequency("NFmin", Unit.DECIBEL)
                        .curve(
                            "",
                            noise.frequenciesHz(),
                            sweep(noise.points(), n -> noise.get(n).nfMinDb()))));
    return plots;
  }

  private static double[] sweep(int points, IntToDoubleFunction value) {
    double[] values = new double[points];
    Arrays.setAll(values, value);
    return values;
  }
}
