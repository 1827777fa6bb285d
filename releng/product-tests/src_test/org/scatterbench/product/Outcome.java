package org.scatterbench.product;

import static org.assertj.core.api.Assertions.assertThat;

/** How a process ended. */
record Outcome(int status, String out, String err) {
  /** Asserts the exit status, and that no stack trace reached the user. */
  Outcome exits(int expected) {
    assertThat(status).as("exit status after:%n%s%n%s", out, err).isEqualTo(expected);
    assertThat(err).doesNotContain("\tat ", "failed unexpectedly");
    return this;
  }
}
