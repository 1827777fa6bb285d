package org.scatterbench.core.circuit;

import org.scatterbench.core.Problem;

/**
 * Something wrong or doubtful in how a circuit is connected.
 *
 * @param designator the path of the component that it shows at, from which a file's line is found;
 *     empty for the circuit as a whole
 */
public record WiringFault(String designator, Problem problem) {}
