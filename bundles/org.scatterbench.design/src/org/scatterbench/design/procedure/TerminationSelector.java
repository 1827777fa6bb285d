package org.scatterbench.design.procedure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.InputException;
import org.scatterbench.core.column.Bisection;
import org.scatterbench.core.quantity.Decibels;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Reflections;
import org.scatterbench.core.quantity.Unit;
import org.scatterbench.core.twoport.MaxGain;
import org.scatterbench.core.twoport.NoiseParameters;
import org.scatterbench.core.twoport.OperatingPoint;
import org.scatterbench.core.twoport.TwoPort;
import org.scatterbench.core.twoport.Unilateral;

/** Runs a procedure for a target, and says what it decided and where it fell short. Used once. */
final class TerminationSelector {
  /** The nearest design to an unreachable gain keeps this far from the edge of stability. */
  private static final double EDGE_DB = 1;

  private static final double FURTHEST_DB = 120;

  private final OperatingPoint point;
  private final TwoPort twoPort;
  private final GainNoiseTarget target;
  private final List<String> notes = new ArrayList<>();
  private final List<String> shortfalls = new ArrayList<>();
  private final GainProcedure procedure;
  private final double usualDb;

  /** {@code links} are the stages and the networks between them, which make up {@code point}. */
  TerminationSelector(OperatingPoint point, List<TwoPort> links, GainNoiseTarget target) {
    this.point = point;
    this.target = target;
    twoPort = point.twoPort();
    if (!(twoPort.s21().abs() > 0)) {
      throw new InputException(
          "S21 is 0 at " + Quantities.hertz(point.frequencyHz()) + ", so nothing gets through.",
          "Choose another frequency or device.");
    }
    GainProcedure wanted =
        target.method() == Method.UNILATERAL
            ? new UnilateralProcedure(twoPort, target.sourceGainDb())
            : new BilateralProcedure(new Margins(twoPort, links, Margins.Rule.PASSIVE_PORTS));
    OptionalDouble usual = wanted.usualGainDb();
    procedure =
        usual.isPresent()
            ? wanted
            : new ActivePortProcedure(new Margins(twoPort, links, Margins.Rule.LOOPS));
    usualDb = usual.orElseGet(procedure::ceilingDb);
    if (usual.isEmpty()) {
      shortfalls.add(
          "No source and load keep both |Γin| and |Γout| below 1 here, so this design keeps only |Γs·Γin| and |ΓL·Γout| below 1. "
              + "Add a stabilizer, or use the unilateral method, which allows an active port.");
    }
  }

  SelectedTerminations choose() {
    SourceLoadGammas gammas = target.nfDb().isPresent() ? forNoise() : forGain();
    if (target.method() == Method.UNILATERAL) {
      explainUnilateral(gammas);
    } else if (procedure instanceof BilateralProcedure) {
      explainBilateral(gammas);
    }
    return new SelectedTerminations(gammas, notes, shortfalls);
  }

  private SourceLoadGammas forGain() {
    if (target.gainDb().isEmpty()) {
      explainUsualGain();
      return at(usualDb);
    }
    double wantedDb = target.gainDb().getAsDouble();
    return procedure.forGain(wantedDb).orElseGet(() -> nearest(wantedDb));
  }

  private SourceLoadGammas nearest(double wantedDb) {
    String wanted = Quantities.decibels(wantedDb);
    if (procedure.margins().isUnconditional()) {
      boolean bilateral = target.method() == Method.BILATERAL;
      Unilateral model = twoPort.unilateral();
      double sourceDb = target.sourceGainDb().orElse(Decibels.fromPower(model.maxSourceGain()));
      double mostDb =
          bilateral
              ? usualDb
              : sourceDb + Decibels.fromPower(model.maxGain() / model.maxSourceGain());
      if (wantedDb > mostDb) {
        shortfalls.add(
            "A gain of "
                + wanted
                + " is out of reach: the most is "
                + (bilateral ? "MAG, " : "GTU,max, ")
                + Quantities.format(mostDb, Unit.DECIBEL, 5)
                + ". This design has that.");
        return at(mostDb);
      }
    }
    double direction = Math.signum(wantedDb - usualDb);
    double farDb = usualDb + direction * Math.min(FURTHEST_DB, Math.abs(wantedDb - usualDb));
    double edgeDb = Bisection.edge(db -> procedure.forGain(db).isPresent(), usualDb, farDb, 12);
    double shownDb = edgeDb - direction * Math.min(EDGE_DB, Math.abs(edgeDb - usualDb));
    shortfalls.add(
        "A gain of "
            + wanted
            + " is out of reach: stable designs end at about "
            + Quantities.decibels(edgeDb)
            + ". This design stays a little short of that edge.");
    return procedure.forGain(shownDb).orElseGet(() -> at(usualDb));
  }

  private SourceLoadGammas forNoise() {
    String where = " at " + Quantities.hertz(point.frequencyHz());
    NoiseParameters noise =
        point
            .noise()
            .orElseThrow(
                () ->
                    new InputException(
                        "The noise is unknown" + where + ".",
                        "Leave out the noise limit, or use a file with noise data."));
    if (!(noise.gammaOpt().abs() < 1 && noise.rnOhm() >= 0)) {
      throw new InputException(
          "The noise data" + where + " is not physical: it needs |Γopt| < 1 and Rn ≥ 0.",
          "Leave out the noise limit.");
    }
    NoiseTrade trade = new NoiseTrade(procedure, noise);
    OptionalDouble limitDb = target.nfLimitDb();
    SourceLoadGammas gammas;
    if (target.gainDb().isPresent()) {
      gammas = trade.leastNoise(forGain(), limitDb);
      double leastDb = trade.nfDb(gammas);
      if (target.spendsNoise() && leastDb < limitDb.getAsDouble()) {
        gammas = trade.bestMatch(gammas, limitDb.getAsDouble());
        notes.add(
            "Γs gives the best match of both ports within the noise limit. The least noise at this gain is "
                + Quantities.decibels(leastDb)
                + ".");
      } else {
        notes.add(
            "Γs gives the least noise at this gain. NFmin is "
                + Quantities.decibels(noise.nfMinDb())
                + ".");
      }
    } else {
      Optional<SourceLoadGammas> within =
          limitDb.isPresent() ? trade.mostGain(limitDb.getAsDouble()) : Optional.empty();
      gammas = within.or(trade::leastNoiseOfAll).orElseGet(() -> at(usualDb));
      notes.add(
          (within.isPresent()
                  ? "This is the most gain within the noise limit"
                  : "This is the least noise, with the most gain that it allows")
              + (procedure.margins().isUnconditional()
                  ? "."
                  : ", keeping a margin of stability and going no higher than MSG."));
    }
    if (limitDb.isPresent() && trade.nfDb(gammas) > limitDb.getAsDouble() + 1e-10) {
      shortfalls.add(whyTooNoisy(noise, limitDb.getAsDouble(), trade.nfDb(gammas)));
    }
    return gammas;
  }

  private String whyTooNoisy(NoiseParameters noise, double limitDb, double nfDb) {
    String limit = "A noise figure of " + Quantities.format(limitDb, Unit.DECIBEL, 4);
    if (limitDb < noise.nfMinDb()) {
      return limit
          + " is below NFmin, "
          + Quantities.format(noise.nfMinDb(), Unit.DECIBEL, 4)
          + ".";
    }
    String least = Quantities.format(nfDb, Unit.DECIBEL, 4);
    return target.gainDb().isPresent()
        ? limit + " conflicts with the gain: the least noise at that gain is " + least + "."
        : limit + " needs an unstable source: the least with a stable one is about " + least + ".";
  }

  private SourceLoadGammas at(double gainDb) {
    return procedure
        .forGain(gainDb)
        .orElseThrow(
            () ->
                new InputException(
                    "No passive source and load give a stable design at "
                        + Quantities.hertz(point.frequencyHz())
                        + ".",
                    "Add a stabilizer, or check the data there."));
  }

  private void explainUsualGain() {
    MaxGain most = twoPort.maxGain();
    String gain = Quantities.decibels(usualDb);
    if (target.method() == Method.UNILATERAL
        && Math.abs(usualDb - Decibels.fromPower(twoPort.unilateral().maxGain())) < 1e-9) {
      notes.add(
          "No gain was given, so this is the unilateral conjugate match: Γs = S11* and ΓL = S22*.");
    } else if (target.method() == Method.BILATERAL
        && most.kind() == MaxGain.Kind.MAG
        && usualDb == most.db()) {
      notes.add(
          "No gain was given and μ > 1, so this is the simultaneous conjugate match, with MAG = "
              + gain
              + ".");
    } else if (most.kind() == MaxGain.Kind.MSG && Double.isFinite(most.db())) {
      notes.add(
          "No gain was given and the device is potentially unstable here (μ = "
              + Quantities.fixed(twoPort.mu(), 3)
              + "), so a safe gain of "
              + gain
              + " was chosen, "
              + Quantities.decibels(Math.abs(most.db() - usualDb))
              + (usualDb < most.db() ? " below" : " above")
              + " MSG.");
    } else {
      notes.add("No gain was given, so a safe gain of " + gain + " was chosen.");
    }
  }

  private void explainBilateral(SourceLoadGammas gammas) {
    double mismatchDb = gammas.inputMismatchDb(twoPort);
    if (mismatchDb > 1e-6) {
      String why =
          target.spendsNoise()
              ? "To keep to this gain and noise limit,"
              : target.nfDb().isPresent()
                  ? "For the sake of noise"
                  : "A conjugate input match would be unstable or nearly so, and";
      double returnLossDb =
          Reflections.returnLossDb(
              Reflections.mismatch(gammas.source(), twoPort.gammaIn(gammas.load())));
      notes.add(
          why
              + " the input gives up "
              + Quantities.decibels(mismatchDb)
              + " to mismatch (return loss "
              + Quantities.decibels(returnLossDb)
              + ").");
    }
    if (twoPort.maxGain().kind() == MaxGain.Kind.MSG
        && gammas.gainDb(twoPort) > twoPort.maxGain().db() + 1e-6) {
      notes.add(
          "This gain is above MSG, "
              + Quantities.decibels(twoPort.maxGain().db())
              + ": it relies on the device's own feedback, and small changes will move it.");
    }
    if (twoPort.maxGain().db() < 0) {
      notes.add(
          "The device does not amplify at this frequency: its "
              + twoPort.maxGain().kind()
              + " is "
              + Quantities.decibels(twoPort.maxGain().db())
              + ".");
    }
  }

  private void explainUnilateral(SourceLoadGammas gammas) {
    double errorDb =
        gammas.gainDb(twoPort)
            - Decibels.fromPower(twoPort.unilateral().gain(gammas.source(), gammas.load()));
    if (Math.abs(errorDb) > Designer.GAIN_TOLERANCE_DB) {
      notes.add(
          "S12 puts the true gain "
              + Quantities.decibels(Math.abs(errorDb))
              + (errorDb > 0 ? " above" : " below")
              + " GTU. The bilateral method has no such error.");
    }
    explainActivePort("input", "s", "in", gammas.source(), twoPort.gammaIn(gammas.load()));
    explainActivePort("output", "L", "out", gammas.load(), twoPort.gammaOut(gammas.source()));
  }

  private void explainActivePort(
      String port, String outer, String inner, Complex termination, Complex gamma) {
    if (gamma.abs() < 1) {
      return;
    }
    double outerOhm = Reflections.impedance(termination, point.referenceOhm()).getReal();
    double innerOhm = Reflections.impedance(gamma, point.referenceOhm()).getReal();
    notes.add(
        "The "
            + port
            + " has negative resistance: Re Z"
            + inner
            + " = "
            + Quantities.format(innerOhm, Unit.OHM)
            + " against Re Z"
            + outer
            + " = "
            + Quantities.format(outerOhm, Unit.OHM)
            + ", so the rule for a series resonance, Re Z"
            + outer
            + " > |Re Z"
            + inner
            + "|, "
            + (outerOhm > -innerOhm ? "holds" : "fails")
            + "; it is no proof. |Γ"
            + outer
            + "·Γ"
            + inner
            + "| = "
            + Quantities.fixed(termination.multiply(gamma).abs(), 3)
            + ".");
  }
}
