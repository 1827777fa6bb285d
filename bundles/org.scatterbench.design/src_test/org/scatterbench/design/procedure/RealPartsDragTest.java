package org.scatterbench.design.procedure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.scatterbench.core.InputException;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.ChipSize;
import org.scatterbench.core.board.NamedBoard;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.circuit.Section;
import org.scatterbench.core.parts.Catalog;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.store.DataFiles;
import org.scatterbench.testing.Shared;

/** Moving Γs of a design on a board must leave a design that can be built. */
class RealPartsDragTest {
  private static final double HZ = 2.4e9;
  private static final Board BOARD = new Board(NamedBoard.FR4_4LAYER.substrate(), ChipSize.S0402);
  private static final Catalog CATALOG = Catalog.typical(BOARD.size());

  private static Amplifier design(double farads, double henries) {
    Circuit circuit =
        Circuit.of(List.of(), 50)
            .withSections(
                List.of(
                    new Section(
                        Section.Role.INPUT_MATCH,
                        List.of(
                            Element.shunt(CATALOG.nearest(PartType.C, farads)),
                            Element.series(CATALOG.nearest(PartType.L, henries)))),
                    new Section(
                        Section.Role.STAGE,
                        List.of(
                            Element.Device.of(
                                new DataFiles().read(Shared.example("devices/fet.s2p")))))));
    return new Amplifier("", HZ, circuit.on(BOARD), List.of(), "");
  }

  @Test
  void theTerminationOfOtherPartsLeadsToThoseParts() {
    Amplifier other = design(1.3e-12, 5.6e-9);
    Amplifier moved =
        StagePlanes.of(design(1e-12, 4.7e-9), 0)
            .withGammaS(StagePlanes.of(other, 0).gammas().source());
    assertThat(moved.circuit())
        .isEqualTo(
            other
                .circuit()
                .withSections(
                    List.of(other.circuit().sections().get(0), moved.circuit().sections().get(1))));
  }

  @Test
  void aPointOutOfReachKeepsTheTopologyTheBoardAndRealParts() {
    for (int degrees = 0; degrees < 360; degrees += 45) {
      double angle = Math.toRadians(degrees);
      Circuit moved =
          StagePlanes.of(design(1e-12, 4.7e-9), 0)
              .withGammaS(new Complex(0.7 * Math.cos(angle), 0.7 * Math.sin(angle)))
              .circuit();
      assertThat(moved.designators()).containsExactly("C1", "L1");
      assertThat(moved.elements()).allMatch(element -> element.board().equals(Optional.of(BOARD)));
      assertThat(moved.parts())
          .allMatch(part -> CATALOG.parts(part.type()).contains(part.named("")));
    }
  }

  @Test
  void aFeedIsRetunedAboutAsWellAsByTryingEveryPartAndItsBypassStays() {
    Part bypass = CATALOG.nearest(PartType.C, 100e-12);
    BiFunction<Part, Part, Amplifier> fed =
        (block, coil) -> {
          Amplifier plain = design(1e-12, 4.7e-9);
          Section feed =
              new Section(
                  Section.Role.BIAS,
                  List.of(Element.series(block), new Element.Shunt(Branch.series(coil, bypass))));
          return new Amplifier(
              "",
              HZ,
              plain
                  .circuit()
                  .withSections(List.of(feed, plain.circuit().sections().get(1)))
                  .on(BOARD),
              List.of(),
              "");
        };
    Amplifier start =
        fed.apply(CATALOG.nearest(PartType.C, 4.7e-12), CATALOG.nearest(PartType.L, 10e-9));
    List<Complex> reachable = new ArrayList<>();
    for (Part block : near(PartType.C, 4.7e-12)) {
      for (Part coil : near(PartType.L, 10e-9)) {
        reachable.add(StagePlanes.of(fed.apply(block, coil), 0).gammas().source());
      }
    }
    for (Complex wanted :
        List.of(
            new Complex(-0.2, 0.2),
            new Complex(0.2, 0.2),
            new Complex(0.2, -0.2),
            new Complex(-0.2, -0.2))) {
      Amplifier moved = StagePlanes.of(start, 0).withGammaS(wanted);
      double least =
          reachable.stream().mapToDouble(gamma -> gamma.subtract(wanted).abs()).min().orElseThrow();
      assertThat(StagePlanes.of(moved, 0).gammas().source().subtract(wanted).abs())
          .isLessThan(least + 0.02);
      assertThat(moved.circuit().parts().get(2).named("")).isEqualTo(bypass);
    }
  }

  private static List<Part> near(PartType type, double value) {
    return CATALOG.parts(type).stream()
        .filter(part -> part.value() >= value / 4 && part.value() <= value * 4)
        .toList();
  }

  @Test
  void aSideWithNothingToTuneIsRefused() {
    assertThatThrownBy(
            () -> StagePlanes.of(design(1e-12, 4.7e-9), 0).withGammaL(new Complex(0.3, 0.2)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("no inductor, capacitor or line");
  }
}
