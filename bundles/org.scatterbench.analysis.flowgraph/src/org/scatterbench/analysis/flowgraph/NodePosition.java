package org.scatterbench.analysis.flowgraph;

/**
 * Where textbooks put a node of a cascade.
 *
 * @param column the reference plane, counted from the source
 * @param row 0 for a forward wave, which is drawn above, and 1 for a reflected one
 */
public record NodePosition(double column, double row) {}
