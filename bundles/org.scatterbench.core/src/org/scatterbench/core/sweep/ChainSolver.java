package org.scatterbench.core.sweep;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.Joint;
import org.scatterbench.core.board.Run;
import org.scatterbench.core.board.Stretch;
import org.scatterbench.core.circuit.Bias;
import org.scatterbench.core.circuit.BiasStage;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.Cell;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.Primitive;
import org.scatterbench.core.circuit.PrintedLine;
import org.scatterbench.core.column.ComplexColumn;

/**
 * The fast path: a chain as a product of chain matrices, for one circuit over a sweep or for many
 * variants of it. Once warm it allocates no column for lumped parts and devices.
 */
final class ChainSolver implements Element.Visitor<ChainStep> {
  private final Lanes lanes;
  private final FileMatrices files;
  private final Function<Element.Line, ChainMatrix> lines;
  private final ComplexColumn voltage;
  private final ComplexColumn current;
  private final List<ChainStep> pool = new ArrayList<>();
  private int stepCount;
  private final CellSolver cells;

  /** The copper behind the last element, which becomes one step with that ahead of the next. */
  private Stretch pendingRun = Run.NONE;

  private @Nullable Board pendingBoard;
  private boolean withoutGain;

  /** The steps of the present circuit, with those under a bridge made one. */
  private List<ChainStep> steps = List.of();

  /** The shunt elements that end in a capacitor, by its designator. */
  private final Map<String, BiasSolver.Feed> feeds = new HashMap<>();

  private @Nullable BiasSolver biasSolver;
  private @Nullable Bridge bridge;
  private boolean isBridged;

  /** {@code lines} gives the matrix of a line or stub over the whole sweep. */
  ChainSolver(Lanes lanes, Function<Element.Line, ChainMatrix> lines) {
    this.lanes = lanes;
    this.lines = lines;
    files = lanes.files;
    cells = new CellSolver(lanes);
    voltage = ComplexColumn.zeros(lanes.size());
    current = ComplexColumn.zeros(lanes.size());
  }

  /**
   * Works out each element's step, which the other methods then combine. The circuit must be one
   * that {@link BiasSolver#suits}.
   */
  void prepare(List<Element> elements, Optional<Bias> bias) {
    stepCount = 0;
    cells.restart();
    feeds.clear();
    for (int e = 0; e < elements.size(); e++) {
      int firstPart = cells.parts;
      int viaGroup = cells.viaGroups;
      int strip = cells.strips;
      elements.get(e).accept(this);
      if (bias.isPresent() && elements.get(e) instanceof Element.Shunt shunt) {
        Optional<Part> bypass = Bias.bypassOf(shunt);
        if (bypass.isPresent()) {
          feeds.putIfAbsent(
              bypass.get().designator(),
              new BiasSolver.Feed(shunt, firstPart, viaGroup, strip, stepCount - 1));
        }
      }
    }
    layPending();
    steps = pool.subList(0, stepCount);
    isBridged = false;
    if (bias.isPresent()) {
      attach(
          bias.get(), elements.stream().flatMap(element -> element.board().stream()).findFirst());
    }
  }

  /** Puts the legs of the bias circuit's Π in place of its feeds, and lays its bridge. */
  private void attach(Bias bias, Optional<Board> board) {
    BiasSolver solver =
        Objects.requireNonNullElseGet(biasSolver, () -> new BiasSolver(lanes, cells));
    biasSolver = solver;
    BiasStage stage = bias.stages().get(0);
    Optional<BiasSolver.Feed> input =
        stage
            .resistor(BiasStage.Role.INPUT)
            .map(part -> Objects.requireNonNull(feeds.get(stage.inputTap())));
    BiasSolver.Feed output = Objects.requireNonNull(feeds.get(stage.outputTap()));
    solver.solve(bias, board, input, output);
    input.ifPresent(feed -> solver.leg(0, pool.get(feed.step()).immittance));
    solver.leg(1, pool.get(output.step()).immittance);
    isBridged = stage.kind().joinsTaps();
    if (isBridged) {
      Bridge own = Objects.requireNonNullElseGet(bridge, () -> new Bridge(lanes));
      bridge = own;
      solver.bridge(own.admittance);
      steps = own.fold(steps, input.orElseThrow().step(), output.step());
    }
  }

  /** The same with matched loads in place of every device and active block. */
  void prepareWithoutGain(List<Element> elements, Optional<Bias> bias) {
    withoutGain = true;
    try {
      prepare(elements, bias);
    } finally {
      withoutGain = false;
    }
  }

  /** Works out the reflections at the devices' planes. */
  void solve(PlaneReflections loops, ComplexColumn source, ComplexColumn load) {
    if (isBridged) {
      Objects.requireNonNull(bridge).solve(loops, source, load);
    } else {
      loops.solve(steps, source, load);
    }
  }

  void appendTo(ChainMatrix matrix) {
    for (int s = 0; s < steps.size(); s++) {
      steps.get(s).appendTo(matrix);
    }
  }

  /**
   * V + Zs·I at the input for a unit current in the load, with each matrix's scale f left out. It
   * is the determinant of the circuit's equations, and holds until the next call.
   */
  ComplexColumn denominator(ComplexColumn source, ComplexColumn load) {
    voltage.copyFrom(load);
    current.fill(1, 0);
    for (int s = steps.size() - 1; s >= 0; s--) {
      steps.get(s).towardsInput(voltage, current);
    }
    voltage.addProduct(source, current);
    return voltage;
  }

  /**
   * Writes the transducer gain 4·Rs·RL·|f|²/|V + Zs·I|² of the first lanes, for half the work of
   * the whole matrix.
   */
  void gains(ComplexColumn source, ComplexColumn load, double[] gains, int count) {
    ComplexColumn denominator = denominator(source, load);
    double[] re = denominator.re();
    double[] im = denominator.im();
    double[] sourceOhm = source.re();
    double[] loadOhm = load.re();
    for (int n = 0; n < count; n++) {
      gains[n] = 4 * sourceOhm[n] * loadOhm[n] / (re[n] * re[n] + im[n] * im[n]);
    }
    for (int s = 0; s < steps.size(); s++) {
      steps.get(s).scale(gains, count);
    }
  }

  @Override
  public ChainStep series(Element.Series series) {
    if (series.board().isPresent()) {
      return placed(Cell.series(series.board().get(), series.branch()));
    }
    Optional<DataFile> twoPort =
        series.mounting() == Primitive.Mounting.WHOLE
            ? series.parts().get(0).vendorFile().filter(file -> file.network().ports() == 2)
            : Optional.empty();
    if (twoPort.isPresent()) {
      cells.parts++;
      return matrixStep(ChainStep.Kind.MATRIX, files.matrix(twoPort.get()));
    }
    ChainStep step = nextStep(ChainStep.Kind.SERIES);
    combine(series.branch(), Primitive.Mounting.FLOATING, Branch.Join.SERIES, step);
    return step;
  }

  @Override
  public ChainStep shunt(Element.Shunt shunt) {
    if (shunt.board().isPresent()) {
      Cell cell = Cell.of(shunt);
      ChainStep step = stepBehind(cell.board(), cell.before(), ChainStep.Kind.SHUNT);
      cells.admittance(cell, step.immittance);
      if (shunt.choke().isPresent()) {
        cells.printed.prependChoke(
            cell.board(), shunt.choke().get(), cells.strips++, step.immittance);
      }
      step.noise = CellSolver.noiseOf(step.immittance, shunt.parts());
      return leave(cell, step);
    }
    ChainStep step = nextStep(ChainStep.Kind.SHUNT);
    combine(shunt.branch(), Primitive.Mounting.GROUNDED, Branch.Join.PARALLEL, step);
    return step;
  }

  @Override
  public ChainStep line(Element.Line line) {
    if (line.board().isPresent()) {
      return placed(line.printed().orElseThrow());
    }
    ChainStep step = matrixStep(ChainStep.Kind.MATRIX, lines.apply(line));
    if (line.line().board().isPresent() && lanes.varies(lanes.variables.lineImpedance())) {
      step.changeable().scaleImpedance(lanes.factors(lanes.variables.lineImpedance()));
    }
    return step;
  }

  @Override
  public ChainStep block(Element.Block block) {
    boolean isReplaced = withoutGain && files.isActive(block.file());
    return matrixStep(
        ChainStep.Kind.MATRIX,
        isReplaced ? files.matchedLoads(block.file()) : files.matrix(block.file()));
  }

  @Override
  public ChainStep device(Element.Device device) {
    Optional<Cell> cell = device.mount().map(mount -> Cell.common(mount, device));
    cell.ifPresent(own -> lay(own.board(), own.before()));
    ChainStep step =
        matrixStep(
            ChainStep.Kind.DEVICE,
            withoutGain ? files.matchedLoads(device.file()) : files.matrix(device.file()));
    int transconductance = lanes.variables.transconductance(cells.devices);
    if (lanes.varies(transconductance)) {
      step.changeable()
          .scaleAdmittances(
              lanes.factors(transconductance),
              lanes.factors(lanes.variables.admittance(cells.devices)));
    }
    if (cell.isPresent()) {
      mount(device, cell.get(), step);
    } else {
      embed(device, step);
    }
    cells.devices++;
    return step;
  }

  private void mount(Element.Device device, Cell cell, ChainStep step) {
    cells.admittance(cell, step.immittance);
    step.immittance.invert();
    step.changeable()
        .addCommonLead(
            step.immittance,
            CellSolver.noiseOf(
                step.immittance, device.common().map(Branch::parts).orElse(List.of())));
    if (device.feedback().isPresent()) {
      cells.addFeedback(Cell.feedback(device.mount().orElseThrow(), device), step.changeable());
    }
    leave(cell, step);
  }

  private void embed(Element.Device device, ChainStep step) {
    if (device.common().isPresent()) {
      combine(device.common().get(), Primitive.Mounting.GROUNDED, Branch.Join.SERIES, step);
      step.changeable().addCommonLead(step.immittance, step.noise);
    }
    if (device.feedback().isPresent()) {
      combine(device.feedback().get(), Primitive.Mounting.FLOATING, Branch.Join.PARALLEL, step);
      step.changeable().addFeedback(step.immittance, step.noise);
    }
  }

  /**
   * A wired element at its nominal values. Variants of a circuit that has one go to the nodal
   * solver whole.
   */
  @Override
  public ChainStep wired(Element.Wired wired) {
    Circuit alone = Circuit.of(List.of(wired), Circuit.USUAL_REFERENCE_OHM);
    return matrixStep(ChainStep.Kind.MATRIX, NodalSimulator.simulate(alone, files).whole());
  }

  /** A branch in the signal path, on a board. */
  private ChainStep placed(Cell cell) {
    Cell.Path path = cell.paths().get(0);
    if (cell.paths().size() > 1 || path.parts().size() > 1) {
      ChainStep step = stepBehind(cell.board(), cell.before(), ChainStep.Kind.MATRIX);
      cells.write(cell.board(), path, step.blank());
      cells.addInParallel(cell, 1, step.changeable());
      return leave(cell, step);
    }
    ChainStep step = stepBehind(cell.board(), cell.before(), ChainStep.Kind.SERIES);
    cells.impedance(path.parts().get(0), step.immittance);
    step.noise = CellSolver.noiseOf(step.immittance, path.parts());
    return leave(cell, step);
  }

  private ChainStep placed(PrintedLine line) {
    Joint joint = line.joint();
    boolean isThrough = line.form() == Element.Line.Form.THROUGH;
    ChainStep step =
        stepBehind(
            line.board(), joint.before(), isThrough ? ChainStep.Kind.COPPER : ChainStep.Kind.SHUNT);
    if (isThrough) {
      step.share(cells.printed.through(line, cells.strips++));
    } else {
      cells.printed.stub(line, cells.strips++, cells.viaGroups, step.immittance);
      cells.viaGroups += line.form() == Element.Line.Form.SHORT_STUB ? 1 : 0;
      step.noise = step.immittance.re();
    }
    pendingBoard = line.board();
    pendingRun = joint.after();
    return step;
  }

  private ChainStep stepBehind(Board board, Stretch run, ChainStep.Kind kind) {
    lay(board, run);
    return nextStep(kind);
  }

  private ChainStep leave(Cell cell, ChainStep step) {
    pendingBoard = cell.board();
    pendingRun = cell.after();
    return step;
  }

  /** Adds the pending copper and a run behind it, as one step. */
  private void lay(Board board, Stretch run) {
    Stretch first = pendingRun;
    pendingRun = Run.NONE;
    nextStep(ChainStep.Kind.COPPER).share(cells.copper(board, first, run));
  }

  private void layPending() {
    Board board = pendingBoard;
    if (pendingRun != Run.NONE && board != null) {
      lay(board, Run.NONE);
    }
  }

  private ChainStep nextStep(ChainStep.Kind kind) {
    layPending();
    if (stepCount == pool.size()) {
      pool.add(new ChainStep(lanes));
    }
    ChainStep step = pool.get(stepCount++);
    step.kind = kind;
    return step;
  }

  private ChainStep matrixStep(ChainStep.Kind kind, ChainMatrix swept) {
    ChainStep step = nextStep(kind);
    step.take(kind, swept);
    return step;
  }

  /**
   * Writes a branch as what adds up when it is joined as {@code wanted}: an impedance in series, an
   * admittance in parallel.
   */
  private void combine(
      Branch branch, Primitive.Mounting mounting, Branch.Join wanted, ChainStep step) {
    List<Part> parts = branch.parts();
    ComplexColumn result = step.immittance;
    // Only a vendor's file can have negative resistance, whose noise is not that of the sum.
    boolean sumsNoise = files.noiseMode == NoiseMode.SIGNAL_AND_NOISE && hasVendorFile(parts);
    double[] noise = sumsNoise ? new double[result.size()] : result.re();
    step.noise = noise;
    boolean parallel = branch.join() == Branch.Join.PARALLEL && parts.size() > 1;
    for (int p = 0; p < parts.size(); p++) {
      ComplexColumn column = p == 0 ? result : voltage;
      lanes.impedance(parts.get(p), cells.parts++, mounting, column);
      if (parallel) {
        column.invert();
      }
      for (int n = 0; sumsNoise && n < noise.length; n++) {
        noise[n] += OvershootNoise.ofResistance(column.re()[n]);
      }
      if (p > 0) {
        result.addScaled(1, column);
      }
    }
    if (parallel != (wanted == Branch.Join.PARALLEL)) {
      result.invert();
      for (int n = 0; sumsNoise && n < noise.length; n++) {
        noise[n] *= result.abs2(n);
      }
    }
  }

  static boolean hasVendorFile(List<Part> parts) {
    for (int p = 0; p < parts.size(); p++) {
      if (parts.get(p).vendorFile().isPresent()) {
        return true;
      }
    }
    return false;
  }
}
