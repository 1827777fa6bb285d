package org.scatterbench.design;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.Section;
import org.scatterbench.core.circuit.Termination;
import org.scatterbench.core.circuit.TransmissionLine;
import org.scatterbench.core.microstrip.Substrate;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.testing.Shared;

/** Designs for tests. */
public final class Designs {
  private Designs() {}

  /** Copies the example FET into the folder and builds an amplifier with every kind of element. */
  public static Amplifier withEverything(Path folder) throws IOException {
    Files.createDirectories(folder.resolve("dätä files"));
    DataFiles files = new DataFiles();
    DataFile fet =
        files.read(
            Files.copy(Shared.example("devices/fet.s2p"), folder.resolve("dätä files/fet.s2p")));
    DataFile pad =
        files.read(
            Files.writeString(
                folder.resolve("pad.s2p"),
                "# GHz S RI R 50\n0.1 .1 0 .9 0 .9 0 .1 0\n20 .1 0 .9 0 .9 0 .1 0\n"));
    DataFile antenna =
        files.read(
            Files.writeString(
                folder.resolve("antenna.s1p"), "# GHz S RI R 50\n0.1 .2 .1\n20 .1 .2\n"));
    Substrate board = new Substrate(3.66, 0.508e-3, 35e-6, 0.004, Substrate.COPPER_OHM_M, 1e-6);
    List<Section> sections =
        List.of(
            new Section(
                Section.Role.INPUT_MATCH,
                List.of(
                    Element.shunt(Part.capacitor(0.5e-12).withTolerance(0.1)),
                    Element.series(Part.inductor(6.8e-9).withQ(50, 2.4e9)),
                    new Element.Line(
                        Element.Line.Form.OPEN_STUB, new TransmissionLine.Ideal(70, 1e-11)))),
            new Section(
                Section.Role.STAGE,
                List.of(
                    new Element.Device(
                        fet,
                        Optional.of(Branch.series(Part.inductor(2e-10))),
                        Optional.of(Branch.parallel(Part.resistor(900), Part.capacitor(1e-14)))),
                    Element.series(Part.resistor(11).withVendorFile(pad)))),
            new Section(
                Section.Role.OUTPUT_MATCH,
                List.of(
                    new Element.Line(
                        Element.Line.Form.THROUGH, new TransmissionLine.Strip(board, 1e-3, 5e-3)),
                    new Element.Block(pad))));
    Circuit circuit =
        new Circuit(
            new Termination.Measured(antenna),
            sections,
            new Termination.Fixed(new Complex(60, -5)),
            50);
    List<Goal> goals =
        List.of(
            Goal.of(Metric.GAIN, 5, new Band(2.3e9, 2.5e9)),
            new Goal(
                "acme.ripple/peak",
                Goal.Relation.AT_MOST,
                0,
                Optional.empty(),
                Map.of("width", "10 MHz")));
    return new Amplifier("<LNA> & \"co\"", 2.4e9, circuit, goals, "two\nlines\twith ]]> µ");
  }
}
