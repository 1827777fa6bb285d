package org.scatterbench.core.sweep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.Run;
import org.scatterbench.core.board.Stretch;
import org.scatterbench.core.circuit.Cell;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.Primitive;
import org.scatterbench.core.circuit.TransmissionLine;
import org.scatterbench.core.column.ComplexColumn;

/**
 * The copper of a board, and the paths of {@link Cell}s, in the lanes of the fast path. It counts
 * the parts and vias that it meets.
 */
final class CellSolver {

  /**
   * The parts, vias, devices and strips that have been met so far, which are the indices of the
   * next ones.
   */
  int parts;

  int viaGroups;
  int devices;
  int strips;

  final PrintedSolver printed;

  private final Lanes lanes;
  private final ComplexColumn part;
  private final ComplexColumn voltage;
  private final ComplexColumn current;
  private final List<LeadTrace> leadTraces = new ArrayList<>();
  private @Nullable Board board;
  private final Map<Stretch, Map<Stretch, RunInLanes>> runs = new IdentityHashMap<>();
  private final List<ChainMatrix> loop = new ArrayList<>();
  private @Nullable ChainMatrix spare;

  CellSolver(Lanes lanes) {
    this.lanes = lanes;
    printed = new PrintedSolver(lanes);
    part = ComplexColumn.zeros(lanes.size());
    voltage = ComplexColumn.zeros(lanes.size());
    current = ComplexColumn.zeros(lanes.size());
  }

  /** Starts at the source again. */
  void restart() {
    parts = 0;
    viaGroups = 0;
    devices = 0;
    strips = 0;
  }

  /** One run and then another, with each lane's line impedance. It holds until the lanes change. */
  ChainMatrix copper(Board on, Stretch first, Stretch second) {
    if ((on != board && !on.equals(board)) || runs.size() > FileMatrices.MOST_KEPT) {
      runs.clear();
    }
    board = on;
    Map<Stretch, RunInLanes> followers =
        runs.computeIfAbsent(first, key -> new IdentityHashMap<>());
    RunInLanes run = followers.get(second);
    if (run == null) {
      run = new RunInLanes(lanes.files.copper(on, first, second));
      followers.put(second, run);
    }
    return run.current();
  }

  /** Connects a cell, with the copper before and after its paths, in parallel with a device. */
  void addFeedback(Cell cell, ChainMatrix device) {
    if (cell.before() == Run.NONE) {
      addInParallel(cell, 0, device);
      return;
    }
    while (loop.size() < 2) {
      loop.add(newMatrix());
    }
    ChainMatrix paths = loop.get(0);
    write(cell.board(), cell.paths().get(0), paths);
    addInParallel(cell, 1, paths);
    ChainMatrix whole = loop.get(1);
    whole.copyFrom(copper(cell.board(), cell.before(), Run.NONE));
    whole.append(paths);
    whole.appendUnscaled(copper(cell.board(), cell.after(), Run.NONE));
    device.addParallel(whole);
  }

  /** Writes the impedance of the next part. */
  void impedance(Part next, ComplexColumn column) {
    lanes.impedance(next, parts++, Primitive.Mounting.FLOATING, column);
  }

  /** Connects a cell's paths in parallel with a two-port, from the path {@code first} on. */
  void addInParallel(Cell cell, int first, ChainMatrix matrix) {
    ChainMatrix kept = spare;
    ChainMatrix other = kept == null ? newMatrix() : kept;
    spare = other;
    for (Cell.Path path : cell.paths().subList(first, cell.paths().size())) {
      write(cell.board(), path, other);
      matrix.addParallel(other);
    }
  }

  /** Writes a path between two nodes as a two-port. */
  void write(Board on, Cell.Path path, ChainMatrix matrix) {
    matrix.copyFrom(copper(on, path.first(), Run.NONE));
    for (int p = 0; p < path.parts().size(); p++) {
      impedance(path.parts().get(p), part);
      matrix.appendSeries(part, noiseOf(part, path.parts()));
      if (path.runBefore(p + 1) != Run.NONE) {
        matrix.appendUnscaled(copper(on, path.runBefore(p + 1), Run.NONE));
      }
    }
  }

  /** Writes the admittance of a cell's paths to ground. Each is worked out from its vias up. */
  void admittance(Cell cell, ComplexColumn sum) {
    sum.fill(0, 0);
    for (Cell.Path path : cell.paths()) {
      lanes.impedance(path.vias().orElseThrow(), viaGroups++, voltage);
      current.fill(1, 0);
      if (path.trace().isPresent()) {
        leadTrace().carry(path.trace().get());
      }
      for (int p = path.parts().size(); p >= 0; p--) {
        if (path.runBefore(p) != Run.NONE) {
          copper(cell.board(), path.runBefore(p), Run.NONE).towardsInput(voltage, current);
        }
        if (p > 0) {
          lanes.impedance(
              path.parts().get(p - 1), parts + p - 1, Primitive.Mounting.FLOATING, part);
          voltage.addProduct(part, current);
        }
      }
      parts += path.parts().size();
      voltage.invert();
      sum.addProduct(current, voltage);
    }
    if (cell.trunk() != Run.NONE) {
      voltage.fill(1, 0);
      copper(cell.board(), cell.trunk(), Run.NONE).towardsInput(voltage, sum);
      voltage.invert();
      sum.setProduct(sum, voltage);
    }
  }

  /**
   * The resistance or conductance whose thermal noise some parts have. Only a vendor's file can
   * make theirs negative.
   */
  static double[] noiseOf(ComplexColumn immittance, List<Part> made) {
    return ChainSolver.hasVendorFile(made)
        ? Arrays.stream(immittance.re()).map(OvershootNoise::ofResistance).toArray()
        : immittance.re();
  }

  private ChainMatrix newMatrix() {
    return new ChainMatrix(lanes.size(), lanes.files.noiseMode);
  }

  private LeadTrace leadTrace() {
    while (leadTraces.size() <= devices) {
      leadTraces.add(new LeadTrace());
    }
    return leadTraces.get(devices);
  }

  private final class RunInLanes {
    private final ChainMatrix swept;
    private final ChainMatrix gathered;
    private @Nullable ChainMatrix scaled;
    private long arrangement;
    private long version;

    RunInLanes(ChainMatrix swept) {
      this.swept = swept;
      gathered = lanes.isWholeSweep() ? swept : newMatrix();
    }

    ChainMatrix current() {
      if (gathered != swept && arrangement != lanes.arrangement) {
        gathered.gather(swept, lanes);
        arrangement = lanes.arrangement;
      }
      if (!lanes.varies(lanes.variables.lineImpedance())) {
        return gathered;
      }
      ChainMatrix kept = scaled;
      ChainMatrix own = kept == null ? newMatrix() : kept;
      scaled = own;
      if (version != lanes.version) {
        own.copyFrom(gathered);
        own.scaleImpedance(lanes.factors(lanes.variables.lineImpedance()));
        version = lanes.version;
      }
      return own;
    }
  }

  /** The trace of one device's common lead, whose length can differ from lane to lane. */
  private final class LeadTrace {
    private final ComplexColumn cosh = ComplexColumn.zeros(lanes.size());
    private final ComplexColumn sinh = ComplexColumn.zeros(lanes.size());
    private final ComplexColumn b = ComplexColumn.zeros(lanes.size());
    private final ComplexColumn c = ComplexColumn.zeros(lanes.size());
    private final double[] lengthsM = new double[lanes.size()];
    private TransmissionLine.@Nullable Strip known;
    private long arrangement;
    private long version;

    void carry(TransmissionLine.Strip trace) {
      if (version != lanes.version || trace != known) {
        update(trace);
      }
      part.setProduct(c, voltage);
      part.addProduct(cosh, current);
      voltage.setProduct(cosh, voltage);
      voltage.addProduct(b, current);
      current.copyFrom(part);
    }

    /**
     * Sines are dear, so a lane keeps its own or takes those of the variant before it where the
     * length is the same.
     */
    private void update(TransmissionLine.Strip trace) {
      LineColumns metre = lanes.files.metre(trace.substrate(), trace.widthM());
      if (trace != known || arrangement != lanes.arrangement) {
        Arrays.fill(lengthsM, 0);
      }
      double[] factor = lanes.factors(lanes.variables.commonLength(devices));
      for (int n = 0, before = -lanes.pointCount(); n < lengthsM.length; n++, before++) {
        double lengthM = trace.lengthM() * factor[n];
        if (lengthM != lengthsM[n] && before >= 0 && lengthM == lengthsM[before]) {
          cosh.re()[n] = cosh.re()[before];
          cosh.im()[n] = cosh.im()[before];
          sinh.re()[n] = sinh.re()[before];
          sinh.im()[n] = sinh.im()[before];
        } else if (lengthM != lengthsM[n]) {
          int point = lanes.point[n];
          LineColumns.hyperbolic(
              metre.propagation().re()[point] * lengthM,
              metre.propagation().im()[point] * lengthM,
              cosh,
              sinh,
              n);
        }
        lengthsM[n] = lengthM;
      }
      lanes.gather(metre.impedance(), b);
      b.multiply(lanes.factors(lanes.variables.lineImpedance()));
      c.copyFrom(b);
      c.invert();
      b.setProduct(b, sinh);
      c.setProduct(c, sinh);
      known = trace;
      arrangement = lanes.arrangement;
      version = lanes.version;
    }
  }
}
