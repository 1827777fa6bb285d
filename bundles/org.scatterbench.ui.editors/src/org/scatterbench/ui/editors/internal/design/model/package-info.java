/** The design being edited: its editing domain and the undoable changes to it, without widgets. */
@NonNullByDefault
package org.scatterbench.ui.editors.internal.design.model;

import org.eclipse.jdt.annotation.NonNullByDefault;
