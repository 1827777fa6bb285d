package org.scatterbench.design.bias;

import java.util.ArrayList;
import java.util.List;

/**
 * One device, on one supply, at one temperature. The first four go from −1 to 1 across their
 * ranges, and are 0 where typical.
 *
 * @param spread of hFE, a FET's threshold or a gain block's voltage
 * @param vbe of VBE from one transistor to the next
 * @param drift the direction in which hFE follows the temperature: up in silicon, down in SiGe
 */
public record Conditions(
    double spread, double vbe, double supply, double gateSupply, double celsius, double drift) {
  static final double ROOM_CELSIUS = 25;
  static final double COLDEST_CELSIUS = -40;
  static final double HOTTEST_CELSIUS = 85;
  static final double SUPPLY_TOLERANCE = 0.05;
  static final Conditions TYPICAL = new Conditions(0, 0, 0, 0, ROOM_CELSIUS, 0);

  private static final double[] ENDS = {-1, 1};
  private static final double[] MIDDLE = {0};

  /** Every combination of the ends of those ranges that vary. */
  static List<Conditions> corners(boolean devices, boolean supplies, boolean temperature) {
    List<Conditions> corners = new ArrayList<>();
    for (double spread : devices ? ENDS : MIDDLE) {
      for (double vbe : devices ? ENDS : MIDDLE) {
        for (double supply : supplies ? ENDS : MIDDLE) {
          for (double gate : supplies ? ENDS : MIDDLE) {
            if (temperature) {
              for (double drift : ENDS) {
                corners.add(new Conditions(spread, vbe, supply, gate, COLDEST_CELSIUS, drift));
                corners.add(new Conditions(spread, vbe, supply, gate, HOTTEST_CELSIUS, drift));
              }
            } else {
              corners.add(new Conditions(spread, vbe, supply, gate, ROOM_CELSIUS, 0));
            }
          }
        }
      }
    }
    return corners;
  }

  /** What a supply of that nominal voltage gives. */
  double volts(double nominal) {
    return nominal * (1 + SUPPLY_TOLERANCE * (nominal > 0 ? supply : gateSupply));
  }

  /** The kelvins above room temperature. */
  double warming() {
    return celsius - ROOM_CELSIUS;
  }
}
