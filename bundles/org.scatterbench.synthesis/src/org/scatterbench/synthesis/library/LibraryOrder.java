package org.scatterbench.synthesis.library;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.InputException;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.io.Ranges;
import org.scatterbench.core.network.Network;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.twoport.TwoPort;
import org.scatterbench.design.bias.BiasDesigner;
import org.scatterbench.design.bias.BiasSpec;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.formats.Selection;
import org.scatterbench.synthesis.spec.SynthesisSpec;

/**
 * A specification whose device is still to be chosen. Every stage gets the same one.
 *
 * @param library a folder, a zip archive or a file of several blocks
 * @param blocks those of each file that count
 * @param maxAmperes of all the stages' devices together
 * @param template with {@link #standIn} as its devices, and without a supply
 * @param sharesLimit whether the bias circuit's parts come out of the part limit
 */
public record LibraryOrder(
    Path library,
    Selection blocks,
    OptionalDouble maxAmperes,
    SynthesisSpec template,
    Optional<BiasSpec> supply,
    boolean sharesLimit) {
  private static final TwoPort THROUGH =
      TwoPort.of(Complex.ZERO, Complex.ONE, Complex.ONE, Complex.ZERO);
  private static final DataFile STAND_IN =
      new DataFile(
          Path.of("device"),
          Network.ofTwoPorts(new double[] {1}, Circuit.USUAL_REFERENCE_OHM, List.of(THROUGH)));

  public LibraryOrder {
    maxAmperes.ifPresent(
        amperes -> Ranges.requirePositive(amperes, Unit.AMPERE, "The largest current"));
    // A source or load without data in a band would otherwise be blamed on every device.
    for (Band band : template.requirements().allBands()) {
      template.requirements().measuredEnds().forEach(file -> file.at(band.linear(2)));
    }
    if (supply.isPresent()) {
      BiasDesigner.requireFeeds(template.bias() != SynthesisSpec.Bias.RF_ONLY);
      if (supply.get().point().isPresent()) {
        throw new InputException(
            "One operating point cannot hold for a whole library.",
            "Leave it out: each file must state its own.");
      }
    }
  }

  /** Holds the device's place in a template. */
  public static DataFile standIn() {
    return STAND_IN;
  }

  /**
   * Whether a package is given, although it belongs to a part number that is still to be chosen.
   */
  boolean hasPackage() {
    return template.build().stream()
        .flatMap(build -> build.mounts().stream())
        .anyMatch(mount -> mount.pinout().isPresent());
  }

  /** The specification for one device, without its supply. */
  SynthesisSpec with(DataFile device) {
    return new SynthesisSpec(
        Collections.nCopies(template.stages(), device),
        template.requirements(),
        template.minK(),
        template.maxParts(),
        template.bias(),
        template.stock(),
        template.build(),
        template.yieldTarget(),
        Optional.empty());
  }

  /**
   * @throws InputException if the device cannot be biased from the supply
   */
  SynthesisSpec poweredWith(Prospect prospect, DataFiles files) {
    SynthesisSpec bare = with(files.read(prospect.file(), prospect.selection()));
    return supply.map(wanted -> bare.withSupply(wanted, files::block, sharesLimit)).orElse(bare);
  }
}
