<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.scatterbench.workbench.feature" label="Scatterbench Workbench" version="1.0.0.qualifier" provider-name="Scatterbench">
  <description>The editors, views and wizards, the examples and the manual.</description>

  <includes id="org.scatterbench.core.feature" version="0.0.0"/>

  <plugin id="org.scatterbench.examples" version="0.0.0"/>
  <plugin id="org.scatterbench.ui" version="0.0.0"/>
  <plugin id="org.scatterbench.ui.editors" version="0.0.0"/>
  <plugin id="org.scatterbench.ui.flowgraph" version="0.0.0"/>
  <plugin id="org.scatterbench.ui.smith" version="0.0.0"/>
  <plugin id="org.scatterbench.ui.synthesis" version="0.0.0"/>
  <plugin id="org.scatterbench.ui.wizards" version="0.0.0"/>
  <plugin id="org.scatterbench.workspace" version="0.0.0"/>
</feature>
