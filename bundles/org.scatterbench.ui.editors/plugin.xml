<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <!-- The Touchstone editor -->
  <extension point="org.eclipse.ui.editors">
    <editor id="org.scatterbench.ui.editors.touchstone" name="Touchstone" extensions="s1p,s2p,s3p,s4p"
        icon="platform:/plugin/org.scatterbench.ui/icons/touchstone.svg"
        class="org.scatterbench.ui.editors.internal.touchstone.TouchstoneEditor"/>
  </extension>

  <!-- The design editor -->
  <extension-point id="designPages" name="Design editor pages" schema="schema/designPages.exsd"/>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.scatterbench.ui.editors.design" name="Design Editor" extensions="amp,cir" default="true"
        icon="platform:/plugin/org.scatterbench.ui/icons/design.svg"
        contributorClass="org.scatterbench.ui.editors.internal.design.History$Contributor"
        class="org.scatterbench.ui.editors.internal.design.DesignEditor"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="org.scatterbench.ui.editors.balance" name="Make Balanced"
        description="Put two copies of the design between 90° hybrids"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.scatterbench.ui.editors.balance" class="org.scatterbench.ui.editors.internal.design.BalanceHandler">
      <enabledWhen><reference definitionId="org.scatterbench.ui.isDesign"/></enabledWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.scatterbench.ui.menu.design?after=edit">
      <command commandId="org.scatterbench.ui.editors.balance" mnemonic="B"/>
    </menuContribution>
  </extension>
</plugin>
