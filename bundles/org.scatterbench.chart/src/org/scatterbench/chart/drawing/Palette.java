package org.scatterbench.chart.drawing;

/**
 * Colours for a light or a dark background. The hues are Okabe and Ito's, which stay apart under
 * the common kinds of colour blindness, shaded to a contrast of at least 3:1 with the paper.
 */
public enum Palette {
  LIGHT,
  DARK;

  /** The colour as 0xRRGGBB. */
  public int rgb(Ink ink) {
    return switch (ink) {
      case PAPER -> pick(0xffffff, 0x1f2124);
      case TEXT -> pick(0x1b1e22, 0xe8eaed);
      case MUTED -> pick(0x656c75, 0xa0a6ae);
      case GRID -> pick(0xc9ced4, 0x4b5057);
      case GRID_OTHER -> pick(0xe2c9a8, 0x63543e);
      case BLUE -> pick(0x0066a6, 0x56a4f0);
      case RED -> pick(0xcc5200, 0xff8547);
      case GREEN -> pick(0x008a63, 0x2cc79a);
      case PURPLE -> pick(0xb5508f, 0xe79bc6);
      case AMBER -> pick(0xb88500, 0xf0dc52);
      case SKY -> pick(0x3a9bd4, 0xb0e2fa);
      case HIGHLIGHT -> pick(0x1a73e8, 0x7cb8ff);
    };
  }

  private int pick(int light, int dark) {
    return this == LIGHT ? light : dark;
  }
}
