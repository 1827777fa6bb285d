/** The design editor's own pages: circuit, tuning, goals, and stability with noise. */
@NonNullByDefault
package org.scatterbench.ui.editors.internal.design.pages;

import org.eclipse.jdt.annotation.NonNullByDefault;
