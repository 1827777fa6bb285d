<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.scatterbench.workbench.feature" label="Scatterbench Workbench" version="1.0.0.qualifier" provider-name="Scatterbench">
  <description>The window, the launcher and the examples.</description>

  <includes id="org.scatterbench.core.feature" version="0.0.0"/>

  <!-- Made from the locations of the target definition. -->
  <includes id="org.scatterbench.target.platform" version="0.0.0"/>
  <includes id="org.scatterbench.target.batik" version="0.0.0"/>
  <includes id="org.scatterbench.target.markdown" version="0.0.0"/>
  <includes id="org.scatterbench.target.sac" version="0.0.0"/>

  <plugin id="org.scatterbench.examples" version="0.0.0"/>
  <plugin id="org.scatterbench.ui" version="0.0.0"/>
  <plugin id="org.scatterbench.ui.editors" version="0.0.0"/>
  <plugin id="org.scatterbench.ui.flowgraph" version="0.0.0"/>
  <plugin id="org.scatterbench.ui.smith" version="0.0.0"/>
  <plugin id="org.scatterbench.ui.synthesis" version="0.0.0"/>
  <plugin id="org.scatterbench.ui.wizards" version="0.0.0"/>
  <plugin id="org.scatterbench.workspace" version="0.0.0"/>

  <!-- Nothing pulls these fragments in by itself. -->
  <plugin id="org.eclipse.swt.gtk.linux.x86_64" os="linux" ws="gtk" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.gtk.linux.aarch64" os="linux" ws="gtk" arch="aarch64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.win32.win32.x86_64" os="win32" ws="win32" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.aarch64" os="macosx" ws="cocoa" arch="aarch64" version="0.0.0"/>
  <plugin id="org.eclipse.swt.cocoa.macosx.x86_64" os="macosx" ws="cocoa" arch="x86_64" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.swt.gtk" ws="gtk" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.swt.win32" ws="win32" version="0.0.0"/>
  <plugin id="org.eclipse.e4.ui.workbench.renderers.swt.cocoa" ws="cocoa" version="0.0.0"/>
</feature>
