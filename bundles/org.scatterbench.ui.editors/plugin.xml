<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <!-- The Touchstone editor -->
  <extension point="org.eclipse.ui.editors">
    <editor id="org.scatterbench.ui.editors.touchstone" name="Touchstone" icon="platform:/plugin/org.scatterbench.ui/icons/touchstone.svg"
        class="org.scatterbench.ui.editors.internal.touchstone.TouchstoneEditor"/>
  </extension>

  <!-- The design editor -->
  <extension-point id="designPages" name="Design editor pages"/>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.scatterbench.ui.editors.design" name="Design Editor" extensions="amp" default="true"
        icon="platform:/plugin/org.scatterbench.ui/icons/design.svg"
        contributorClass="org.scatterbench.ui.editors.internal.design.History$Contributor"
        class="org.scatterbench.ui.editors.internal.design.DesignEditor"/>
  </extension>

</plugin>
