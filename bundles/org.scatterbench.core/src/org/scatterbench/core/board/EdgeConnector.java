package org.scatterbench.core.board;

/** An SMA jack that straddles a board's edge. Its pin is soldered to the end of a 50 Ω line. */
public enum EdgeConnector {
  /** With a square flange of 6.35 mm. */
  NARROW(2.825e-3, 1.35e-3, 3.9e-3),
  /** With a flange 9.5 mm wide, for a line that does not pass between the legs of the other. */
  WIDE(4.25e-3, 1.5e-3, 4.8e-3);

  /** The widest line that keeps its impedance within 2 % between the narrow one's legs. */
  private static final double WIDEST_LINE_M = 1.6e-3;

  /** The line goes on so far beyond the pads, which keeps a soldering iron off the first parts. */
  private static final double BEYOND_PADS_M = 1.1e-3;

  private final double legOffsetM;
  private final double legWidthM;
  private final double padLengthM;

  EdgeConnector(double legOffsetM, double legWidthM, double padLengthM) {
    this.legOffsetM = legOffsetM;
    this.legWidthM = legWidthM;
    this.padLengthM = padLengthM;
  }

  /** The one that suits a board. */
  public static EdgeConnector of(Board board) {
    return board.lineWidthM() > WIDEST_LINE_M ? WIDE : NARROW;
  }

  /** From the pin to the middle of each ground leg. */
  public double legOffsetM() {
    return legOffsetM;
  }

  /** Of a leg's pad. */
  public double legWidthM() {
    return legWidthM;
  }

  public double padLengthM() {
    return padLengthM;
  }

  /** The shortest line that takes the signal out from between the legs. */
  public double lineLengthM() {
    return Math.round((padLengthM + BEYOND_PADS_M) * 1e5) / 1e5;
  }
}
