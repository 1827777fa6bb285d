package org.scatterbench.design.stabilize;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.scatterbench.analysis.Finding;
import org.scatterbench.analysis.host.Analyses;
import org.scatterbench.core.InputException;
import org.scatterbench.core.Progress;
import org.scatterbench.core.Severity;
import org.scatterbench.core.circuit.Branch;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.DataFile;
import org.scatterbench.core.circuit.Element;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.Section;
import org.scatterbench.core.circuit.Unmeasured;
import org.scatterbench.design.Amplifier;
import org.scatterbench.design.Evaluation;
import org.scatterbench.design.Evaluator;
import org.scatterbench.design.procedure.Rematch;
import org.scatterbench.design.procedure.Rework;
import org.scatterbench.design.procedure.StageSections;
import org.scatterbench.matching.ComponentLosses;

/** Puts stabilizers into an existing design, and tries each in it. Not thread-safe. */
public final class Restabilization {
  /** For a stage that is stable with exact parts, but not on enough boards. */
  private static final double WIDER_MU = 1.05;

  /** Keeps the bias out of a shunt resistor. */
  private static final double BLOCK_FARADS = 1e-9;

  private final Amplifier design;
  private final Circuit circuit;
  private final Analyses analyses;
  private final Map<List<Object>, List<Stabilizer>> menus = new HashMap<>();

  /**
   * What to do.
   *
   * @param device a designator; empty for every device whose stage needs it
   * @param keepsParts whether the new parts go around a stage as it is, and do not replace its
   *     parts. They always do where {@link StageSections#isBuilt}.
   * @param rematches whether the matching networks are then solved again
   */
  public record Request(String device, boolean keepsParts, boolean rematches) {}

  /**
   * @throws InputException if the design has no stage
   */
  public Restabilization(Amplifier design, Analyses analyses) {
    this.design = design;
    this.analyses = analyses;
    circuit = StageSections.separated(design.circuit());
  }

  /**
   * The design with each option of the stabilizers' menu: those that make it stable first, and
   * among them those that miss the fewest goals.
   *
   * @throws InputException if no stage needs one, or none is found
   */
  public List<Rework> options(Request request, Progress progress) {
    Map<Integer, List<Stabilizer>> chosen = new LinkedHashMap<>();
    for (int at : StageSections.indicesIn(circuit)) {
      Element.Device device = deviceIn(circuit.sections().get(at).elements());
      Unmeasured.refuse(device.file(), "no stabilizer can be sized");
      if (request.device().isEmpty()
          ? !alone(at).isStableOnBoards()
          : request.device().equals(device.designator())) {
        chosen.put(at, menu(at, keeps(at, request), progress));
      }
    }
    if (chosen.isEmpty()) {
      throw new InputException(
          "Every stage is unconditionally stable by itself.",
          "Choose a device to try other stabilizers for it.");
    }
    int count = chosen.values().stream().mapToInt(List::size).max().orElseThrow();
    List<Rework> tried = new ArrayList<>();
    for (int option = 0; option < count; option++) {
      progress.checkCancelled();
      tried.add(attempt(chosen, option, request, progress));
    }
    tried.sort(
        Comparator.comparing((Rework rework) -> !rework.after().isStableOnBoards())
            .thenComparingLong(
                rework ->
                    rework.after().outcomes().stream()
                        .filter(outcome -> !outcome.isMet())
                        .count()));
    return tried;
  }

  /** A stage whose menu is shorter than the others gets its first option. */
  private Rework attempt(
      Map<Integer, List<Stabilizer>> chosen, int option, Request request, Progress progress) {
    List<Section> sections = new ArrayList<>(circuit.sections());
    Map<String, List<String>> users = new LinkedHashMap<>();
    chosen.forEach(
        (at, menu) -> {
          Stabilizer stabilizer = menu.get(option < menu.size() ? option : 0);
          List<Element> present = sections.get(at).elements();
          sections.set(
              at,
              new Section(
                  Section.Role.STAGE,
                  keeps(at, request)
                      ? around(present, stabilizer)
                      : instead(deviceIn(present), stabilizer)));
          users
              .computeIfAbsent(stabilizer.description(), words -> new ArrayList<>())
              .add(deviceIn(present).designator());
        });
    Amplifier changed = design.withCircuit(circuit).withCircuit(circuit.withSections(sections));
    String description =
        users.entrySet().stream()
            .map(
                each ->
                    (circuit.devices().size() > 1 ? String.join(", ", each.getValue()) + ": " : "")
                        + each.getKey())
            .collect(Collectors.joining("; "));
    List<Finding> findings = new ArrayList<>();
    if (request.rematches()) {
      try {
        Rework matched =
            Rematch.of(
                changed, Rematch.targetOf(changed), Rematch.kindOf(changed), analyses, progress);
        return new Rework(description, matched.after(), matched.findings());
      } catch (InputException e) {
        findings.add(
            new Finding(Severity.WARNING, "The matching networks stay as they are. " + e.reason()));
      }
    }
    return new Rework(
        description,
        new Evaluator(analyses).evaluate(changed, progress).withFragility(progress),
        findings);
  }

  /** A bare device has nothing to keep, and so can get a common lead or feedback too. */
  private boolean keeps(int at, Request request) {
    List<Element> stage = circuit.sections().get(at).elements();
    return StageSections.isBuilt(circuit)
        || request.keepsParts() && (stage.size() > 1 || !stage.get(0).parts().isEmpty());
  }

  private List<Stabilizer> menu(int at, boolean keeps, Progress progress) {
    Element.Device device = deviceIn(circuit.sections().get(at).elements());
    List<Stabilizer> menu =
        menus.computeIfAbsent(
            List.of(keeps ? at : device.file()), key -> size(at, keeps, progress));
    if (menu.isEmpty()) {
      throw new InputException(
          "No stabilizer was found for " + device.designator() + ".",
          keeps ? "More inductance in its common lead, or feedback, may help." : "Check its data.");
    }
    return menu;
  }

  private List<Stabilizer> size(int at, boolean keeps, Progress progress) {
    double hertz = design.frequencyHz();
    DataFile file = deviceIn(circuit.sections().get(at).elements()).file();
    ComponentLosses losses = ComponentLosses.of(circuit.elements(), hertz);
    if (!keeps) {
      return StabilizerMenu.of(file, hertz, losses, StabilizerMenu.USUAL_MU, progress).options();
    }
    Evaluation stage = alone(at);
    double wantedMu = stage.stability().isUnconditional() ? WIDER_MU : StabilizerMenu.USUAL_MU;
    // A stage as one two-port has no common lead to reach, and feedback would pass its other parts.
    return StabilizerMenu.of(
            file.with(stage.amplifier().subject().network()), hertz, losses, wantedMu, progress)
        .options()
        .stream()
        .filter(option -> deviceIn(option.elements()).parts().isEmpty())
        .toList();
  }

  private Evaluation alone(int at) {
    Circuit stage = Circuit.of(circuit.sections().get(at).elements(), circuit.referenceOhm());
    return Evaluation.of(
        new Amplifier(design.name(), design.frequencyHz(), stage, List.of(), ""), analyses);
  }

  private static List<Element> instead(Element.Device present, Stabilizer stabilizer) {
    return stabilizer.elements().stream()
        .map(
            element ->
                element
                    .asDevice()
                    .<Element>map(
                        sized ->
                            new Element.Device(
                                present.designator(),
                                present.file(),
                                sized.common(),
                                sized.feedback()))
                    .orElse(element))
        .toList();
  }

  private List<Element> around(List<Element> present, Stabilizer stabilizer) {
    return stabilizer.elements().stream()
        .flatMap(
            element ->
                element.asDevice().isPresent()
                    ? present.stream()
                    : Stream.of(StageSections.fittedTo(circuit, blocked(element))))
        .toList();
  }

  private Element blocked(Element element) {
    return StageSections.isBuilt(circuit)
            && element instanceof Element.Shunt shunt
            && shunt.branch().conductsDc()
        ? new Element.Shunt(
            new Branch(
                Branch.Join.SERIES,
                Stream.concat(shunt.parts().stream(), Stream.of(Part.capacitor(BLOCK_FARADS)))
                    .toList()))
        : element;
  }

  private static Element.Device deviceIn(List<Element> stage) {
    return stage.stream().flatMap(element -> element.asDevice().stream()).findFirst().orElseThrow();
  }
}
