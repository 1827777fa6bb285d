package org.scatterbench.core.circuit;

/** Which symbol a transistor is drawn with. */
public enum TransistorType {
  NPN,
  FET
}
