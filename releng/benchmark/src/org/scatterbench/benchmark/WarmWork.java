package org.scatterbench.benchmark;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.core.Progress;
import org.scatterbench.core.algebra.ParameterKind;
import org.scatterbench.core.algebra.ParameterMatrix;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.sweep.Response;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.design.store.DesignFiles;
import org.scatterbench.synthesis.tolerance.Trials;
import org.scatterbench.synthesis.tolerance.Yield;
import org.scatterbench.touchstone.Touchstone;

/** The work that JMH times, each on the input that its one parameter names. */
public class WarmWork {
  /** A file on disk. */
  @State(Scope.Benchmark)
  public static class Input {
    @Param("")
    public String file = "";
  }

  /** The file, already read. */
  @State(Scope.Benchmark)
  public static class Loaded {
    private Optional<Network> network = Optional.empty();

    @Setup
    public void load(Input input) {
      network = Optional.of(Touchstone.read(Path.of(input.file)).network());
    }
  }

  /** The yield case in a folder, already evaluated. */
  @State(Scope.Benchmark)
  public static class Evaluated {
    private Optional<YieldCase> design = Optional.empty();

    @Setup
    public void load(Input input) throws IOException {
      design = Optional.of(YieldCase.read(Path.of(input.file)));
    }
  }

  /** A saved design, already evaluated. */
  @State(Scope.Benchmark)
  public static class Designed {
    private Optional<Evaluation> nominal = Optional.empty();

    @Setup
    public void load(Input input) {
      Amplifier design = DesignFiles.load(Path.of(input.file), new DataFiles());
      nominal = Optional.of(Evaluation.of(design, Analyses.of(List.of())));
    }
  }

  /** A SPICE circuit, already read. */
  @State(Scope.Benchmark)
  public static class Wired {
    private Optional<CircuitCase> circuit = Optional.empty();

    @Setup
    public void load(Input input) {
      circuit = Optional.of(CircuitCase.read(Path.of(input.file)));
    }
  }

  @Benchmark
  public Response circuit(Wired wired) {
    return wired.circuit.orElseThrow().run();
  }

  @Benchmark
  public Network read(Input input) {
    return Touchstone.read(Path.of(input.file)).network();
  }

  /** The least that reading can cost: fetching each byte and looking at it once. */
  @Benchmark
  public long scan(Input input) throws IOException {
    byte[] buffer = new byte[1 << 18];
    long digits = 0;
    try (InputStream in = Files.newInputStream(Path.of(input.file))) {
      for (int length = in.read(buffer); length > 0; length = in.read(buffer)) {
        for (int i = 0; i < length; i++) {
          digits += buffer[i] >= '0' ? 1 : 0;
        }
      }
    }
    return digits;
  }

  @Benchmark
  public ParameterMatrix toZ(Loaded loaded) {
    return ParameterMatrix.of(loaded.network.orElseThrow(), ParameterKind.Z);
  }

  @Benchmark
  public Yield trials(Evaluated evaluated) {
    return evaluated.design.orElseThrow().run();
  }

  /** What the command {@code yield} does. */
  @Benchmark
  public Yield boards(Designed designed) {
    return Yield.of(
        designed.nominal.orElseThrow(), Trials.USUAL, Analyses.of(List.of()), Progress.NONE);
  }
}
