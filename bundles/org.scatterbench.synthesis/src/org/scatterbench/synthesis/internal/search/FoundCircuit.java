package org.scatterbench.synthesis.internal.search;

import org.scatterbench.core.circuit.Circuit;

/**
 * A stable circuit of standard values that a search found.
 *
 * @param bestFor what it is best at
 * @param topology equal for circuits that differ only in their values
 */
public record FoundCircuit(String bestFor, String topology, Circuit circuit) {}
