package org.scatterbench.core.twoport;

/**
 * One line of a noise budget.
 *
 * @param source the part that makes the noise, in words
 * @param excess what it adds to the noise factor; the shares add up to F − 1
 * @param addedDb how far it raises the noise figure of everything before it
 */
public record NoiseShare(String source, double excess, double addedDb) {}
