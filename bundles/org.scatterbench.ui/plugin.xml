<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.scatterbench.ui.internal.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.scatterbench.ui.application" name="Scatterbench">
      <property name="appName" value="Scatterbench"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.scatterbench.ui.perspective" name="RF design" class="org.scatterbench.ui.internal.Perspective"/>
  </extension>

  <!-- For a handler's enabledWhen: <reference definitionId="org.scatterbench.ui.isDesign"/> -->
  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.scatterbench.ui.documentTester" namespace="org.scatterbench.ui" properties="document"
        type="java.lang.Object" class="org.scatterbench.ui.internal.DocumentTester"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.scatterbench.ui.isDesign">
      <test property="org.scatterbench.ui.document" value="design" forcePluginActivation="true"/>
    </definition>
    <definition id="org.scatterbench.ui.isData">
      <test property="org.scatterbench.ui.document" value="data" forcePluginActivation="true"/>
    </definition>
    <definition id="org.scatterbench.ui.isTwoPort">
      <test property="org.scatterbench.ui.document" value="twoPort" forcePluginActivation="true"/>
    </definition>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <menu id="org.scatterbench.ui.menu.file" label="File" mnemonic="F">
        <separator name="new" visible="false"/>
        <separator name="save" visible="true"/>
        <command commandId="org.eclipse.ui.file.save" mnemonic="S"/>
        <command commandId="org.eclipse.ui.file.saveAs" label="Save As…" mnemonic="A"/>
        <command commandId="org.eclipse.ui.file.close" mnemonic="C"/>
        <separator name="exchange" visible="true"/>
        <menu id="org.scatterbench.ui.menu.export" label="Export" mnemonic="E">
          <separator name="additions" visible="false"/>
        </menu>
        <separator name="exit" visible="true"/>
        <command commandId="org.eclipse.ui.file.exit" mnemonic="x"/>
      </menu>
      <menu id="org.scatterbench.ui.menu.edit" label="Edit" mnemonic="E">
        <command commandId="org.eclipse.ui.edit.undo" mnemonic="U"/>
        <command commandId="org.eclipse.ui.edit.redo" mnemonic="R"/>
        <separator name="additions" visible="true"/>
      </menu>
      <menu id="org.scatterbench.ui.menu.design" label="Design" mnemonic="D">
        <separator name="start" visible="false"/>
        <separator name="edit" visible="true"/>
        <separator name="additions" visible="true"/>
      </menu>
      <menu id="org.scatterbench.ui.menu.view" label="View" mnemonic="V">
        <separator name="additions" visible="false"/>
      </menu>
      <menu id="org.scatterbench.ui.menu.tools" label="Tools" mnemonic="T">
        <separator name="additions" visible="false"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.scatterbench.ui.toolbar.file">
        <command commandId="org.eclipse.ui.file.save"/>
        <command commandId="org.eclipse.ui.edit.undo"/>
        <command commandId="org.eclipse.ui.edit.redo"/>
      </toolbar>
      <toolbar id="org.scatterbench.ui.toolbar.design">
        <separator name="start" visible="false"/>
        <separator name="additions" visible="false"/>
      </toolbar>
    </menuContribution>
  </extension>
</plugin>
