package org.scatterbench.ui.wizards;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Supplier;
import org.scatterbench.analysis.Finding;
import org.scatterbench.core.Severity;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.quantity.Band;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.Metric;
import org.scatterbench.design.store.DataChoice;

/** What the steps of one run of the wizard share. Use it on the UI thread. */
public final class WizardContext {
  private final Optional<DataChoice> startFile;
  private final OptionalDouble startHz;
  private final List<Route> routes;
  private final List<Runnable> listeners = new ArrayList<>();
  private final List<Runnable> restartListeners = new ArrayList<>();
  private final Map<Class<?>, Object> shared = new HashMap<>();
  private Route route;
  private Optional<DataFile> device = Optional.empty();
  private Optional<Path> library = Optional.empty();
  private boolean typed;
  private double frequencyHz = Double.NaN;
  private Optional<Band> band = Optional.empty();
  private Optional<Evaluation> result = Optional.empty();
  private Finding status = new Finding(Severity.NOTE, "");

  WizardContext(Optional<DataChoice> startFile, OptionalDouble startHz, List<Route> routes) {
    this.startFile = startFile;
    this.startHz = startHz;
    this.routes = List.copyOf(routes);
    route = routes.get(0);
  }

  /** The file that the wizard was opened on. */
  public Optional<DataChoice> startFile() {
    return startFile;
  }

  /** The frequency that the wizard was opened on. */
  public OptionalDouble startHz() {
    return startHz;
  }

  public List<Route> routes() {
    return routes;
  }

  public Route route() {
    return route;
  }

  /** A two-port whose data covers {@link #frequencyHz}; empty until there is one. */
  public Optional<DataFile> device() {
    return device;
  }

  /** A folder, a zip archive or a file of several blocks, in place of a {@link #device}. */
  public Optional<Path> library() {
    return library;
  }

  /** Whether the device was typed, so that its file does not exist yet. */
  public boolean isTyped() {
    return typed;
  }

  public double frequencyHz() {
    return frequencyHz;
  }

  /** The band whose centre is {@link #frequencyHz}, if the user gave a band. */
  public Optional<Band> band() {
    return band.filter(given -> given.lowHz() < given.highHz() && given.centreHz() == frequencyHz);
  }

  /** Notes the band, before a device or a library is set at its centre. */
  public void setBand(Band given) {
    band = Optional.of(given);
  }

  /** The design that Finish would save. */
  public Optional<Evaluation> result() {
    return result;
  }

  /** One line on the result, or on why there is none. */
  public Finding status() {
    return status;
  }

  public void setRoute(Route newRoute) {
    route = newRoute;
    restart(
        device.isPresent() || library.isPresent()
            ? new Finding(Severity.NOTE, "Press Next.")
            : status);
  }

  /** Starts from a device, which drops the result. */
  public void setDevice(DataFile file, double hertz, boolean wasTyped) {
    device = Optional.of(file);
    library = Optional.empty();
    frequencyHz = hertz;
    typed = wasTyped;
    restart(new Finding(Severity.NOTE, "Press Next."));
  }

  /** Starts from a library, which drops the result. The route must take one. */
  public void setLibrary(Path path, double hertz) {
    device = Optional.empty();
    library = Optional.of(path);
    frequencyHz = hertz;
    typed = false;
    restart(new Finding(Severity.NOTE, "Press Next."));
  }

  /** Says why there is neither a device nor a library, which drops the result. */
  public void clearDevice(Finding why) {
    library = Optional.empty();
    device = Optional.empty();
    restart(why);
  }

  /**
   * Offers a design, which enables Finish, with any ways in which it falls short of what was asked.
   */
  public void setResult(Evaluation evaluation, List<String> shortfalls) {
    result = Optional.of(evaluation);
    double nfDb = evaluation.atDesignFrequency(Metric.NOISE_FIGURE);
    boolean stable = evaluation.isStableOnBoards();
    String line =
        "Finish saves an amplifier with "
            + Quantities.decibels(evaluation.atDesignFrequency(Metric.GAIN))
            + " of gain"
            + (Double.isNaN(nfDb) ? "" : " and a noise figure of " + Quantities.decibels(nfDb))
            + " at "
            + Quantities.hertz(evaluation.amplifier().frequencyHz())
            + ". "
            + (evaluation.stability().isUnconditional() || shortfalls.isEmpty()
                ? evaluation.stabilityFindings().get(0).text()
                : "");
    status =
        shortfalls.isEmpty()
            ? new Finding(stable ? Severity.NOTE : Severity.WARNING, line)
            : new Finding(Severity.WARNING, String.join(" ", shortfalls) + " " + line);
    listeners.forEach(Runnable::run);
  }

  /** Withdraws the design, while another is being worked out or until the user does something. */
  public void clearResult(String why) {
    clearResult(new Finding(Severity.NOTE, why));
  }

  /** Withdraws the design, for a reason of any severity. */
  public void clearResult(Finding why) {
    result = Optional.empty();
    status = why;
    listeners.forEach(Runnable::run);
  }

  /** Tells the listener whenever the device, the frequency or the route has changed. */
  public void onRestart(Runnable listener) {
    restartListeners.add(listener);
  }

  /** The one object of a type that a route's steps share, made when it is first asked for. */
  public <T> T shared(Class<T> type, Supplier<T> maker) {
    if (!shared.containsKey(type)) {
      shared.put(type, Objects.requireNonNull(maker.get()));
    }
    return Objects.requireNonNull(type.cast(shared.get(type)));
  }

  /** Tells the listener of every change, that of the result too. */
  public void onChange(Runnable listener) {
    listeners.add(listener);
  }

  private void restart(Finding why) {
    result = Optional.empty();
    status = why;
    restartListeners.forEach(Runnable::run);
    listeners.forEach(Runnable::run);
  }
}
