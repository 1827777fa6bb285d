/**
 * What every part of the workbench shares: background jobs, opening files, messages and the theme.
 */
@NonNullByDefault
package org.scatterbench.ui;

import org.eclipse.jdt.annotation.NonNullByDefault;
