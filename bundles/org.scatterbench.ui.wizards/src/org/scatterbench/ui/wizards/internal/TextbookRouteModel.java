package org.scatterbench.ui.wizards.internal;

import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.eclipse.swt.widgets.Control;
import org.scatterbench.analysis.Finding;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Progress;
import org.scatterbench.core.Severity;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.design.procedure.Designer;
import org.scatterbench.design.procedure.GainNoiseTarget;
import org.scatterbench.design.procedure.Method;
import org.scatterbench.design.procedure.Proposal;
import org.scatterbench.design.procedure.SourceLoadGammas;
import org.scatterbench.design.procedure.SpotDesignSpec;
import org.scatterbench.design.stabilize.StabilizerMenu;
import org.scatterbench.matching.ComponentLosses;
import org.scatterbench.ui.LatestJob;
import org.scatterbench.ui.wizards.WizardContext;

/** The choices of the step-by-step route, and the design that follows from them in a job. */
final class TextbookRouteModel {
  /** In place of an option's index: the device as it is. */
  static final int NO_STABILIZER = -1;

  private static final String ROUTE = "textbook";

  /** A design with the menu and the stage that it was made from. */
  record Outcome(StabilizerMenu menu, List<Element> stage, Proposal proposal) {}

  /** What a job found: the menu even where the design is refused. */
  private record Work(StabilizerMenu menu, Optional<Outcome> outcome, String refusal) {}

  private final WizardContext session;
  private final LatestJob job;
  private final Map<Object, String> fieldErrors = new LinkedHashMap<>();
  private Optional<StabilizerMenu> menu = Optional.empty();
  private Optional<Outcome> outcome = Optional.empty();
  private int stabilizer;
  private Method method = Method.BILATERAL;
  private final Map<Method, OptionalDouble> gainDb = new EnumMap<>(Method.class);
  private OptionalDouble sourceGainDb = OptionalDouble.empty();
  private OptionalDouble nfDb = OptionalDouble.empty();
  private boolean prefersMatch = true;
  private Optional<SourceLoadGammas> picked = Optional.empty();
  private UnaryOperator<SpotDesignSpec> matching = plain -> plain;

  /** Counts the requests, so that only the answer to the last one can be saved. */
  private int requests;

  TextbookRouteModel(WizardContext session, Control owner) {
    this.session = session;
    job = new LatestJob("Designing the amplifier", owner);
    session.onRestart(this::restart);
  }

  Optional<StabilizerMenu> menu() {
    return menu;
  }

  /** The latest design, which during a drag may be a step behind the choices. */
  Optional<Outcome> outcome() {
    return outcome;
  }

  int stabilizer() {
    return stabilizer;
  }

  Method method() {
    return method;
  }

  boolean isPickedByHand() {
    return picked.isPresent();
  }

  GainNoiseTarget target() {
    boolean splits = method == Method.UNILATERAL && nfDb.isEmpty();
    return new GainNoiseTarget(
        method,
        gainDb.getOrDefault(method, OptionalDouble.empty()),
        nfDb,
        splits ? sourceGainDb : OptionalDouble.empty(),
        prefersMatch);
  }

  void setStabilizer(int index) {
    stabilizer = index;
    chooseAgain();
  }

  void setMethod(Method newMethod) {
    method = newMethod;
    chooseAgain();
  }

  /** For the present method. */
  void setGain(OptionalDouble newGainDb, OptionalDouble newSourceGainDb) {
    gainDb.put(method, newGainDb);
    sourceGainDb = method == Method.UNILATERAL ? newSourceGainDb : sourceGainDb;
    chooseAgain();
  }

  void setNoise(OptionalDouble newNfDb, boolean spendsOnMatch) {
    nfDb = newNfDb;
    prefersMatch = spendsOnMatch;
    chooseAgain();
  }

  void pick(SourceLoadGammas gammas) {
    picked = Optional.of(gammas);
    design();
  }

  /** The change must use no widget, since it runs in the job. */
  void setMatching(UnaryOperator<SpotDesignSpec> change) {
    matching = change;
    design();
  }

  /** Notes whether a step's fields are valid; there is no design while one is not. */
  void setError(Object step, Optional<String> error) {
    error.ifPresentOrElse(text -> fieldErrors.put(step, text), () -> fieldErrors.remove(step));
  }

  private void chooseAgain() {
    picked = Optional.empty();
    design();
  }

  private void restart() {
    job.cancel();
    menu = Optional.empty();
    outcome = Optional.empty();
    stabilizer = 0;
    chooseAgain();
  }

  private void design() {
    int request = ++requests;
    if (session.device().isEmpty() || !session.route().id().equals(ROUTE)) {
      return;
    }
    if (!fieldErrors.isEmpty()) {
      job.cancel();
      session.clearResult(new Finding(Severity.ERROR, fieldErrors.values().iterator().next()));
      return;
    }
    job.submitNext(
        work(session.device().get(), session.frequencyHz()),
        work -> {
          menu = Optional.of(work.menu());
          outcome = work.outcome();
          if (request != requests) {
            session.clearResult("Designing…");
          } else if (outcome.isPresent()) {
            session.setResult(
                outcome.get().proposal().evaluation(), outcome.get().proposal().shortfalls());
          } else {
            session.clearResult(new Finding(Severity.ERROR, work.refusal()));
          }
        },
        refusal -> session.clearResult(new Finding(Severity.ERROR, refusal.reason())));
    session.clearResult("Designing…");
  }

  private Function<Progress, Work> work(DataFile device, double hertz) {
    Optional<StabilizerMenu> known = menu;
    int option = stabilizer;
    GainNoiseTarget target = target();
    Optional<SourceLoadGammas> gammas = picked;
    UnaryOperator<SpotDesignSpec> change = matching;
    return progress -> {
      StabilizerMenu options =
          known.orElseGet(
              () ->
                  StabilizerMenu.of(
                      device, hertz, ComponentLosses.IDEAL, StabilizerMenu.USUAL_MU, progress));
      boolean bare = option == NO_STABILIZER || options.options().isEmpty();
      List<Element> stage =
          bare ? List.of(Element.Device.of(device)) : options.options().get(option).elements();
      try {
        SpotDesignSpec wanted = change.apply(SpotDesignSpec.of(List.of(stage), hertz, target));
        Proposal proposal =
            Designer.design(gammas.map(wanted::withGammas).orElse(wanted), progress);
        proposal.evaluation().withFragility(progress);
        return new Work(options, Optional.of(new Outcome(options, stage, proposal)), "");
      } catch (InputException e) {
        return new Work(options, Optional.empty(), e.reason());
      }
    };
  }
}
