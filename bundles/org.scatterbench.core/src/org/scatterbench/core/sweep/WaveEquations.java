package org.scatterbench.core.sweep;

import java.util.Arrays;
import org.scatterbench.core.column.ComplexColumn;

/**
 * The equations 2·(b − S·a) = c of an N-port in power waves, with a = (V + Z0·I)/(2√R0) and b = (V
 * − Z0*·I)/(2√R0). Unlike a Y or Z matrix they exist for every network. The c are its noise waves.
 */
final class WaveEquations {
  /** S, row by row. Its owner writes it, and then calls {@link #fill}. */
  final ComplexColumn[][] s;

  /** Each port's reference, written likewise. */
  final ComplexColumn[] z0;

  private final int[] currents;

  /**
   * For each equation and port: the factors of the port's node, of its return, and of its current.
   */
  private final ComplexColumn[][][] entries;

  private final ComplexColumn voltageTerm;
  private final ComplexColumn currentTerm;

  /** Port p lies between {@code nodes[p]} and {@code returns[p]}. */
  WaveEquations(String designator, int[] nodes, int[] returns, NodalMatrix matrix) {
    int ports = nodes.length;
    int lanes = matrix.transposed.lanes();
    currents = new int[ports];
    Arrays.setAll(currents, port -> matrix.current(nodes[port], returns[port], designator));
    s = new ComplexColumn[ports][ports];
    z0 = new ComplexColumn[ports];
    entries = new ComplexColumn[ports][ports][];
    for (int i = 0; i < ports; i++) {
      z0[i] = ComplexColumn.zeros(lanes);
      for (int j = 0; j < ports; j++) {
        s[i][j] = ComplexColumn.zeros(lanes);
        entries[i][j] =
            new ComplexColumn[] {
              matrix.at(currents[i], nodes[j]),
              matrix.at(currents[i], returns[j]),
              matrix.at(currents[i], currents[j])
            };
      }
    }
    voltageTerm = ComplexColumn.zeros(lanes);
    currentTerm = ComplexColumn.zeros(lanes);
  }

  void fill() {
    for (int i = 0; i < currents.length; i++) {
      // Ports can share a node, so the voltages' factors are summed.
      for (ComplexColumn[] port : entries[i]) {
        port[0].fill(0, 0);
        port[1].fill(0, 0);
      }
      for (int j = 0; j < currents.length; j++) {
        setTerms(i, j);
        entries[i][j][0].addScaled(1, voltageTerm);
        entries[i][j][1].addScaled(-1, voltageTerm);
        entries[i][j][2].setScaled(1 / NodalMatrix.SCALE_OHM, currentTerm);
      }
    }
  }

  /**
   * Adds the noise of its loss at 290 K. By Bosma's theorem the c have the correlation I − S·Sᴴ.
   */
  void addThermalNoise(ComplexColumn[] first, ComplexColumn[] second, Correlation sum) {
    double[] plus = new double[voltageTerm.size()];
    double[] minus = new double[plus.length];
    Arrays.fill(plus, 1);
    Arrays.fill(minus, -1);
    for (int j = 0; j < currents.length; j++) {
      sum.addSource(first[currents[j]], second[currents[j]], plus);
      voltageTerm.fill(0, 0);
      currentTerm.fill(0, 0);
      for (int i = 0; i < currents.length; i++) {
        voltageTerm.addProduct(first[currents[i]], s[i][j]);
        currentTerm.addProduct(second[currents[i]], s[i][j]);
      }
      sum.addSource(voltageTerm, currentTerm, minus);
    }
  }

  /** Adds what keeps the noise of its loss from being negative. */
  void addOvershootNoise(
      OvershootNoise overshoot, ComplexColumn[] first, ComplexColumn[] second, Correlation sum) {
    overshoot.addTo(sum, port -> first[currents[port]], port -> second[currents[port]]);
  }

  /**
   * Adds a noise voltage in series with port 1 and a noise current across it, which enter the
   * equations as that port's V and I do.
   */
  void addInputNoise(
      Correlation sources, ComplexColumn[] first, ComplexColumn[] second, Correlation sum) {
    ComplexColumn[] shares = new ComplexColumn[4];
    Arrays.setAll(shares, i -> ComplexColumn.zeros(voltageTerm.size()));
    for (int i = 0; i < currents.length; i++) {
      setTerms(i, 0);
      shares[0].addProduct(first[currents[i]], voltageTerm);
      shares[1].addProduct(first[currents[i]], currentTerm);
      shares[2].addProduct(second[currents[i]], voltageTerm);
      shares[3].addProduct(second[currents[i]], currentTerm);
    }
    sum.addTransformed(shares[0], shares[1], shares[2], shares[3], sources);
  }

  /** The factors of Vj and Ij in equation i: (δ − Sij)/√Rj and −(δ·Zj* + Sij·Zj)/√Rj. */
  private void setTerms(int i, int j) {
    double delta = i == j ? 1 : 0;
    double[] sr = s[i][j].re();
    double[] si = s[i][j].im();
    double[] zr = z0[j].re();
    double[] zi = z0[j].im();
    for (int n = 0; n < sr.length; n++) {
      double scale = 1 / Math.sqrt(zr[n]);
      voltageTerm.re()[n] = (delta - sr[n]) * scale;
      voltageTerm.im()[n] = -si[n] * scale;
      currentTerm.re()[n] = -(delta * zr[n] + sr[n] * zr[n] - si[n] * zi[n]) * scale;
      currentTerm.im()[n] = -(sr[n] * zi[n] + si[n] * zr[n] - delta * zi[n]) * scale;
    }
  }
}
