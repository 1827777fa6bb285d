package org.scatterbench.analysis;

import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.twoport.NoiseShare;
import org.scatterbench.core.twoport.OperatingPoint;

/**
 * What an analysis runs on: a Touchstone file or a design. Immutable. Methods that take a frequency
 * throw {@link org.scatterbench.core.InputException} outside the data.
 *
 * @noimplement Methods may be added.
 */
public interface Subject {
  /** The name of the file, design or part. */
  String name();

  /** The whole. A design's references are its source and load, so that |S21|² is its gain. */
  Network network();

  /**
   * A design's elements from source to load, against one real reference; empty for a file. In
   * cascade they are the whole. A wired circuit, such as a balanced amplifier, is one of them.
   */
  List<Subject> parts();

  /**
   * Whether this is a transistor: a two-port file, or a part of a design that is a device or a
   * wired circuit with one.
   */
  boolean isDevice();

  /**
   * Whether this is or holds a wired circuit, whose inside {@link #parts} does not show.
   *
   * @since 1.1
   */
  boolean isWired();

  /**
   * A design's devices and its blocks with gain, wherever they are wired, each as a file whose name
   * starts with its designator; empty for a file.
   *
   * @since 1.1
   */
  List<Subject> activeFiles();

  /**
   * All but the {@link #activeFiles} as one network, at increasing frequencies. Ports 1 and 2 have
   * the source and the load as their references. The ports of each active file follow in order,
   * with the references for which a wave that leaves the one enters the other. For a file, this is
   * its own network.
   *
   * @since 1.1
   */
  Network embedding(double... frequenciesHz);

  /** The whole two-port, with its noise, against one real reference. */
  OperatingPoint operatingPoint(double frequencyHz);

  /** A design's source; for a two-port file, the reference of {@link #operatingPoint}. */
  Complex sourceImpedanceOhm(double frequencyHz);

  /** A design's load; for a two-port file, the reference of {@link #operatingPoint}. */
  Complex loadImpedanceOhm(double frequencyHz);

  /** A two-port's noise figure with its own source at each point of the network; NaN if unknown. */
  double[] noiseFiguresDb();

  /** What each part adds to a two-port's noise; empty where the noise is unknown. */
  List<NoiseShare> noiseBudget(double frequencyHz);

  /** Why a two-port's noise is unknown at that frequency, as a sentence; empty if it is known. */
  Optional<String> whyNoiseIsUnknown(double frequencyHz);
}
