/**
 * Reads a maker's library of parts: what their names say, what their data shows, and the models
 * that are fitted to it.
 */
@NonNullByDefault
package org.scatterbench.design.parts;

import org.eclipse.jdt.annotation.NonNullByDefault;
