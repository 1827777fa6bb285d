package org.scatterbench.core.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.Copper;
import org.scatterbench.core.circuit.Choke;
import org.scatterbench.core.circuit.PrintedLine;
import org.scatterbench.core.column.ComplexColumn;

/**
 * The printed lines, stubs and chokes of a chain in the lanes of the fast path. Each is known by
 * its place among the circuit's strips.
 */
final class PrintedSolver {
  private final Lanes lanes;
  private final ComplexColumn voltage;
  private final List<StripInLanes> strips = new ArrayList<>();

  /** A search moves a few chokes from place to place, so their stubs are known by their copper. */
  private final Map<List<Copper.Trace>, Stub> stubs = new IdentityHashMap<>();

  private @Nullable StripInLanes stair;

  PrintedSolver(Lanes lanes) {
    this.lanes = lanes;
    voltage = ComplexColumn.zeros(lanes.size());
  }

  /** A line in the signal path, with its noise. */
  ChainMatrix through(PrintedLine line, int strip) {
    ChainMatrix matrix = strip(line.board(), line.trace(), strip);
    if (lanes.files.noiseMode == NoiseMode.SIGNAL_AND_NOISE) {
      matrix.setThermalNoise();
    }
    return matrix;
  }

  /** Writes a stub's admittance. {@code viaGroup} counts only for a shorted one. */
  void stub(PrintedLine line, int strip, int viaGroup, ComplexColumn admittance) {
    ChainMatrix matrix = strip(line.board(), line.trace(), strip);
    Optional<Copper.Vias> vias = line.vias();
    if (vias.isPresent()) {
      lanes.impedance(vias.get(), viaGroup, voltage);
      admittance.fill(1, 0);
      matrix.towardsInput(voltage, admittance);
    } else {
      voltage.copyFrom(matrix.a);
      admittance.copyFrom(matrix.c);
    }
    voltage.invert();
    admittance.setProduct(admittance, voltage);
  }

  /** Turns the admittance of a feed's parts into that of the whole feed. */
  void prependChoke(Board board, Choke choke, int strip, ComplexColumn admittance) {
    admittance.addScaled(1, stubOf(board, choke));
    carry(strip(board, choke.trace(board), strip), admittance);
  }

  /** The admittance of a choke's stub. It must not be changed. */
  ComplexColumn stubOf(Board board, Choke choke) {
    if (stubs.size() > Stub.MOST_KEPT) {
      stubs.clear();
    }
    List<Copper.Trace> pieces = choke.end(board).stub();
    return stubs.computeIfAbsent(pieces, key -> new Stub()).admittance(board, pieces);
  }

  /** A strip's matrix, whose noise is not set. */
  ChainMatrix strip(Board board, Copper.Trace trace, int strip) {
    while (strips.size() <= strip) {
      strips.add(new StripInLanes(lanes, lanes.files.noiseMode));
    }
    return strips.get(strip).of(board, trace, strip);
  }

  private void carry(ChainMatrix line, ComplexColumn admittance) {
    voltage.fill(1, 0);
    line.towardsInput(voltage, admittance);
    voltage.invert();
    admittance.setProduct(admittance, voltage);
  }

  /** A choke's stub, which is worked out again only for other frequencies or other boards. */
  private final class Stub {
    static final int MOST_KEPT = 16;

    private final ComplexColumn admittance = ComplexColumn.zeros(lanes.size());
    private final double[][] boards = new double[3][lanes.size()];
    private long arrangement;

    ComplexColumn admittance(Board board, List<Copper.Trace> pieces) {
      boolean isKnown = arrangement == lanes.arrangement;
      isKnown &= remember(lanes.variables.lineImpedance(), boards[0]);
      isKnown &= remember(lanes.variables.etching(), boards[1]);
      isKnown &= remember(lanes.variables.permittivity(), boards[2]);
      if (!isKnown) {
        StripInLanes own =
            Objects.requireNonNullElseGet(stair, () -> new StripInLanes(lanes, NoiseMode.SIGNAL));
        stair = own;
        voltage.fill(1, 0);
        admittance.fill(0, 0);
        for (int p = pieces.size() - 1; p >= 0; p--) {
          own.of(board, pieces.get(p), StripInLanes.FIXED).towardsInput(voltage, admittance);
        }
        voltage.invert();
        admittance.setProduct(admittance, voltage);
        arrangement = lanes.arrangement;
      }
      return admittance;
    }

    /** Keeps a variable's factors, and says whether they were the same before. */
    private boolean remember(int variable, double[] kept) {
      double[] factors = lanes.factors(variable);
      boolean isSame = Arrays.equals(factors, kept);
      System.arraycopy(factors, 0, kept, 0, kept.length);
      return isSame;
    }
  }
}
