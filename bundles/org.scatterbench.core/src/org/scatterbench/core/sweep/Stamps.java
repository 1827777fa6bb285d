package org.scatterbench.core.sweep;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.scatterbench.core.InputException;
import org.scatterbench.core.board.Copper;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.Primitive;
import org.scatterbench.core.column.ComplexColumn;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.twoport.TwoPort;

/** Puts the primitives of one netlist into its nodal equations, in the netlist's order. */
final class Stamps implements Primitive.Visitor<Stamp> {
  /** The node that a pin of a primitive is connected to. */
  @FunctionalInterface
  interface Pins {
    int node(Primitive primitive, int pin);
  }

  private static final double LARGEST_REFERENCE_OHM = 1000;

  private final NodalMatrix matrix;
  private final Lanes lanes;
  private final FileMatrices files;
  private final Pins pins;
  private final Map<String, PartStamp> parts = new HashMap<>();
  private int partCount;
  private int viaCount;
  private int deviceCount;
  private int stripCount;

  Stamps(NodalMatrix matrix, Lanes lanes, Pins pins) {
    this.matrix = matrix;
    this.lanes = lanes;
    this.pins = pins;
    files = lanes.files;
  }

  /** The stamp of each primitive. Couplings are put in last, since they need their inductors. */
  Map<Primitive, Stamp> of(List<Primitive> primitives) {
    Map<Primitive, Stamp> stamps = new IdentityHashMap<>();
    primitives.stream()
        .sorted(Comparator.comparing(each -> each.nodes().isEmpty()))
        .forEach(each -> stamps.put(each, each.accept(this)));
    return stamps;
  }

  /** A column of references, which may be one constant, at the lanes' frequencies. */
  static void gatherReference(Network network, int port, Lanes lanes, ComplexColumn z0) {
    ComplexColumn all = network.columns().z0().get(port);
    if (all.size() == 1) {
      z0.fill(all.re()[0], all.im()[0]);
    } else {
      z0.gather(all, lanes.point);
    }
  }

  @Override
  public Stamp lumped(Primitive.Lumped lumped) {
    int index = partCount++;
    int from = pins.node(lumped, 0);
    int to = pins.node(lumped, 1);
    Optional<DataFile> twoPort =
        lumped.part().vendorFile().filter(file -> file.network().ports() == 2);
    if (twoPort.isPresent() && lumped.mounting() == Primitive.Mounting.WHOLE) {
      return new FileStamp(
          lumped.designator(),
          twoPort.get(),
          new int[] {from, to},
          NodalMatrix.GROUND,
          OptionalInt.empty());
    }
    PartStamp stamp = new PartStamp(lumped, index, from, to, matrix, lanes);
    parts.put(lumped.designator(), stamp);
    return stamp;
  }

  @Override
  public Stamp line(Primitive.Line line) {
    return new LineStamp(
        line.designator(),
        files.columns(line.line()),
        line.line().board().isPresent(),
        IntStream.range(0, 4).map(pin -> pins.node(line, pin)).toArray());
  }

  @Override
  public Stamp printed(Primitive.Printed printed) {
    int from = pins.node(printed, 0);
    int to = pins.node(printed, 1);
    return printed
        .copper()
        .accept(
            new Copper.Visitor<Stamp>() {
              @Override
              public Stamp trace(Copper.Trace trace) {
                LineStamp stamp =
                    new LineStamp(
                        printed.designator(),
                        files
                            .metre(printed.board().substrate(), trace.widthM())
                            .stretched(trace.lengthM()),
                        true,
                        new int[] {from, NodalMatrix.GROUND, to, NodalMatrix.GROUND});
                if (trace.isPrinted()) {
                  int strip = printed.isOwnersStrip() ? stripCount++ : StripInLanes.FIXED;
                  StripInLanes inLanes = new StripInLanes(lanes, NoiseMode.SIGNAL);
                  stamp.varied = Optional.of(() -> inLanes.of(printed.board(), trace, strip));
                }
                return stamp;
              }

              @Override
              public Stamp inductance(Copper.Inductance inductance) {
                return reactance(printed, PartType.L, inductance.henries());
              }

              @Override
              public Stamp pad(Copper.Pad pad) {
                return reactance(printed, PartType.C, pad.farads());
              }

              @Override
              public Stamp vias(Copper.Vias vias) {
                int group = viaCount++;
                return new ImpedanceStamp(
                    printed.designator(),
                    from,
                    to,
                    matrix,
                    true,
                    z -> lanes.impedance(vias, group, z));
              }
            });
  }

  @Override
  public Stamp data(Primitive.Data data) {
    int ports = files.network(data.file()).ports();
    return new FileStamp(
        data.designator(),
        data.file(),
        IntStream.range(0, ports).map(pin -> pins.node(data, pin)).toArray(),
        pins.node(data, ports),
        data.isDevice() ? OptionalInt.of(deviceCount++) : OptionalInt.empty());
  }

  @Override
  public Stamp coupling(Primitive.Coupling coupling) {
    return inductor(coupling, coupling.first())
        .coupledTo(inductor(coupling, coupling.second()), coupling.coefficient(), matrix);
  }

  private Stamp reactance(Primitive.Printed printed, PartType type, double value) {
    return new ImpedanceStamp(
        printed.designator(),
        pins.node(printed, 0),
        pins.node(printed, 1),
        matrix,
        true,
        z -> {
          double[] factor = lanes.factors(lanes.variables.lineImpedance());
          Arrays.fill(z.re(), 0);
          Arrays.setAll(z.im(), n -> factor[n] * type.reactanceOhm(value, lanes.omega[n]));
        });
  }

  private PartStamp inductor(Primitive.Coupling coupling, String name) {
    PartStamp stamp = parts.get(name);
    if (stamp == null) {
      throw new InputException(
          coupling.designator()
              + " couples "
              + name
              + ", which is not an inductor of this circuit.",
          "Name two inductors.");
    }
    return stamp;
  }

  /** A line as its S-parameters, against the size of its wave impedance. */
  private final class LineStamp implements Stamp {
    private final WaveEquations equations;
    private final ComplexColumn reference;
    private final ComplexColumn reflected;
    private final ComplexColumn passed;
    private final boolean isLossy;

    private final boolean isEtched;

    /** Gives a printed strip's matrix in each lane. */
    private Optional<Supplier<ChainMatrix>> varied = Optional.empty();

    /** The nodes are one end and its return, then the other end and its return. */
    LineStamp(String designator, LineColumns columns, boolean isEtched, int[] nodes) {
      this.isEtched = isEtched;
      equations =
          new WaveEquations(
              designator, new int[] {nodes[0], nodes[2]}, new int[] {nodes[1], nodes[3]}, matrix);
      ChainMatrix through = columns.matrix(Element.Line.Form.THROUGH, NoiseMode.SIGNAL);
      reference = ComplexColumn.zeros(through.points());
      reflected = ComplexColumn.zeros(through.points());
      passed = ComplexColumn.zeros(through.points());
      for (int n = 0; n < through.points(); n++) {
        // Towards DC a strip's wave impedance grows without bound, and would be a poor reference.
        reference.re()[n] = Math.min(LARGEST_REFERENCE_OHM, Math.sqrt(columns.impedance().abs2(n)));
        TwoPort s = through.twoPort(n, reference.re()[n]);
        reflected.set(n, s.s11());
        passed.set(n, s.s21());
      }
      isLossy = columns.isLossy();
    }

    @Override
    public void fill() {
      equations.z0[0].gather(reference, lanes.point);
      if (isEtched) {
        equations.z0[0].multiply(lanes.factors(lanes.variables.lineImpedance()));
      }
      equations.z0[1].copyFrom(equations.z0[0]);
      if (varied.isPresent() && lanes.varies(lanes.variables.stripLength(0))) {
        ChainMatrix strip = varied.get().get();
        for (int n = 0; n < lanes.size(); n++) {
          TwoPort s = strip.twoPort(n, equations.z0[0], equations.z0[1]);
          equations.s[0][0].set(n, s.s11());
          equations.s[0][1].set(n, s.s21());
        }
      } else {
        equations.s[0][0].gather(reflected, lanes.point);
        equations.s[0][1].gather(passed, lanes.point);
      }
      equations.s[1][1].copyFrom(equations.s[0][0]);
      equations.s[1][0].copyFrom(equations.s[0][1]);
      equations.fill();
    }

    @Override
    public void addNoise(ComplexColumn[] first, ComplexColumn[] second, Correlation sum) {
      if (isLossy) {
        equations.addThermalNoise(first, second, sum);
      }
    }
  }

  private final class FileStamp implements Stamp {
    private final Network network;
    private final WaveEquations equations;

    /** Empty where the noise is that of the file's loss, or is not simulated. */
    private final Optional<Correlation> statedNoise;

    private final OvershootNoise overshoot;

    private final DataFile file;

    /** Its place among the devices; empty for a block. */
    private final OptionalInt device;

    FileStamp(String designator, DataFile file, int[] nodes, int reference, OptionalInt device) {
      this.file = file;
      this.device = device;
      network = files.network(file);
      equations =
          new WaveEquations(
              designator, nodes, IntStream.of(nodes).map(node -> reference).toArray(), matrix);
      boolean isStated =
          files.noiseMode == NoiseMode.SIGNAL_AND_NOISE && !files.hasThermalNoise(file);
      statedNoise = isStated ? Optional.of(files.statedNoise(file)) : Optional.empty();
      overshoot =
          files.noiseMode == NoiseMode.SIGNAL || isStated
              ? OvershootNoise.NONE
              : files.overshoot(file);
    }

    @Override
    public void fill() {
      for (int i = 0; i < network.ports(); i++) {
        gatherReference(network, i, lanes, equations.z0[i]);
        for (int j = 0; j < network.ports(); j++) {
          equations.s[i][j].gather(network.columns().s(i + 1, j + 1), lanes.point);
        }
      }
      if (isSpread()) {
        spread();
      }
      equations.fill();
    }

    private boolean isSpread() {
      return device.isPresent()
          && lanes.varies(lanes.variables.transconductance(device.getAsInt()));
    }

    private double[] admittanceFactors() {
      return lanes.factors(lanes.variables.admittance(device.getAsInt()));
    }

    /** Puts each lane's own device in place of the file's. */
    private void spread() {
      ChainMatrix own = new ChainMatrix(lanes.size(), files.noiseMode);
      own.gather(files.matrix(file), lanes);
      own.scaleAdmittances(
          lanes.factors(lanes.variables.transconductance(device.getAsInt())), admittanceFactors());
      for (int n = 0; n < lanes.size(); n++) {
        TwoPort s = own.twoPort(n, equations.z0[0], equations.z0[1]);
        equations.s[0][0].set(n, s.s11());
        equations.s[0][1].set(n, s.s12());
        equations.s[1][0].set(n, s.s21());
        equations.s[1][1].set(n, s.s22());
      }
    }

    @Override
    public void addNoise(ComplexColumn[] first, ComplexColumn[] second, Correlation sum) {
      if (statedNoise.isPresent()) {
        Correlation sources = new Correlation(lanes.size());
        sources.gather(statedNoise.get(), lanes.point);
        if (isSpread()) {
          sources.scaleImpedance(
              Arrays.stream(admittanceFactors()).map(factor -> 1 / factor).toArray());
        }
        equations.addInputNoise(sources, first, second, sum);
      } else {
        equations.addThermalNoise(first, second, sum);
        equations.addOvershootNoise(overshoot.gather(lanes.point), first, second, sum);
      }
    }
  }
}
