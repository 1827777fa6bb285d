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
        class="org.scatterbench.ui.editors.internal.design.DesignEditor"/>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.scatterbench.ui.editors.internal.design.store.DraftRecovery"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.scatterbench.ui.editors.inDesign">
      <with variable="activeEditorId"><equals value="org.scatterbench.ui.editors.design"/></with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.eclipse.ui.edit.undo" class="org.scatterbench.ui.editors.internal.design.HistoryHandler$Undo">
      <activeWhen><reference definitionId="org.scatterbench.ui.editors.inDesign"/></activeWhen>
    </handler>
    <handler commandId="org.eclipse.ui.edit.redo" class="org.scatterbench.ui.editors.internal.design.HistoryHandler$Redo">
      <activeWhen><reference definitionId="org.scatterbench.ui.editors.inDesign"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.propertiesView">
    <excludeSources id="org.scatterbench.ui.explorer"/>
    <excludeSources id="org.scatterbench.ui.problems"/>
    <excludeSources id="org.scatterbench.ui.analysis"/>
    <excludeSources id="org.scatterbench.ui.smith.view"/>
    <excludeSources id="org.scatterbench.ui.flowgraph.view"/>
  </extension>

</plugin>
