/** The commands that search, optimise, judge tolerances and screen devices. */
@NonNullByDefault
package org.scatterbench.cli.internal.synthesis;

import org.eclipse.jdt.annotation.NonNullByDefault;
