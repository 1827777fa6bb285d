package org.scatterbench.core.quantity;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Locale;
import java.util.Random;
import org.apache.commons.math3.complex.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.scatterbench.core.InputException;
import org.scatterbench.testing.Samples;

class QuantitiesTest {
  @ParameterizedTest
  @CsvSource({
    "2.4GHz,HERTZ,2.4e9", "2400 MHz,HERTZ,2.4e9", "2.4e9,HERTZ,2.4e9", "900mhz,HERTZ,9e8",
        "2.4G,HERTZ,2.4e9", "2G4,HERTZ,2.4e9",
    "12dB,DECIBEL,12", "−3 db,DECIBEL,-3", "12,DECIBEL,12", "3n9,HENRY,3.9e-9",
        "3.9nH,HENRY,3.9e-9", "1µH,HENRY,1e-6",
    "1p5,FARAD,1.5e-12", "1.5PF,FARAD,1.5e-12", "100f,FARAD,1e-13", "100fF,FARAD,1e-13",
        "4k7,OHM,4700", "4R7,OHM,4.7",
    "1M,OHM,1e6", "1m,OHM,1e-3", "50 ohms,OHM,50", "1.6mm,METRE,1.6e-3", "20mil,METRE,5.08e-4",
        "35um,METRE,35e-6",
    "120ps,SECOND,1.2e-10", "45deg,DEGREE,45", "5%,PERCENT,5", ".5,NONE,0.5"
  })
  void readsWhatEngineersType(String text, Unit unit, double expected) {
    assertThat(Quantities.parse(text, unit)).isEqualTo(expected);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "GHz",
        "2,4GHz",
        "12dB",
        "3nH",
        "NaN",
        "Infinity",
        "1e999",
        "0x10",
        "1..2",
        "2.4 G Hz x"
      })
  void refusesWhatIsNoFrequency(String text) {
    assertThatThrownBy(() -> Quantities.parse(text, Unit.HERTZ)).isInstanceOf(InputException.class);
  }

  @ParameterizedTest
  @CsvSource({
    "25+j10,25,10",
    "25 - 10j,25,-10",
    "j5,0,5",
    "-j,0,-1",
    "1e2-1e-1j,100,-0.1",
    "2@90,0,2",
    "2∠-90°,0,-2",
    "1k,1000,0",
    "(10+10j),10,10",
    "25 + j10 Ω,25,10"
  })
  void readsComplexNumbers(String text, double re, double im) {
    Samples.assertClose(Quantities.parseComplex(text, Unit.OHM), new Complex(re, im), 1e-15);
  }

  @Test
  void formatsTheSameInEveryLocaleAndReadsThatBack() {
    Locale before = Locale.getDefault();
    Locale.setDefault(Locale.forLanguageTag("tr-TR"));
    try {
      assertThat(Quantities.format(3.9e-9, Unit.HENRY)).isEqualTo("3.9 nH");
      assertThat(Quantities.format(5e-13, Unit.FARAD)).isEqualTo("0.5 pF");
      assertThat(Quantities.format(999.96, Unit.OHM)).isEqualTo("1 kΩ");
      assertThat(Quantities.decibels(-0.001)).isEqualTo("0.00 dB");
      Random random = new Random(3);
      for (Unit unit : Unit.values()) {
        for (int i = 0; i < 200; i++) {
          double value = Math.pow(10, 40 * random.nextDouble() - 20);
          assertThat(Quantities.parse(Quantities.format(value, unit, 17), unit))
              .isCloseTo(value, withinPercentage(1e-13));
        }
      }
    } finally {
      Locale.setDefault(before);
    }
  }

  @Test
  void aBandMayShareItsUnit() {
    assertThat(Band.parse("2.4..2.5GHz"))
        .isEqualTo(new Band(2.4e9, 2.5e9))
        .isEqualTo(Band.parse("2400000000..2.5GHz"));
    assertThat(Band.parse("902e6..928e6")).isEqualTo(Band.parse("902MHz..928MHz"));
    assertThatThrownBy(() -> Band.parse("900..1.1GHz")).hasMessageContaining("empty");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "2400-2500 MHz",
        "2400 - 2500MHz",
        "2.4–2.5 GHz",
        "2.4GHz-2500MHz",
        "2.4e9-2.5e9",
        "24000000000e-1-2.5GHz",
        "2.4 GHz to 2.5 GHz",
        " 2400—2500 mhz "
      })
  void aBandMayBeWrittenWithADash(String text) {
    assertThat(Band.parse(text)).isEqualTo(new Band(2.4e9, 2.5e9));
  }

  @ParameterizedTest
  @ValueSource(strings = {"2400-", "2400-2450-2500 MHz", "2.4..-2.5GHz"})
  void aDashNeedsOneFrequencyOnEachSide(String text) {
    assertThatThrownBy(() -> Band.parse(text)).hasMessageContaining("is not a band");
  }
}
