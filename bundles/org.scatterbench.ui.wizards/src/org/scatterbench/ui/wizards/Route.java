package org.scatterbench.ui.wizards;

/** A way from a device to an amplifier, offered on the wizard's first page. */
public record Route(String id, String name, String description) {}
