package org.scatterbench.synthesis.internal.realize;

import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.scatterbench.core.circuit.Circuit;
import org.scatterbench.core.circuit.Designators;
import org.scatterbench.core.circuit.Part;
import org.scatterbench.core.circuit.Primitive;

/** What has been done to a design, part by part. It also names the parts that are added. */
public final class Worklog {
  private final Map<String, String> remarks = new LinkedHashMap<>();
  private final Set<String> notes = new LinkedHashSet<>();
  private final Designators designators;

  /** New parts are numbered above all of a circuit's, those inside its subcircuits too. */
  public Worklog(Circuit circuit) {
    designators = new Designators(designatorsOf(circuit));
  }

  /** What was done to a part or a line, in a few words; empty if it only took a real value. */
  public String remarkOn(String designator) {
    return remarks.getOrDefault(designator, "");
  }

  /** Sentences on the design as a whole. */
  public List<String> notes() {
    return List.copyOf(notes);
  }

  public void note(String sentence) {
    notes.add(sentence);
  }

  public void remark(String designator, String text) {
    remarks.merge(designator, text, (old, added) -> old.contains(added) ? old : old + "; " + added);
  }

  /** A new part with its designator. */
  Part add(Part part, String purpose) {
    Part named = part.named(designators.next(part.type().name()));
    remark(named.designator(), purpose);
    return named;
  }

  /** The designators of a circuit, and those of parts that it has lost. */
  List<String> taken(Circuit circuit) {
    return Stream.concat(remarks.keySet().stream(), designatorsOf(circuit).stream()).toList();
  }

  private static List<String> designatorsOf(Circuit circuit) {
    return circuit.netlist().primitives().stream().map(Primitive::designator).toList();
  }

  /** Puts a remark in the place of all earlier ones on a part. */
  public void restate(String designator, String text) {
    remarks.put(designator, text);
  }
}
