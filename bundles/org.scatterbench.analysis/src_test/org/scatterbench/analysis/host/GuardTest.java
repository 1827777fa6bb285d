package org.scatterbench.analysis.host;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.time.Duration;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.Semaphore;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.Test;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Progress;

class GuardTest {
  private final Guard guard = new Guard("com.example.p", Duration.ofMinutes(1));

  @Test
  void namesThePluginAndTheRootCauseOfAnyThrowable() {
    assertThatThrownBy(
            () ->
                guard.call(
                    "running",
                    Progress.NONE,
                    () -> {
                      throw new ExceptionInInitializerError(new ArithmeticException("by zero"));
                    }))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("com.example.p", "while running", "by zero");
    assertThat(guard.call("running", Progress.NONE, () -> 7)).isEqualTo(7);
  }

  @Test
  void passesOnAPluginsOwnRefusal() {
    InputException refusal = new InputException("Too hot.", "Cool it.");
    assertThatThrownBy(
            () ->
                guard.call(
                    "running",
                    Progress.NONE,
                    () -> {
                      throw refusal;
                    }))
        .isSameAs(refusal);
  }

  @Test
  void aHangIsNamedAndThePluginIsNotCalledAgain() throws InterruptedException {
    Guard strict = new Guard("com.example.p", Duration.ofMillis(300));
    Semaphore never = new Semaphore(0);
    AtomicInteger calls = new AtomicInteger();
    Callable<Integer> hang =
        () -> {
          calls.incrementAndGet();
          never.acquireUninterruptibly();
          return 0;
        };
    assertThatThrownBy(() -> strict.call("running", Progress.NONE, hang))
        .hasMessageContaining("com.example.p did not answer");
    assertThatThrownBy(() -> strict.call("running", Progress.NONE, hang))
        .hasMessageContaining("com.example.p hangs");
    assertThat(calls).hasValue(1);
    never.release();
  }

  @Test
  void cancellingDoesNotWaitForThePlugin() {
    AtomicBoolean cancelled = new AtomicBoolean();
    Semaphore never = new Semaphore(0);
    assertThatThrownBy(
            () ->
                guard.call(
                    "running",
                    cancelled::get,
                    () -> {
                      cancelled.set(true);
                      never.acquireUninterruptibly();
                      return 0;
                    }))
        .isInstanceOf(CancellationException.class);
    never.release();
  }
}
