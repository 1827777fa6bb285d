/** Immutable circuits: a chain of elements between a source and a load. */
@NonNullByDefault
package org.scatterbench.core.circuit;

import org.eclipse.jdt.annotation.NonNullByDefault;
