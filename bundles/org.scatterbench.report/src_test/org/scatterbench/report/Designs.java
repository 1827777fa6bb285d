package org.scatterbench.report;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Component;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Element.Line.Form;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.Primitive;
import org.scatterbench.core.circuit.Subcircuit;
import org.scatterbench.core.circuit.TransmissionLine;
import org.scatterbench.core.circuit.Wiring;
import org.scatterbench.design.Amplifier;
import org.scatterbench.testing.Shared;
import org.scatterbench.touchstone.Touchstone;

/** Designs for the tests of this bundle. */
final class Designs {
  static final double HERTZ = 2.4e9;

  /** A name that means something in HTML, in a spreadsheet, to SPICE and in Touchstone. */
  static final String AWKWARD = "=1+1 <b>&\"x\"\n.end\r# MHz Z\n*# quit \\\\";

  static final Branch COMMON = Branch.series(Part.inductor(0.4e-9).withQ(50, HERTZ));
  static final Branch FEEDBACK =
      Branch.series(Part.resistor(820), Part.capacitor(4.7e-12).withQ(200, HERTZ));
  static final List<Element> INPUT =
      List.of(
          new Element.Shunt(
              Branch.series(Part.inductor(12e-9).withQ(40, HERTZ), Part.resistor(33))),
          Element.series(Part.capacitor(3.3e-12).withQ(150, HERTZ)),
          line(Form.OPEN_STUB, 65, 41e-12),
          line(Form.THROUGH, 38, 73e-12),
          line(Form.SHORT_STUB, 90, 58e-12),
          new Element.Series(
              Branch.parallel(
                  Part.resistor(47),
                  Part.inductor(2.2e-9).withQ(60, HERTZ),
                  Part.capacitor(0.5e-12))));
  static final List<Element> OUTPUT =
      List.of(new Element.Shunt(Branch.parallel(Part.resistor(270), Part.capacitor(0.8e-12))));

  private Designs() {}

  static DataFile fet() {
    Path path = Shared.example("devices/fet.s2p");
    return new DataFile(path, Touchstone.read(path).network());
  }

  /** Every kind of ideal element around a device with both of its branches. */
  static Amplifier full(String name) {
    List<Element> elements = new ArrayList<>(INPUT);
    elements.add(new Element.Device(fet(), Optional.of(COMMON), Optional.of(FEEDBACK)));
    elements.addAll(OUTPUT);
    return of(name, elements);
  }

  static Amplifier of(String name, List<Element> elements) {
    return new Amplifier(name, HERTZ, Circuit.of(elements, 50), List.of(), name);
  }

  private static Element line(Form form, double z0Ohm, double delaySeconds) {
    return new Element.Line(form, new TransmissionLine.Ideal(z0Ohm, delaySeconds));
  }

  /**
   * Every kind of primitive between two chain elements, under names that collide or mean something
   * to SPICE.
   */
  static List<Element> wired(DataFile device) {
    Subcircuit transformer =
        new Subcircuit.Wired(
            "transformer",
            new Wiring(
                List.of("p", "s"),
                List.of(
                    new Primitive.Coupling("mutual", "L1", "sec", -0.8),
                    part("L1", Part.inductor(9e-9).withQ(40, HERTZ), "p", "0"),
                    part("sec", Part.inductor(14e-9), "s", "0"))));
    Wiring wiring =
        new Wiring(
            List.of("out", "in"),
            List.of(
                new Component.Instance("X2", transformer, List.of("out", "a.b")),
                part("L1", Part.inductor(2e-9).withQ(30, HERTZ), "a.b", "a_b"),
                part("X2_L1", Part.inductor(20e-9), "a_b", "00"),
                part("r;*", Part.resistor(70), "00", "gnd"),
                part("RL1", Part.resistor(120), "gnd", "0"),
                new Primitive.Data("=Q(1)", device, true, List.of("a_b", "dräin", "n1")),
                part("источник", Part.resistor(5), "n1", "0"),
                new Primitive.Line(
                    "$line",
                    new TransmissionLine.Ideal(60, 70e-12),
                    List.of("dräin", "n1", "in", "gnd")),
                new Primitive.Data("S1", device, false, List.of("in", "a.b", "00"))));
    return List.of(
        Element.series(Part.capacitor(5e-12)),
        new Element.Wired(wiring),
        Element.shunt(Part.resistor(300)));
  }

  private static Primitive part(String designator, Part part, String from, String to) {
    return new Primitive.Lumped(part.named(designator), from, to);
  }
}
