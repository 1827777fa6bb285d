<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.scatterbench.product.feature" label="Scatterbench Product" version="1.0.0.qualifier" provider-name="Scatterbench">
  <description>What the stand-alone product adds to the workbench: the launcher, the manual and its own Eclipse platform. Not for an Eclipse IDE.</description>

  <includes id="org.scatterbench.workbench.feature" version="0.0.0"/>

  <!-- Made from the locations of the target definition. -->
  <includes id="org.scatterbench.target.platform" version="0.0.0"/>
  <includes id="org.scatterbench.target.batik" version="0.0.0"/>
  <includes id="org.scatterbench.target.sac" version="0.0.0"/>
  <includes id="org.scatterbench.target.markdown" version="0.0.0"/>

  <plugin id="org.scatterbench.launcher" version="0.0.0"/>
  <plugin id="org.eclipse.osgi" version="0.0.0"/>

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
