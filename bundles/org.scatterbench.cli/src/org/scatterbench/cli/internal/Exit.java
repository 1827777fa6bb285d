package org.scatterbench.cli.internal;

/** How a command ends. */
public enum Exit {
  DONE(0),
  /** A goal is missed or cannot be met; the nearest result and the reason were printed. */
  GOAL_MISSED(1),
  BAD_INPUT(2);

  private final int status;

  Exit(int status) {
    this.status = status;
  }

  public int status() {
    return status;
  }
}
