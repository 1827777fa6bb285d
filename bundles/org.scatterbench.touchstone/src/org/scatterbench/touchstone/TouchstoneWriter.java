package org.scatterbench.touchstone;

import java.io.BufferedWriter;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Problem;
import org.scatterbench.core.algebra.Mode;
import org.scatterbench.core.algebra.ParameterKind;
import org.scatterbench.core.io.AtomicFiles;
import org.scatterbench.core.io.UserFiles;
import org.scatterbench.core.network.Network;
import org.scatterbench.touchstone.internal.FilePlan;
import org.scatterbench.touchstone.internal.TextWriter;

/**
 * Writes a network so that it reads back as the same, noise included. Set what differs from the
 * defaults, then call {@link #text} or {@link #write}. By default the file holds S-parameters as
 * real and imaginary parts with every digit, in version 1.0 if that can hold them and else in 2.0.
 */
public final class TouchstoneWriter {
  private final Network network;
  private int version;
  private ParameterKind parameter = ParameterKind.S;
  private PairFormat format = PairFormat.RI;
  private List<String> comments = List.of();
  private List<String> portNames = List.of();
  private List<Mode> modes = List.of();

  private TouchstoneWriter(Network network) {
    this.network = network;
  }

  /** A writer with the defaults. */
  public static TouchstoneWriter of(Network network) {
    return new TouchstoneWriter(network);
  }

  /** Insists on version 1: 1.1 where the ports' references differ. */
  public TouchstoneWriter version1() {
    version = 1;
    return this;
  }

  /** Insists on version 2.0. */
  public TouchstoneWriter version2() {
    version = 2;
    return this;
  }

  /** S, Y, Z, H or G. Those but S default to version 2, where they are not normalised. */
  public TouchstoneWriter parameter(ParameterKind kind) {
    parameter = kind;
    return this;
  }

  /** How complex numbers are spelt. */
  public TouchstoneWriter format(PairFormat pairs) {
    format = pairs;
    return this;
  }

  /** Lines for the top of the file. Whatever they hold, they stay comments without meaning. */
  public TouchstoneWriter comments(List<String> lines) {
    comments = List.copyOf(lines);
    return this;
  }

  /** A name for each port. */
  public TouchstoneWriter portNames(List<String> names) {
    portNames = List.copyOf(names);
    return this;
  }

  /** Says that the network's ports are these modes. */
  public TouchstoneWriter modes(List<Mode> order) {
    modes = List.copyOf(order);
    return this;
  }

  /**
   * The file's text.
   *
   * @throws InputException if the chosen version or parameter cannot hold the network
   */
  public String text() {
    StringWriter out = new StringWriter();
    try {
      new TextWriter(plan(), format, out).write(comments, portNames);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return out.toString();
  }

  /**
   * Replaces a file in one step, and returns the warnings. A name that ends in .ts means version 2.
   *
   * @throws InputException if it cannot be written, or its name says another number of ports
   */
  public List<Problem> write(Path file) {
    FilePlan plan = planFor(file);
    AtomicFiles.write(file, bytes -> write(plan, bytes));
    return plan.warnings().stream().map(problem -> problem.in(file.toString(), 0)).toList();
  }

  /** What {@link #write} would put in that file, with the same checks and warnings. */
  public byte[] bytesFor(Path file, Consumer<Problem> warnings) {
    FilePlan plan = planFor(file);
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try {
      write(plan, bytes);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    plan.warnings().forEach(problem -> warnings.accept(problem.in(file.toString(), 0)));
    return bytes.toByteArray();
  }

  private void write(FilePlan plan, OutputStream bytes) throws IOException {
    try (Writer out =
        new BufferedWriter(new OutputStreamWriter(bytes, StandardCharsets.US_ASCII))) {
      new TextWriter(plan, format, out).write(comments, portNames);
    }
  }

  private FilePlan planFor(Path file) {
    int named = Touchstone.portsInName(file.toString());
    if (named != 0 && named != network.ports()) {
      throw new InputException(
              "The name says "
                  + named
                  + "-port, but the network is a "
                  + network.ports()
                  + "-port.",
              "End the name in .s" + network.ports() + "p or .ts.")
          .in(file.toString(), 0);
    }
    if (version == 0 && UserFiles.extension(file).equals("ts")) {
      version2();
    }
    return plan();
  }

  private FilePlan plan() {
    return FilePlan.of(network, parameter, modes, version);
  }
}
