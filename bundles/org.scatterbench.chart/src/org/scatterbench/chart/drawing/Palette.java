package org.scatterbench.chart.drawing;

/**
 * Colours for a light or a dark background. Those of curves differ in lightness as well as in hue,
 * so that they stay apart under each kind of colour blindness, and have a contrast of at least 3:1
 * with the paper.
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
      case MUTED_OTHER -> pick(0x94703f, 0xb59a72);
      case BLUE -> pick(0x0050b0, 0x4f8ff7);
      case RED -> pick(0xa83200, 0xf2702f);
      case GREEN -> pick(0x00855a, 0x1fb57f);
      case PURPLE -> pick(0x8f2a70, 0xe088c8);
      case AMBER -> pick(0xbd8a00, 0xf5e35c);
      case SKY -> pick(0x2f9bdb, 0xa8ecff);
      case HIGHLIGHT -> pick(0x1a73e8, 0x7cb8ff);
    };
  }

  /** The opacity to paint an area with: a faint tint needs more on a dark background. */
  public double opacity(double onWhite) {
    return this == DARK && onWhite < 0.2 ? 1.6 * onWhite : onWhite;
  }

  private int pick(int light, int dark) {
    return this == LIGHT ? light : dark;
  }
}
