package org.scatterbench.ui.wizards;

/**
 * A way from a device to an amplifier, offered on the wizard's first page.
 *
 * @param takesLibrary whether it can start from a library, and choose the device there
 */
public record Route(String id, String name, String description, boolean takesLibrary) {}
