<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.views">
    <view id="org.scatterbench.ui.flowgraph.view" name="Flow Graph" icon="platform:/plugin/org.scatterbench.ui/icons/flowgraph.svg"
        class="org.scatterbench.ui.flowgraph.internal.FlowGraphView"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.scatterbench.ui.flowgraph.editor" name="Flow Graph Editor" extensions="sfg" default="true"
        icon="platform:/plugin/org.scatterbench.ui/icons/flowgraph.svg"
        class="org.scatterbench.ui.flowgraph.internal.SfgEditor"/>
  </extension>
</plugin>
