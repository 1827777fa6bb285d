package org.scatterbench.core.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.PartType;
import org.scatterbench.core.microstrip.Substrate;
import org.scatterbench.core.parts.Catalog;
import org.scatterbench.core.sweep.Simulator;
import org.scatterbench.core.twoport.TwoPort;

/** The copper against published formulas, and against the field solutions in docs/validation.md. */
class CopperModelsTest {
  /** Goldfarb and Pucel's formula in nH, from millimetres. */
  private static double nanohenries(double h, double r) {
    double root = Math.sqrt(r * r + h * h);
    return 0.2 * (h * Math.log((h + root) / r) + 1.5 * (r - root));
  }

  @ParameterizedTest
  @EnumSource(NamedBoard.class)
  void viasFollowGoldfarbAndPucel(NamedBoard board) {
    double h = 1e3 * board.substrate().heightM();
    double own = nanohenries(h, 0.15);
    double next = nanohenries(h, 0.8);
    double far = nanohenries(h, 1.6);
    // Of three, the outer two carry equal currents, which leaves two equations.
    double three = (own * (own + far) - 2 * next * next) / (3 * own + far - 4 * next);
    assertThat(
            IntStream.of(1, 2, 3)
                .mapToDouble(count -> 1e9 * GroundVias.inRow(board.substrate(), count).henries())
                .toArray())
        .containsExactly(new double[] {own, (own + next) / 2, three}, within(1e-8));
  }

  @ParameterizedTest
  @EnumSource(NamedBoard.class)
  void eachViaHelpsButLessThanItsShare(NamedBoard board) {
    Copper.Vias one = GroundVias.inRow(board.substrate(), 1);
    for (int count = 2; count <= GroundVias.MOST; count++) {
      Copper.Vias row = GroundVias.inRow(board.substrate(), count);
      assertThat(row.henries())
          .isStrictlyBetween(
              1.1 * one.henries() / count,
              GroundVias.inRow(board.substrate(), count - 1).henries());
      assertThat(row.ohms()).isCloseTo(one.ohms() / count, withinPercentage(1e-9));
    }
  }

  /** The part is a metal bridge to the field solver, and the smallest resistor here. */
  @ParameterizedTest
  @CsvSource({"FR4_4LAYER, 0.511, 0.385", "FR4_0_8MM, 0.886, 0.594", "FR4_1_6MM, 1.128, 0.892"})
  void cellsHaveTheInductanceThatOpenEmsFinds(NamedBoard name, double seriesNh, double shuntNh) {
    Board board = new Board(name.substrate(), ChipSize.S0402);
    Part bridge = Catalog.typical(board.size()).nearest(PartType.R, 1);
    double nanoOhm = 2 * Math.PI * 2.4;
    TwoPort series = twoPort(Element.series(bridge).on(board));
    Complex odd = series.s11().subtract(series.s21());
    assertThat(2 * ohms(odd).getImaginary() / nanoOhm).isCloseTo(seriesNh, within(0.03));
    TwoPort shunt = twoPort(Element.shunt(bridge).on(board));
    Complex z21 =
        ohms(shunt.s11().add(shunt.s21()))
            .subtract(ohms(shunt.s11().subtract(shunt.s21())))
            .divide(2);
    assertThat(z21.getImaginary() / nanoOhm).isCloseTo(shuntNh, within(0.07));
  }

  @Test
  void noPieceIsNegativeOnAnySubstrate() {
    for (ChipSize size : ChipSize.values()) {
      for (double heightM = 20e-6; heightM < 20e-3; heightM *= 1.5) {
        for (double permittivity : new double[] {1.1, 4.4, 10.2}) {
          Board board = new Board(new Substrate(permittivity, heightM, 35e-6, 0, 0, 0), size);
          assertThat(Arrays.stream(Run.values()).flatMap(run -> board.copper(run).stream()))
              .allMatch(
                  piece ->
                      piece instanceof Copper.Pad pad
                          ? pad.farads() > 0
                          : ((Copper.Trace) piece).lengthM() > 0);
        }
      }
    }
  }

  private static TwoPort twoPort(Element element) {
    return Simulator.simulate(Circuit.of(List.of(element), 50), 2.4e9).twoPort(0);
  }

  private static Complex ohms(Complex gamma) {
    return gamma.add(1).divide(Complex.ONE.subtract(gamma)).multiply(50);
  }
}
