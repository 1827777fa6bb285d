package org.scatterbench.design.procedure;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.complex.Complex;
import org.scatterbench.core.quantity.Decibels;
import org.scatterbench.core.twoport.TwoPort;
import org.scatterbench.core.twoport.Unilateral;

/**
 * Splits GTU/|S21|² between GS and GL, and takes the point of each circle that is nearest to the
 * chart's centre, which gives the widest band.
 */
final class UnilateralProcedure implements GainProcedure {
  /** A port with |S| ≥ 1 has no maximum gain; it is given that of this |Γ·S|. */
  private static final double ACTIVE_LOOP = 0.25;

  /** A data sheet's 1.000 must count as active, whichever way it rounds. */
  private static final double PASSIVE_BELOW = 1 - 1e-9;

  private static final int SPLITS = 10;
  private static final double BACK_OFF_STEP_DB = 0.5;

  private final TwoPort twoPort;
  private final Unilateral model;
  private final OptionalDouble sourceGainDb;
  private final Margins margins;
  private final double s21Db;

  UnilateralProcedure(TwoPort twoPort, OptionalDouble sourceGainDb) {
    this.twoPort = twoPort;
    this.sourceGainDb = sourceGainDb;
    TwoPort oneWay = TwoPort.of(twoPort.s11(), twoPort.s21(), Complex.ZERO, twoPort.s22());
    model = oneWay.unilateral();
    boolean passive = isPassive(twoPort.s11()) && isPassive(twoPort.s22());
    margins =
        new Margins(
            oneWay, List.of(oneWay), passive ? Margins.Rule.PASSIVE_PORTS : Margins.Rule.LOOPS);
    s21Db = Decibels.fromAmplitude(twoPort.s21().abs());
    sourceGainDb.ifPresent(db -> model.sourceGainCircle(Decibels.toPower(db)));
  }

  @Override
  public Margins margins() {
    return margins;
  }

  /** The usual split, or where S12 makes that unstable the nearest one that is not. */
  @Override
  public Optional<SourceLoadGammas> forGain(double gainDb) {
    double neededDb = gainDb - s21Db;
    double usualDb = sourceGainDb.orElse(usualSourceDb(neededDb));
    List<SourceLoadGammas> splits = new ArrayList<>();
    for (int i = 0; i <= (sourceGainDb.isPresent() ? 0 : 2 * SPLITS); i++) {
      int steps = i % 2 == 0 ? i / 2 : -(i + 1) / 2;
      split(usualDb + 0.5 * steps, neededDb - usualDb - 0.5 * steps).ifPresent(splits::add);
    }
    return splits.stream().filter(this::isStable).findFirst().or(() -> splits.stream().findFirst());
  }

  /**
   * The unilateral match where that is stable with S12, and otherwise the first lower gain that is.
   */
  @Override
  public OptionalDouble usualGainDb() {
    double mostDb =
        s21Db + sourceGainDb.orElse(nominalDb(twoPort.s11())) + nominalDb(twoPort.s22());
    if (twoPort.isUnconditionallyStable()) {
      return OptionalDouble.of(mostDb);
    }
    double safeDb = twoPort.maxGain().db() - 3;
    double startDb = safeDb < mostDb ? Math.floor(10 * safeDb) / 10 : mostDb;
    for (double gainDb = startDb;
        gainDb > Math.min(startDb, s21Db) - 10;
        gainDb -= BACK_OFF_STEP_DB) {
      if (forGain(gainDb)
          .filter(gammas -> isStable(gammas) && gammas.gainDb(twoPort) < twoPort.maxGain().db())
          .isPresent()) {
        return OptionalDouble.of(gainDb);
      }
    }
    return OptionalDouble.of(s21Db + sourceGainDb.orElse(0));
  }

  @Override
  public double ceilingDb() {
    return usualGainDb().orElseThrow();
  }

  private boolean isStable(SourceLoadGammas gammas) {
    return margins.isUnconditional()
        ? gammas.keepsPortsPassive(twoPort)
        : gammas.loopGain(twoPort) < 1 - Margins.SAFE;
  }

  private double usualSourceDb(double neededDb) {
    double sourceDb = nominalDb(twoPort.s11());
    double loadDb = nominalDb(twoPort.s22());
    if (neededDb <= 0) {
      return neededDb / 2;
    }
    if (neededDb < sourceDb + loadDb) {
      return neededDb * sourceDb / (sourceDb + loadDb);
    }
    double activeSource = isPassive(twoPort.s11()) ? 0 : 1;
    double activeLoad = isPassive(twoPort.s22()) ? 0 : 1;
    return sourceDb
        + (neededDb - sourceDb - loadDb) * activeSource / Math.max(1, activeSource + activeLoad);
  }

  private Optional<SourceLoadGammas> split(double sourceDb, double loadDb) {
    double source = Decibels.toPower(sourceDb);
    double load = Decibels.toPower(loadDb);
    boolean reachable =
        source <= model.maxSourceGain() * (1 + 1e-9) && load <= model.maxLoadGain() * (1 + 1e-9);
    if (!reachable || Double.isInfinite(source * load)) {
      return Optional.empty();
    }
    return Arc.of(model.sourceGainCircle(Math.min(source, model.maxSourceGain())))
        .flatMap(
            sources ->
                Arc.of(model.loadGainCircle(Math.min(load, model.maxLoadGain())))
                    .map(loads -> new SourceLoadGammas(sources.at(0.5), loads.at(0.5))))
        .filter(gammas -> margins.rate(gammas).exists());
  }

  private static boolean isPassive(Complex s) {
    return s.abs() < PASSIVE_BELOW;
  }

  private static double nominalDb(Complex s) {
    double size = s.abs();
    double gamma = isPassive(s) ? size : ACTIVE_LOOP / size;
    return Decibels.fromPower((1 - gamma * gamma) / Math.pow(1 - gamma * size, 2));
  }
}
