/**
 * The stages of reading: bytes to blocks of lines, lines to a table of numbers, the table to a
 * network.
 */
@NonNullByDefault
package org.scatterbench.touchstone.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
