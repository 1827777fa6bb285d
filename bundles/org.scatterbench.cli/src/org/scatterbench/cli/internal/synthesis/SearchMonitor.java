package org.scatterbench.cli.internal.synthesis;

import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.scatterbench.cli.internal.Console;
import org.scatterbench.core.Progress;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.synthesis.Alternative;
import org.scatterbench.synthesis.spec.SynthesisSpec;

/** Shows how a search is getting on, and lets Ctrl-C end it with the best design so far. */
final class SearchMonitor implements Progress, AutoCloseable {
  /**
   * Lines of progress are at least this far apart, and a search that is over sooner prints none.
   */
  private static final long QUIET_NANOS = TimeUnit.SECONDS.toNanos(2);

  /** How long an interrupted search has to finish before the process ends without it. */
  private static final long GRACE_SECONDS = 60;

  private final Console console;
  private final boolean isShown;
  private final Thread onInterrupt = new Thread(this::stop, "Scatterbench interrupt");
  private volatile boolean isStopped;
  private Supplier<String> leader = () -> "";
  private long lastNanos = System.nanoTime();

  /** Progress is shown in a terminal, and elsewhere only if it is asked for. */
  SearchMonitor(Console console, boolean isAskedFor) {
    this.console = console;
    isShown = isAskedFor || System.console() != null;
    Runtime.getRuntime().addShutdownHook(onInterrupt);
  }

  @Override
  public boolean isCancelled() {
    return false;
  }

  /** Whether the user has pressed Ctrl-C. */
  boolean isStopped() {
    return isStopped;
  }

  /** Takes the best circuit so far. It is judged only if it comes to be shown. */
  synchronized void leads(SynthesisSpec specification, Circuit circuit) {
    leader =
        () -> {
          Alternative best = Alternative.of("", specification, circuit);
          return " Best so far: "
              + best.parts()
              + " parts, gain "
              + Quantities.decibels(best.gainDb())
              + (Double.isNaN(best.nfDb())
                  ? ""
                  : ", noise figure " + Quantities.decibels(best.nfDb()))
              + ", return loss "
              + Quantities.decibels(best.returnLossDb())
              + ".";
        };
  }

  @Override
  public synchronized void report(double fraction, String activity) {
    if (isShown && !isStopped && System.nanoTime() - lastNanos > QUIET_NANOS) {
      console.say(Math.round(100 * fraction) + " % " + activity + "." + leader.get());
      lastNanos = System.nanoTime();
    }
  }

  @Override
  public void close() {
    if (!isStopped) {
      Runtime.getRuntime().removeShutdownHook(onInterrupt);
    }
  }

  /**
   * Java ends when this returns. The launcher halts it sooner, once the command has written its
   * result.
   */
  private void stop() {
    isStopped = true;
    console.say("Stopping. The best design so far is being finished.");
    try {
      TimeUnit.SECONDS.sleep(GRACE_SECONDS);
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
    }
  }
}
