/**
 * The built-in readers. Each turns its text into sheets of headed columns, of which one class makes
 * networks.
 */
@NonNullByDefault
package org.scatterbench.formats.internal;

import org.eclipse.jdt.annotation.NonNullByDefault;
