package org.scatterbench.core.sweep;

import java.util.function.IntToDoubleFunction;
import org.scatterbench.core.column.ComplexColumn;

/**
 * The reflections at the two planes of a device, with its common lead and feedback, over frequency.
 *
 * @param gammaS what the device sees looking back into the input network
 * @param gammaL what it sees looking into the output network
 * @param loopGain the larger of the two planes' loop gains at each point
 * @param cutsCircuit whether no signal can go round the planes. The loop gains are then |Γs·Γin|
 *     and |Γout·ΓL|, and the circuit could oscillate unless they are below 1.
 */
public record DevicePlanes(
    ComplexColumn gammaS,
    ComplexColumn gammaIn,
    ComplexColumn gammaOut,
    ComplexColumn gammaL,
    IntToDoubleFunction loopGain,
    boolean cutsCircuit) {}
