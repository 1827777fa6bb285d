package org.scatterbench.core.board;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.scatterbench.core.InputException;
import org.scatterbench.core.microstrip.Microstrip;
import org.scatterbench.core.microstrip.Substrate;
import org.scatterbench.core.quantity.Quantities;
import org.scatterbench.core.quantity.Unit;

/**
 * A substrate on which parts of one size are placed. It gives the copper between them. Immutable.
 */
public final class Board {
  /** Of the copper ring round a via. */
  public static final double VIA_RING_RADIUS_M = 0.3e-3;

  /** The solder mask between a pad and a via's ring, which keeps solder out of the hole. */
  private static final double MASK_DAM_M = 0.15e-3;

  /** From the edge of a pad to the centre of the nearest via that it can have. */
  public static final double PAD_TO_VIA_M = MASK_DAM_M + VIA_RING_RADIUS_M;

  /** The trace that takes feedback from each pad of a device past its body. */
  private static final double FEEDBACK_TRACE_M = 1.2e-3;

  /** The narrowest trace that low-cost board houses etch well. */
  public static final double NARROWEST_M = 0.15e-3;

  /** Above this height a shunt part gets two ground vias. */
  private static final double THIN_M = 0.6e-3;

  /** Tuning makes ever new widths, so only this many of their joints are remembered. */
  private static final int MOST_KEPT = 1000;

  private final Substrate substrate;
  private final ChipSize size;
  private final double traceWidthM;

  /** Worked out when it is first asked for. */
  private volatile double lineWidthM;

  private final List<List<Copper>> runs;
  private final List<Copper.Vias> vias;
  private final Map<Seat.Needs, Seat> seats = new ConcurrentHashMap<>();
  private final Map<Double, Joint> steps = new ConcurrentHashMap<>();
  private final Map<Double, Joint> tees = new ConcurrentHashMap<>();
  private final Map<ChokeEnd.Needs, ChokeEnd> chokeEnds = new ConcurrentHashMap<>();

  public Board(Substrate substrate, ChipSize size) {
    this.substrate = substrate;
    this.size = size;
    Microstrip pad = new Microstrip(substrate, size.padWidthM());
    // A 50 Ω line, unless that is wider than the pads that it joins.
    traceWidthM = pad.z0Ohm(1e9) >= 50 ? size.padWidthM() : lineWidthM();
    // High above ground, the loop through a part has the inductance of a strip as wide as its pads.
    // What the part's own model lacks of that is line, which goes on beyond each pad's centre.
    double beyondM = Math.max(0, size.pitchM() - size.bodyHenries() / pad.henriesPerM()) / 2;
    runs = Arrays.stream(Run.values()).map(run -> lay(run, beyondM)).toList();
    vias =
        IntStream.rangeClosed(1, GroundVias.MOST)
            .mapToObj(count -> GroundVias.inRow(substrate, count))
            .toList();
  }

  public Substrate substrate() {
    return substrate;
  }

  public ChipSize size() {
    return size;
  }

  /** The width of the traces between parts. */
  public double traceWidthM() {
    return traceWidthM;
  }

  /** The width of a 50 Ω line, in hundredths of a millimetre. */
  public double lineWidthM() {
    if (lineWidthM == 0) {
      lineWidthM =
          Math.max(
              NARROWEST_M,
              Math.round(Microstrip.withImpedance(substrate, 50, 1e9).widthM() * 1e5) / 1e5);
    }
    return lineWidthM;
  }

  /** The pieces of a run, in order. */
  public List<Copper> copper(Run run) {
    return runs.get(run.ordinal());
  }

  /** From 1 to {@link GroundVias#MOST} vias in a row. */
  public Copper.Vias vias(int count) {
    return vias.get(count - 1);
  }

  /** The vias at the end of each shunt branch. */
  public Copper.Vias shuntVias() {
    return vias(substrate.heightM() > THIN_M ? 2 : 1);
  }

  /** How a packaged device lies on it. */
  public Seat seat(Seat.Needs needs) {
    return seats.computeIfAbsent(needs, key -> new Seat(this, key));
  }

  /** How a printed line of that width lies in the signal line. */
  public Joint step(double widthM) {
    return trimmed(steps).computeIfAbsent(widthM, key -> Joint.step(this, key));
  }

  /** How a stub or a choke of that width branches off the signal line. */
  public Joint tee(double widthM) {
    return trimmed(tees).computeIfAbsent(widthM, key -> Joint.tee(this, key));
  }

  /** The stub of a choke, and the copper from there to its feed's parts. */
  public ChokeEnd chokeEnd(ChokeEnd.Needs needs) {
    return trimmed(chokeEnds).computeIfAbsent(needs, key -> ChokeEnd.of(this, key));
  }

  /** The vias in a row across the end of a shorted stub: as many as have room. */
  public Copper.Vias stubVias(double widthM) {
    int more = (int) ((widthM - 2 * VIA_RING_RADIUS_M) / GroundVias.PITCH_M + 1e-9);
    return vias(Math.min(GroundVias.MOST, 1 + Math.max(0, more)));
  }

  /** Refuses a strip that is too narrow to be made. */
  public static void requireEtchable(double widthM) {
    if (!(widthM >= NARROWEST_M * (1 - 1e-9))) {
      throw new InputException(
          "A strip "
              + Quantities.format(widthM, Unit.METRE)
              + " wide is too narrow to etch reliably.",
          "Make it at least "
              + Quantities.format(NARROWEST_M, Unit.METRE)
              + " wide. A thicker board gives the same impedance with a wider strip.");
    }
  }

  /** Such as "fr4-4layer with 0402 parts". */
  public String describe() {
    return NamedBoard.of(substrate)
            .map(NamedBoard::id)
            .orElseGet(
                () ->
                    Quantities.format(substrate.heightM(), Unit.METRE)
                        + " of permittivity "
                        + Quantities.format(substrate.permittivity(), Unit.NONE))
        + " with "
        + size.id()
        + " parts";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Board board && size == board.size && substrate.equals(board.substrate);
  }

  @Override
  public int hashCode() {
    return 31 * substrate.hashCode() + size.ordinal();
  }

  /** The capacitance of a pad, or of the part of one, that no current runs through. */
  Copper idle(double widthM, double lengthM) {
    Microstrip pad = new Microstrip(substrate, widthM);
    // The field at a pad's inner end reaches at most halfway to the pad that faces it.
    double fringeM = Math.min(pad.openEndM(), (size.pitchM() - size.padLengthM()) / 2);
    return new Copper.Pad(pad.faradsPerM() * (lengthM + fringeM));
  }

  private List<Copper> lay(Run run, double beyondM) {
    Copper outerHalf = new Copper.Trace(size.padWidthM(), size.padLengthM() / 2 + beyondM);
    Copper innerHalf = idle(size.padWidthM(), size.padLengthM() / 2 - beyondM);
    Copper sidePad = idle(size.padWidthM(), size.padLengthM() / 2);
    Copper halfJunction = new Copper.Trace(size.padLengthM(), size.padWidthM() / 2);
    Copper halfGap = trace(size.gapM() / 2);
    Copper across = trace(size.rowPitchM());
    return switch (run) {
      case NONE -> List.of();
      case TO_PAD -> List.of(halfGap, outerHalf, innerHalf);
      case FROM_PAD -> List.of(innerHalf, outerHalf, halfGap);
      case TO_JUNCTION -> List.of(halfGap, halfJunction);
      case FROM_JUNCTION -> List.of(halfJunction, halfGap);
      case PAD_TO_PAD -> List.of(innerHalf, outerHalf, trace(size.gapM()), outerHalf, innerHalf);
      // A junction's field overlaps its branch, which so acts shorter than it is drawn. Leaving out
      // the inductance of the last pad makes up for that.
      case PAD_TO_VIA -> List.of(idle(size.padWidthM(), size.padLengthM()), trace(PAD_TO_VIA_M));
      case TO_NEIGHBOUR -> List.of(across, sidePad);
      case FROM_NEIGHBOUR -> List.of(sidePad, across);
      case TO_FEEDBACK -> List.of(trace(FEEDBACK_TRACE_M), outerHalf, innerHalf);
      case FROM_FEEDBACK -> List.of(innerHalf, outerHalf, trace(FEEDBACK_TRACE_M));
    };
  }

  private Copper trace(double lengthM) {
    return new Copper.Trace(traceWidthM, lengthM);
  }

  private static <K, V> Map<K, V> trimmed(Map<K, V> cache) {
    if (cache.size() > MOST_KEPT) {
      cache.clear();
    }
    return cache;
  }
}
