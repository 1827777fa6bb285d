package org.scatterbench.core.sweep;

import java.util.Arrays;
import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.core.board.Board;
import org.scatterbench.core.board.Copper;
import org.scatterbench.core.column.ComplexColumn;

/**
 * One printed strip in each lane, with that lane's length, etching and permittivity. It allocates
 * nothing once it is made.
 */
final class StripInLanes {
  /** For a strip whose length is no variable. */
  static final int FIXED = -1;

  private final Lanes lanes;
  private final ChainMatrix matrix;
  private final double[] lengthsM;
  private Copper.@Nullable Trace known;
  private @Nullable Board board;
  private @Nullable StripSection section;
  private long version;

  StripInLanes(Lanes lanes, NoiseMode noiseMode) {
    this.lanes = lanes;
    matrix = new ChainMatrix(lanes.size(), noiseMode);
    lengthsM = new double[lanes.size()];
  }

  /**
   * Its matrix, without noise, which holds until the next call. {@code strip} is its place among
   * the circuit's, or {@link #FIXED}.
   */
  ChainMatrix of(Board on, Copper.Trace trace, int strip) {
    Copper.Trace last = known;
    boolean isAlike =
        last != null && last.widthM() == trace.widthM() && (on == board || on.equals(board));
    if (isAlike && version == lanes.version && trace.equals(last)) {
      return matrix;
    }
    StripSection kept = section;
    StripSection own =
        isAlike && kept != null ? kept : lanes.files.section(on.substrate(), trace.widthM());
    if (strip == FIXED) {
      Arrays.fill(lengthsM, trace.lengthM());
    } else {
      double[] factor = lanes.factors(lanes.variables.stripLength(strip));
      for (int n = 0; n < lengthsM.length; n++) {
        lengthsM[n] = trace.lengthM() + trace.drawnM() * (factor[n] - 1);
      }
    }
    write(own);
    matrix.d.copyFrom(matrix.a);
    if (lanes.varies(lanes.variables.lineImpedance())) {
      matrix.b.multiply(lanes.factors(lanes.variables.lineImpedance()));
      matrix.c.divide(lanes.factors(lanes.variables.lineImpedance()));
    }
    known = trace;
    board = on;
    section = own;
    version = lanes.version;
    return matrix;
  }

  /** Sines are dear, so a lane takes those of the variant before it where the strip is the same. */
  private void write(StripSection own) {
    double[] etching = lanes.factors(lanes.variables.etching());
    double[] permittivity = lanes.factors(lanes.variables.permittivity());
    ComplexColumn propagation = own.metre().propagation();
    ComplexColumn impedance = own.metre().impedance();
    ComplexColumn cosh = matrix.a;
    ComplexColumn b = matrix.b;
    ComplexColumn c = matrix.c;
    int period = lanes.pointCount() > 0 ? lanes.pointCount() : lengthsM.length;
    for (int n = 0, before = -period; n < lengthsM.length; n++, before++) {
      if (before >= 0
          && lengthsM[n] == lengthsM[before]
          && etching[n] == etching[before]
          && permittivity[n] == permittivity[before]) {
        repeat(cosh, before, n);
        repeat(b, before, n);
        repeat(c, before, n);
        continue;
      }
      int point = lanes.point[n];
      double wider = etching[n] - 1;
      double denser = permittivity[n] - 1;
      double lengthM =
          lengthsM[n] * (1 + own.delayByEtching() * wider + own.delayByPermittivity() * denser);
      double scale = 1 + own.ohmsByEtching() * wider + own.ohmsByPermittivity() * denser;
      LineColumns.hyperbolic(
          propagation.re()[point] * lengthM, propagation.im()[point] * lengthM, cosh, b, n);
      double sinhRe = b.re()[n];
      double sinhIm = b.im()[n];
      double r = impedance.re()[point] * scale;
      double x = impedance.im()[point] * scale;
      double over = 1 / (r * r + x * x);
      b.re()[n] = sinhRe * r - sinhIm * x;
      b.im()[n] = sinhRe * x + sinhIm * r;
      c.re()[n] = (sinhRe * r + sinhIm * x) * over;
      c.im()[n] = (sinhIm * r - sinhRe * x) * over;
    }
  }

  private static void repeat(ComplexColumn column, int from, int to) {
    column.re()[to] = column.re()[from];
    column.im()[to] = column.im()[from];
  }
}
