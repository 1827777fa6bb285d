package org.scatterbench.core.board;

import java.util.List;

/**
 * The stretches of copper that a layout is put together from, each in the direction of the signal
 * or towards ground.
 */
public enum Run implements Stretch {
  NONE,
  /** From halfway between two neighbours to the centre of a pad in the signal path. */
  TO_PAD,
  FROM_PAD,
  /**
   * From halfway between two neighbours to the centre of a shunt part's pad, which lies in the line
   * and is the junction.
   */
  TO_JUNCTION,
  FROM_JUNCTION,
  /** Between two parts of one branch. */
  PAD_TO_PAD,
  /** From a part's last pad to the centre of its ground via. */
  PAD_TO_VIA,
  /** From a part's pad to that of another which lies beside it, in parallel. */
  TO_NEIGHBOUR,
  FROM_NEIGHBOUR,
  /** From a device's input pad, past its body, to the first part of its feedback. */
  TO_FEEDBACK,
  FROM_FEEDBACK;

  @Override
  public List<Copper> on(Board board) {
    return board.copper(this);
  }
}
