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
  <extension point="org.eclipse.ui.commands">
    <command id="org.scatterbench.ui.flowgraph.new" name="New Flow Graph…" description="Start a .sfg file"
        defaultHandler="org.scatterbench.ui.flowgraph.internal.NewGraphHandler"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.scatterbench.ui.menu.file?endof=new">
      <command commandId="org.scatterbench.ui.flowgraph.new" mnemonic="G"/>
    </menuContribution>
  </extension>
</plugin>
