package org.scatterbench.core.sweep;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.InputException;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.Copper;
import org.scatterbench.core.board.Stretch;
import org.scatterbench.core.circuit.Chip;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Termination;
import org.scatterbench.core.circuit.TransmissionLine;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.io.Ranges;
import org.scatterbench.core.microstrip.Substrate;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.twoport.TwoPort;

/**
 * Data files, real parts and copper on one frequency grid. Each is interpolated or converted once.
 */
final class FileMatrices {

  /** An ideal open, which stays finite in products. */
  private static final Complex OPEN_OHM = new Complex(1e30);

  /** Tuning makes ever new typical parts and trace widths, so only this many are remembered. */
  static final int MOST_KEPT = 1000;

  final double[] frequenciesHz;
  final NoiseMode noiseMode;
  private final Map<DataFile, Network> networks = new HashMap<>();
  private final Map<DataFile, ChainMatrix> matched = new HashMap<>();
  private final Map<DataFile, Boolean> active = new HashMap<>();
  private final Map<DataFile, ChainMatrix> matrices = new HashMap<>();
  private final Map<DataFile, OvershootNoise> overshoots = new HashMap<>();
  private final Map<DataFile, ComplexColumn> floating = new HashMap<>();
  private final Map<DataFile, ComplexColumn> grounded = new HashMap<>();

  private final Map<Chip, ComplexColumn> chips = new HashMap<>();
  private final Map<List<Object>, ChainMatrix> runs = new HashMap<>();
  private final Map<TransmissionLine.Strip, LineColumns> metres = new HashMap<>();
  private final Map<TransmissionLine.Strip, StripSection> sections = new HashMap<>();

  FileMatrices(double[] frequenciesHz, NoiseMode noiseMode) {
    if (frequenciesHz.length > 0) {
      Ranges.requireNotNegative(frequenciesHz[0], Unit.HERTZ, "A circuit's frequency");
    }
    this.frequenciesHz = frequenciesHz.clone();
    this.noiseMode = noiseMode;
  }

  /** For the signal alone at other frequencies. It keeps what is known of the files as a whole. */
  FileMatrices at(double[] otherHz) {
    FileMatrices other = new FileMatrices(otherHz, NoiseMode.SIGNAL);
    other.active.putAll(active);
    return other;
  }

  /** A file at these frequencies. */
  Network network(DataFile file) {
    return networks.computeIfAbsent(file, this::interpolate);
  }

  /** Takes another network at these frequencies for a file, before the file is first used. */
  void replace(DataFile file, Network network) {
    networks.put(file, network);
  }

  /** Whether a file has gain at any of its own frequencies. */
  boolean isActive(DataFile file) {
    return active.computeIfAbsent(file, key -> !Passivity.holds(key.network()));
  }

  /**
   * What {@link #matrix} would be if all of the file's S-parameters were zero: two matched loads.
   */
  ChainMatrix matchedLoads(DataFile file) {
    TwoPort zero = TwoPort.of(Complex.ZERO, Complex.ZERO, Complex.ZERO, Complex.ZERO);
    return matched.computeIfAbsent(file, key -> chainMatrix(network(key), point -> zero));
  }

  /** A two-port file, with its noise data, or else its thermal noise if it is passive. */
  ChainMatrix matrix(DataFile file) {
    return matrices.computeIfAbsent(file, this::convert);
  }

  /** A line or a stub, in a new matrix. */
  ChainMatrix matrix(Element.Line line) {
    return columns(line.line()).matrix(line.form(), noiseMode);
  }

  /** A line at these frequencies. Strips of one width share the work on their cross-section. */
  LineColumns columns(TransmissionLine line) {
    return line instanceof TransmissionLine.Strip strip
        ? metre(strip.substrate(), strip.widthM()).stretched(strip.lengthM())
        : LineColumns.of(line, frequenciesHz);
  }

  /** {@link Chip#seriesImpedanceOhm} at these frequencies. */
  ComplexColumn seriesImpedance(Chip chip) {
    return trimmed(chips)
        .computeIfAbsent(
            chip,
            key -> {
              ComplexColumn z = ComplexColumn.zeros(frequenciesHz.length);
              for (int n = 0; n < frequenciesHz.length; n++) {
                z.set(n, key.seriesImpedanceOhm(Lanes.partFrequencyHz(frequenciesHz[n])));
              }
              return z;
            });
  }

  /** One run of a board's copper and then another. */
  ChainMatrix copper(Board board, Stretch first, Stretch second) {
    return trimmed(runs)
        .computeIfAbsent(
            List.of(board, first, second),
            key -> {
              ChainMatrix matrix = new ChainMatrix(frequenciesHz.length, noiseMode);
              for (Stretch run : List.of(first, second)) {
                for (Copper copper : run.on(board)) {
                  if (copper instanceof Copper.Trace trace) {
                    matrix.append(
                        metre(board.substrate(), trace.widthM())
                            .stretched(trace.lengthM())
                            .matrix(Element.Line.Form.THROUGH, noiseMode));
                  } else if (copper instanceof Copper.Inductance inductance) {
                    matrix.appendSeries(timesJOmega(inductance.henries()));
                  } else {
                    matrix.appendShunt(timesJOmega(((Copper.Pad) copper).farads()));
                  }
                }
              }
              return matrix;
            });
  }

  private ComplexColumn timesJOmega(double value) {
    ComplexColumn column = ComplexColumn.zeros(frequenciesHz.length);
    Arrays.setAll(column.im(), n -> 2 * Math.PI * Lanes.partFrequencyHz(frequenciesHz[n]) * value);
    return column;
  }

  /** A metre of printed strip. */
  StripSection section(Substrate substrate, double widthM) {
    return trimmed(sections)
        .computeIfAbsent(
            new TransmissionLine.Strip(substrate, widthM, 1),
            strip -> StripSection.of(substrate, widthM, metre(substrate, widthM)));
  }

  /** A metre of microstrip. */
  LineColumns metre(Substrate substrate, double widthM) {
    return trimmed(metres)
        .computeIfAbsent(
            new TransmissionLine.Strip(substrate, widthM, 1),
            strip -> LineColumns.of(strip, frequenciesHz));
  }

  private static <K, V> Map<K, V> trimmed(Map<K, V> cache) {
    if (cache.size() > MOST_KEPT) {
      cache.clear();
    }
    return cache;
  }

  /** A part's impedance between two nodes: B of a two-port file, without its pads' capacitance. */
  ComplexColumn floatingImpedance(DataFile file) {
    return floating.computeIfAbsent(
        file, key -> impedance(key, matrix -> matrix.b, matrix -> matrix.forward));
  }

  /** A part's impedance to ground: B/D, that of a two-port file with its far end shorted. */
  ComplexColumn groundedImpedance(DataFile file) {
    return grounded.computeIfAbsent(
        file, key -> impedance(key, matrix -> matrix.b, matrix -> matrix.d));
  }

  /** The impedance of a part that was measured from a line to ground: 1/C of a two-port. */
  ComplexColumn shuntImpedance(DataFile file) {
    return impedance(file, matrix -> matrix.forward, matrix -> matrix.c);
  }

  private ComplexColumn impedance(
      DataFile file,
      Function<ChainMatrix, ComplexColumn> dividend,
      Function<ChainMatrix, ComplexColumn> divisor) {
    ComplexColumn z;
    if (file.network().ports() == 1) {
      z = Termination.Measured.impedancesOf(file.at(frequenciesHz));
    } else {
      z = ComplexColumn.zeros(frequenciesHz.length);
      z.copyFrom(divisor.apply(matrix(file)));
      z.invert();
      z.setProduct(z, dividend.apply(matrix(file)));
    }
    for (int n = 0; n < z.size(); n++) {
      if (!Double.isFinite(z.abs2(n))) {
        z.set(n, OPEN_OHM);
      }
    }
    return z;
  }

  private Network interpolate(DataFile file) {

    Network network = file.at(frequenciesHz);
    for (ComplexColumn z0 : network.columns().z0()) {
      for (int n = 0; n < z0.size(); n++) {
        if (!(z0.re()[n] > 0)) {
          throw new InputException(
                  "At "
                      + Quantities.hertz(frequenciesHz[n])
                      + " a port's reference has no resistance, so it carries no power.",
                  "Export the file renormalized to a real reference.")
              .in(file.path().toString(), 0);
        }
      }
    }
    return network;
  }

  private ChainMatrix convert(DataFile file) {
    Network network = network(file);
    ChainMatrix matrix = chainMatrix(network, network::twoPort);
    if (noiseMode == NoiseMode.SIGNAL) {
      return matrix;
    }
    if (hasThermalNoise(file)) {
      matrix.setThermalNoise();
      overshoot(file).addTo(matrix, network);
    } else {
      matrix.noise.copyFrom(statedNoise(file));
      matrix.noise.scale(matrix.forward);
    }
    return matrix;
  }

  private ChainMatrix chainMatrix(Network network, IntFunction<TwoPort> s) {
    ChainMatrix matrix = new ChainMatrix(frequenciesHz.length, noiseMode);
    for (int n = 0; n < frequenciesHz.length; n++) {
      matrix.set(n, s.apply(n), network.z0(n, 1), network.z0(n, 2));
    }
    return matrix;
  }

  /**
   * Whether a file's noise is that of its loss: it is passive, wholly measured, and states none.
   */
  boolean hasThermalNoise(DataFile file) {
    return file.network().noise().isEmpty()
        && file.network().unmeasured().isEmpty()
        && !isActive(file);
  }

  /** What a passive file's noise needs beyond that of its loss, at these frequencies. */
  OvershootNoise overshoot(DataFile file) {
    return overshoots.computeIfAbsent(file, key -> OvershootNoise.of(network(key)));
  }

  /** The noise that a file states, as sources at its input; NaN wherever it states none. */
  Correlation statedNoise(DataFile file) {
    Correlation noise = new Correlation(frequenciesHz.length);
    noise.fill(Double.NaN);
    for (int n = 0; n < frequenciesHz.length; n++) {
      int point = n;
      file.network()
          .noise()
          .flatMap(data -> data.at(frequenciesHz[point]))
          .ifPresent(parameters -> noise.set(point, parameters));
    }
    return noise;
  }
}
