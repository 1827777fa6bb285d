package org.scatterbench.core.board;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

/** Packages, their pin-outs, and how they lie on a board. */
class SeatTest {
  private static final Board BOARD = new Board(NamedBoard.FR4_4LAYER.substrate(), ChipSize.S0402);

  @Test
  void everyPinOutHasASeatWithAWayToGround() {
    for (DevicePackage housing : DevicePackage.values()) {
      for (int pair = 0; pair < housing.pins() * housing.pins(); pair++) {
        char[] pins = "E".repeat(housing.pins()).toCharArray();
        pins[pair / pins.length] = 'B';
        pins[pair % pins.length] = 'C';
        if (pair / pins.length == pair % pins.length) {
          continue;
        }
        Pinout pinout = new Pinout(housing, new String(pins));
        Seat bare = BOARD.seat(new Seat.Needs(pinout, 0, 0));
        assertThat(bare.leads()).as(pinout.describe()).hasSize(pinout.commonLeads());
        assertThat(bare.input().centre().x()).isLessThan(bare.output().centre().x());
        assertThat(BOARD.seat(new Seat.Needs(pinout, 0, 2)).leads())
            .as(pinout.describe())
            .isNotEmpty();
        assertThat(BOARD.seat(new Seat.Needs(pinout, 2, 1)).leads())
            .as(pinout.describe())
            .hasSize(1);
      }
    }
  }

  @Test
  void thePinOutSetsTheCommonLeads() {
    assertThat(
            Stream.of("sot-343 bece", "SOT23 BEC", "SOT89 BCE", "SOT89 IGO", "microx GSDS")
                .map(
                    text ->
                        Pinout.parse(text.split(" ")[0], text.split(" ")[1])
                            .orElseThrow()
                            .commonLeads()))
        .containsExactly(2, 1, 1, 2, 2);
    assertThat(new Pinout(DevicePackage.SOT343, "DSGS").describe())
        .isEqualTo("SOT343: 1 drain, 2 source, 3 gate, 4 source");
  }

  @Test
  void aPinOutIsNeverGuessed() {
    for (String spaced : List.of("B E C E", "b, e, c, e", "B-E-C-E")) {
      assertThat(new Pinout(DevicePackage.SOT343, spaced).letters()).isEqualTo("BECE");
    }
    assertThatThrownBy(() -> Pinout.parse("SOT343", "B E C")).hasMessageContaining("names 3");
    assertThat(Pinout.parse("", "")).isEmpty();
    assertThatThrownBy(() -> Pinout.parse("SOT343", "")).hasMessageContaining("never guessed");
    assertThatThrownBy(() -> Pinout.parse("", "BECE")).hasMessageContaining("needs its package");
    assertThatThrownBy(() -> Pinout.parse("SOT343", "BEC")).hasMessageContaining("has 4 pins");
    for (String wrong : List.of("BCCE", "BEDE", "EEEE", "B%CE")) {
      assertThatThrownBy(() -> Pinout.parse("SOT343", wrong)).hasMessageContaining("not one input");
    }
  }
}
