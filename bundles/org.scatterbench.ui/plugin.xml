<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application><run class="org.scatterbench.ui.internal.Application"/></application>
  </extension>
  <extension id="product" point="org.eclipse.core.runtime.products">
    <product application="org.scatterbench.ui.application" name="Scatterbench">
      <property name="appName" value="Scatterbench"/>
      <property name="windowImages" value="icons/logo-16.png,icons/logo-32.png,icons/logo-48.png,icons/logo-128.png,icons/logo-256.png"/>
      <property name="preferenceCustomization" value="plugin_customization.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>
  <extension point="org.eclipse.e4.ui.css.swt.theme">
    <stylesheet uri="css/frame.css"/>
    <stylesheet uri="css/dark.css">
      <themeid refid="org.eclipse.e4.ui.css.theme.e4_dark"/>
    </stylesheet>
  </extension>
  <extension point="org.eclipse.ui.startup">
    <startup class="org.scatterbench.ui.internal.IdeStartup"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.scatterbench.ui.perspective" name="RF design" icon="icons/smith.svg" class="org.scatterbench.ui.internal.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.views">
    <view id="org.scatterbench.ui.explorer" name="Project Explorer" icon="icons/project.svg" class="org.scatterbench.ui.internal.explorer.ExplorerView"/>
    <view id="org.scatterbench.ui.properties" name="Properties" icon="icons/file.svg" class="org.scatterbench.ui.internal.PropertiesView"/>
    <view id="org.scatterbench.ui.problems" name="Problems" icon="icons/warning.svg" class="org.scatterbench.ui.internal.ProblemsView"/>
    <view id="org.scatterbench.ui.analysis" name="Analysis" icon="icons/analysis.svg" class="org.scatterbench.ui.internal.analysis.AnalysisView"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="org.scatterbench.ui.start" name="Start" icon="icons/smith.svg" class="org.scatterbench.ui.internal.StartPage"/>
    <editor id="org.scatterbench.ui.text" name="Text" icon="icons/file.svg" class="org.scatterbench.ui.text.TextFileEditor"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.scatterbench.ui.openFile" name="Open File…" defaultHandler="org.scatterbench.ui.internal.FrameHandler"/>
    <command id="org.scatterbench.ui.openExamples" name="Open the Examples" defaultHandler="org.scatterbench.ui.internal.FrameHandler"/>
    <command id="org.scatterbench.ui.closeFile" name="Close" defaultHandler="org.scatterbench.ui.internal.FrameHandler"/>
    <command id="org.scatterbench.ui.startPage" name="Start Page" defaultHandler="org.scatterbench.ui.internal.FrameHandler"/>
    <command id="org.scatterbench.ui.resetLayout" name="Reset Layout" defaultHandler="org.scatterbench.ui.internal.FrameHandler"/>
    <command id="org.scatterbench.ui.darkTheme" name="Dark Theme" defaultHandler="org.scatterbench.ui.internal.FrameHandler"/>
    <command id="org.scatterbench.ui.help" name="Help on This" defaultHandler="org.scatterbench.ui.internal.help.HelpHandler">
      <commandParameter id="topic" name="Topic" optional="true"/>
    </command>
    <command id="org.scatterbench.ui.about" name="About Scatterbench" defaultHandler="org.scatterbench.ui.internal.FrameHandler"/>
    <command id="org.scatterbench.ui.plugins" name="Plug-ins…" defaultHandler="org.scatterbench.ui.internal.plugins.PluginsHandler"/>
    <command id="org.scatterbench.ui.newProject" name="New Project…" defaultHandler="org.scatterbench.ui.internal.explorer.ProjectHandler"/>
    <command id="org.scatterbench.ui.blankDesign" name="New Blank Design…" defaultHandler="org.scatterbench.ui.internal.explorer.ProjectHandler"/>
    <command id="org.scatterbench.ui.duplicate" name="Duplicate Design…"/>
    <command id="org.scatterbench.ui.openFolder" name="Open Folder as Project…" defaultHandler="org.scatterbench.ui.internal.explorer.ProjectHandler"/>
    <command id="org.scatterbench.ui.importFiles" name="Import Files…" defaultHandler="org.scatterbench.ui.internal.explorer.ProjectHandler"/>
  </extension>
  <!-- This scheme has no parent, so none of the IDE's keys is bound. -->
  <extension point="org.eclipse.ui.bindings">
    <scheme id="org.scatterbench.ui.keys" name="Scatterbench"/>
    <key sequence="M1+N" commandId="org.scatterbench.ui.designAmplifier" schemeId="org.scatterbench.ui.keys"/>
    <key sequence="M1+O" commandId="org.scatterbench.ui.openFile" schemeId="org.scatterbench.ui.keys"/>
    <key sequence="M1+I" commandId="org.scatterbench.ui.importFiles" schemeId="org.scatterbench.ui.keys"/>
    <key sequence="M1+S" commandId="org.eclipse.ui.file.save" schemeId="org.scatterbench.ui.keys"/>
    <key sequence="M1+M2+S" commandId="org.eclipse.ui.file.saveAs" schemeId="org.scatterbench.ui.keys"/>
    <key sequence="M1+W" commandId="org.scatterbench.ui.closeFile" schemeId="org.scatterbench.ui.keys"/>
    <key sequence="M1+Q" commandId="org.eclipse.ui.file.exit" schemeId="org.scatterbench.ui.keys"/>
    <key sequence="M1+Z" commandId="org.eclipse.ui.edit.undo" schemeId="org.scatterbench.ui.keys"/>
    <key sequence="M1+Y" commandId="org.eclipse.ui.edit.redo" schemeId="org.scatterbench.ui.keys"/>
    <key sequence="M1+M2+Z" commandId="org.eclipse.ui.edit.redo" schemeId="org.scatterbench.ui.keys"/>
    <key sequence="M1+X" commandId="org.eclipse.ui.edit.cut" schemeId="org.scatterbench.ui.keys"/>
    <key sequence="M1+C" commandId="org.eclipse.ui.edit.copy" schemeId="org.scatterbench.ui.keys"/>
    <key sequence="M1+V" commandId="org.eclipse.ui.edit.paste" schemeId="org.scatterbench.ui.keys"/>
    <key sequence="M1+A" commandId="org.eclipse.ui.edit.selectAll" schemeId="org.scatterbench.ui.keys"/>
    <key sequence="M1+F" commandId="org.eclipse.ui.edit.findReplace" schemeId="org.scatterbench.ui.keys"/>
    <key sequence="DEL" commandId="org.eclipse.ui.edit.delete" schemeId="org.scatterbench.ui.keys"/>
    <key sequence="F1" commandId="org.scatterbench.ui.help" contextId="org.eclipse.ui.contexts.dialogAndWindow" schemeId="org.scatterbench.ui.keys"/>
    <key sequence="F2" commandId="org.eclipse.ui.edit.rename" schemeId="org.scatterbench.ui.keys"/>
    <key sequence="F5" commandId="org.eclipse.ui.file.refresh" schemeId="org.scatterbench.ui.keys"/>
    <key sequence="F12" commandId="org.eclipse.ui.window.activateEditor" schemeId="org.scatterbench.ui.keys"/>
    <key sequence="M1+F6" commandId="org.eclipse.ui.window.nextEditor" schemeId="org.scatterbench.ui.keys"/>
    <key sequence="M1+M" commandId="org.eclipse.ui.window.maximizePart" schemeId="org.scatterbench.ui.keys"/>
    <key sequence="M1+1" commandId="org.eclipse.ui.views.showView" schemeId="org.scatterbench.ui.keys">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.scatterbench.ui.explorer"/>
    </key>
    <key sequence="M1+2" commandId="org.eclipse.ui.views.showView" schemeId="org.scatterbench.ui.keys">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.scatterbench.ui.smith.view"/>
    </key>
    <key sequence="M1+3" commandId="org.eclipse.ui.views.showView" schemeId="org.scatterbench.ui.keys">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.scatterbench.ui.properties"/>
    </key>
    <key sequence="M1+4" commandId="org.eclipse.ui.views.showView" schemeId="org.scatterbench.ui.keys">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.scatterbench.ui.analysis"/>
    </key>
    <key sequence="M1+5" commandId="org.eclipse.ui.views.showView" schemeId="org.scatterbench.ui.keys">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.scatterbench.ui.problems"/>
    </key>
    <key sequence="M1+6" commandId="org.eclipse.ui.views.showView" schemeId="org.scatterbench.ui.keys">
      <parameter id="org.eclipse.ui.views.showView.viewId" value="org.scatterbench.ui.flowgraph.view"/>
    </key>
  </extension>

  <!-- For a handler's enabledWhen: <reference definitionId="org.scatterbench.ui.isDesign"/> -->
  <extension point="org.eclipse.core.expressions.propertyTesters">
    <propertyTester id="org.scatterbench.ui.documentTester" namespace="org.scatterbench.ui" properties="document"
        type="java.lang.Object" class="org.scatterbench.ui.internal.DocumentTester"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.scatterbench.ui.isProduct">
      <systemTest property="eclipse.product" value="org.scatterbench.ui.product"/>
    </definition>
    <!-- In an Eclipse IDE, our menus and tool bars belong to our perspective. -->
    <definition id="org.scatterbench.ui.isInUse">
      <or>
        <reference definitionId="org.scatterbench.ui.isProduct"/>
        <with variable="activeWorkbenchWindow.activePerspective"><equals value="org.scatterbench.ui.perspective"/></with>
      </or>
    </definition>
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
      <visibleWhen><reference definitionId="org.scatterbench.ui.isProduct"/></visibleWhen>
      <menu id="org.scatterbench.ui.menu.file" label="File" mnemonic="F"/>
      <menu id="org.scatterbench.ui.menu.edit" label="Edit" mnemonic="E"/>
      <menu id="org.scatterbench.ui.menu.design" label="Design" mnemonic="D"/>
      <menu id="org.scatterbench.ui.menu.view" label="View" mnemonic="V"/>
      <menu id="org.scatterbench.ui.menu.tools" label="Tools" mnemonic="T"/>
      <menu id="org.scatterbench.ui.menu.help" label="Help" mnemonic="H"/>
    </menuContribution>
    <!-- An Eclipse IDE has its own File, Edit and Help, so there our menus are gathered in one. -->
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu">
      <visibleWhen>
        <and>
          <reference definitionId="org.scatterbench.ui.isInUse"/>
          <not><reference definitionId="org.scatterbench.ui.isProduct"/></not>
        </and>
      </visibleWhen>
      <menu id="org.scatterbench.ui.menu" label="Scatterbench" mnemonic="b">
        <menu id="org.scatterbench.ui.menu.file" label="File" mnemonic="F"/>
        <menu id="org.scatterbench.ui.menu.design" label="Design" mnemonic="D"/>
        <menu id="org.scatterbench.ui.menu.view" label="View" mnemonic="V"/>
        <menu id="org.scatterbench.ui.menu.tools" label="Tools" mnemonic="T"/>
        <menu id="org.scatterbench.ui.menu.help" label="Help" mnemonic="H"/>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:org.scatterbench.ui.menu.file">
      <command commandId="org.scatterbench.ui.designAmplifier" label="Design an Amplifier…" mnemonic="D" icon="icons/design.svg"/>
      <command commandId="org.scatterbench.ui.blankDesign" mnemonic="B"/>
      <command commandId="org.scatterbench.ui.duplicate" mnemonic="u"/>
      <separator name="new" visible="false"/>
      <command commandId="org.scatterbench.ui.newProject" label="New Project…" mnemonic="N"/>
      <separator name="open" visible="true"/>
      <command commandId="org.scatterbench.ui.openFile" label="Open File…" mnemonic="O" icon="icons/open.svg"/>
      <command commandId="org.scatterbench.ui.openFolder" label="Open Folder as Project…" mnemonic="F"/>
      <separator name="save" visible="true"/>
      <command commandId="org.eclipse.ui.file.save" label="Save" mnemonic="S" icon="icons/save.svg"/>
      <command commandId="org.eclipse.ui.file.saveAs" label="Save As…" mnemonic="A"/>
      <command commandId="org.scatterbench.ui.closeFile" label="Close" mnemonic="C"/>
      <separator name="exchange" visible="true"/>
      <command commandId="org.scatterbench.ui.importFiles" label="Import Files…" mnemonic="I"/>
      <menu id="org.scatterbench.ui.menu.export" label="Export" mnemonic="E">
        <command commandId="org.scatterbench.ui.export.report" label="Report (HTML)…" mnemonic="R"/>
        <command commandId="org.scatterbench.ui.export.touchstone" label="Touchstone File…" mnemonic="T"/>
        <command commandId="org.scatterbench.ui.export.spice" label="SPICE Subcircuits…" mnemonic="S"/>
        <command commandId="org.scatterbench.ui.export.bom" label="Parts List (BOM, CSV)…" mnemonic="P"/>
        <command commandId="org.scatterbench.ui.export.kicad" label="KiCad Project…" mnemonic="K"/>
        <dynamic id="org.scatterbench.ui.export.plugins" class="org.scatterbench.ui.internal.export.PluginExportItems"/>
        <separator name="additions" visible="false"/>
      </menu>
      <separator name="exit" visible="true"/>
      <command commandId="org.eclipse.ui.file.exit" label="Exit" mnemonic="x">
        <visibleWhen><reference definitionId="org.scatterbench.ui.isProduct"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="menu:org.scatterbench.ui.menu.edit">
      <command commandId="org.eclipse.ui.edit.undo" mnemonic="U" icon="icons/undo.svg"/>
      <command commandId="org.eclipse.ui.edit.redo" mnemonic="R" icon="icons/redo.svg"/>
      <separator name="clipboard" visible="true"/>
      <command commandId="org.eclipse.ui.edit.cut" mnemonic="t" icon="icons/cut.svg"/>
      <command commandId="org.eclipse.ui.edit.copy" mnemonic="C" icon="icons/copy.svg"/>
      <command commandId="org.eclipse.ui.edit.paste" mnemonic="P" icon="icons/paste.svg"/>
      <separator name="find" visible="true"/>
      <command commandId="org.eclipse.ui.edit.findReplace" label="Find…" mnemonic="F"/>
      <separator name="additions" visible="true"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.scatterbench.ui.menu.design">
      <command commandId="org.scatterbench.ui.designAmplifier" label="Design an Amplifier…" mnemonic="D" icon="icons/design.svg"/>
      <separator name="start" visible="false"/>
      <separator name="edit" visible="true"/>
      <separator name="compare" visible="true"/>
      <command commandId="org.scatterbench.ui.compare" label="Compare with a Measurement or Design…" mnemonic="C"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.scatterbench.ui.menu.view">
      <command commandId="org.eclipse.ui.views.showView" label="Project Explorer" mnemonic="E" icon="icons/project.svg">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.scatterbench.ui.explorer"/>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="Smith Chart" mnemonic="S" icon="icons/smith.svg">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.scatterbench.ui.smith.view"/>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="Properties" mnemonic="P" icon="icons/file.svg">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.scatterbench.ui.properties"/>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="Analysis" mnemonic="A" icon="icons/analysis.svg">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.scatterbench.ui.analysis"/>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="Problems" mnemonic="r" icon="icons/warning.svg">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.scatterbench.ui.problems"/>
      </command>
      <command commandId="org.eclipse.ui.views.showView" label="Flow Graph" mnemonic="F" icon="icons/flowgraph.svg">
        <parameter name="org.eclipse.ui.views.showView.viewId" value="org.scatterbench.ui.flowgraph.view"/>
      </command>
      <separator name="additions" visible="false"/>
      <separator name="window" visible="true"/>
      <command commandId="org.eclipse.ui.window.maximizePart" label="Maximize or Restore" mnemonic="M"/>
      <command commandId="org.scatterbench.ui.resetLayout" label="Reset Layout" mnemonic="L"/>
      <command commandId="org.scatterbench.ui.darkTheme" label="Dark Theme" mnemonic="D" style="toggle">
        <visibleWhen><reference definitionId="org.scatterbench.ui.isProduct"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="menu:org.scatterbench.ui.menu.tools">
      <command commandId="org.scatterbench.ui.plugins" label="Plug-ins…" mnemonic="P"/>
      <separator name="additions" visible="false"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.scatterbench.ui.menu.help">
      <command commandId="org.scatterbench.ui.help" label="Help on This" mnemonic="H"/>
      <command commandId="org.scatterbench.ui.help" label="Manual" mnemonic="M">
        <parameter name="topic" value="CONTENTS"/>
      </command>
      <command commandId="org.scatterbench.ui.help" label="Keys" mnemonic="K">
        <parameter name="topic" value="KEYS"/>
      </command>
      <separator name="start" visible="true"/>
      <command commandId="org.scatterbench.ui.startPage" label="Start Page" mnemonic="S"/>
      <command commandId="org.scatterbench.ui.openExamples" label="Open the Examples" mnemonic="E"/>
      <separator name="about" visible="true"/>
      <command commandId="org.scatterbench.ui.about" label="About Scatterbench" mnemonic="A"/>
    </menuContribution>
    <!-- The platform ignores a condition on a whole tool bar, so each item has its own. -->
    <menuContribution locationURI="toolbar:org.eclipse.ui.trim.status">
      <toolbar id="org.scatterbench.ui.toolbar.progress">
        <control id="org.scatterbench.ui.progress" class="org.scatterbench.ui.internal.ProgressLine">
          <visibleWhen><reference definitionId="org.scatterbench.ui.isInUse"/></visibleWhen>
        </control>
      </toolbar>
    </menuContribution>
    <menuContribution locationURI="toolbar:org.eclipse.ui.main.toolbar">
      <toolbar id="org.scatterbench.ui.toolbar.file">
        <command commandId="org.scatterbench.ui.openFile" icon="icons/open.svg">
          <visibleWhen><reference definitionId="org.scatterbench.ui.isProduct"/></visibleWhen>
        </command>
        <command commandId="org.eclipse.ui.file.save" icon="icons/save.svg">
          <visibleWhen><reference definitionId="org.scatterbench.ui.isProduct"/></visibleWhen>
        </command>
        <command id="org.scatterbench.ui.toolbar.undo" commandId="org.eclipse.ui.edit.undo" icon="icons/undo.svg">
          <visibleWhen><reference definitionId="org.scatterbench.ui.isProduct"/></visibleWhen>
        </command>
        <command id="org.scatterbench.ui.toolbar.redo" commandId="org.eclipse.ui.edit.redo" icon="icons/redo.svg">
          <visibleWhen><reference definitionId="org.scatterbench.ui.isProduct"/></visibleWhen>
        </command>
      </toolbar>
      <toolbar id="org.scatterbench.ui.toolbar.design">
        <command commandId="org.scatterbench.ui.designAmplifier" label="Design an Amplifier" icon="icons/design.svg" mode="FORCE_TEXT">
          <visibleWhen><reference definitionId="org.scatterbench.ui.isInUse"/></visibleWhen>
        </command>
        <separator name="start" visible="false"/>
        <separator name="step1" visible="true"/>
        <command commandId="org.scatterbench.ui.synthesis.stabilize" label="Stabilize" mode="FORCE_TEXT" tooltip="Try stabilizers in the design, and match it again"
          icon="icons/stabilize.svg">
          <visibleWhen><reference definitionId="org.scatterbench.ui.isInUse"/></visibleWhen>
        </command>
        <separator name="step2" visible="true"/>
        <command commandId="org.scatterbench.ui.synthesis.match" label="Match" mode="FORCE_TEXT" tooltip="Solve the matching networks again"
          icon="icons/match.svg">
          <visibleWhen><reference definitionId="org.scatterbench.ui.isInUse"/></visibleWhen>
        </command>
        <separator name="step3" visible="true"/>
        <command commandId="org.scatterbench.ui.synthesis.optimise" label="Optimize" mode="FORCE_TEXT" tooltip="Move chosen values to meet the goals"
          icon="icons/optimize.svg">
          <visibleWhen><reference definitionId="org.scatterbench.ui.isInUse"/></visibleWhen>
        </command>
        <separator name="step4" visible="true"/>
        <command commandId="org.scatterbench.ui.synthesis.realize" label="Realize" mode="FORCE_TEXT" tooltip="Turn the design into real parts on a board"
          icon="icons/realize.svg">
          <visibleWhen><reference definitionId="org.scatterbench.ui.isInUse"/></visibleWhen>
        </command>
        <separator name="additions" visible="false"/>
      </toolbar>
    </menuContribution>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.scatterbench.ui.duplicate" class="org.scatterbench.ui.internal.explorer.ProjectHandler">
      <enabledWhen><reference definitionId="org.scatterbench.ui.isDesign"/></enabledWhen>
    </handler>
  </extension>

  <!-- File > Export -->
  <extension point="org.eclipse.ui.commands">
    <command id="org.scatterbench.ui.export.report" name="Report (HTML)…" description="One self-contained page on the design"/>
    <command id="org.scatterbench.ui.export.touchstone" name="Touchstone File…" description="The design as a two-port, with its noise"/>
    <command id="org.scatterbench.ui.export.spice" name="SPICE Subcircuits…" description="The passive networks as SPICE subcircuits"/>
    <command id="org.scatterbench.ui.export.bom" name="Parts List (BOM, CSV)…" description="The parts, for a spreadsheet"/>
    <command id="org.scatterbench.ui.export.kicad" name="KiCad Project…" description="The schematic and the routed board"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.scatterbench.ui.export.report" class="org.scatterbench.ui.internal.export.ExportHandler">
      <enabledWhen><reference definitionId="org.scatterbench.ui.isDesign"/></enabledWhen>
    </handler>
    <handler commandId="org.scatterbench.ui.export.touchstone" class="org.scatterbench.ui.internal.export.ExportHandler">
      <enabledWhen><reference definitionId="org.scatterbench.ui.isDesign"/></enabledWhen>
    </handler>
    <handler commandId="org.scatterbench.ui.export.spice" class="org.scatterbench.ui.internal.export.ExportHandler">
      <enabledWhen><reference definitionId="org.scatterbench.ui.isDesign"/></enabledWhen>
    </handler>
    <handler commandId="org.scatterbench.ui.export.bom" class="org.scatterbench.ui.internal.export.ExportHandler">
      <enabledWhen><reference definitionId="org.scatterbench.ui.isDesign"/></enabledWhen>
    </handler>
    <handler commandId="org.scatterbench.ui.export.kicad" class="org.scatterbench.ui.internal.export.ExportHandler">
      <enabledWhen><reference definitionId="org.scatterbench.ui.isDesign"/></enabledWhen>
    </handler>
  </extension>

  <!-- Compare -->
  <extension point="org.eclipse.ui.commands">
    <command id="org.scatterbench.ui.compare" name="Compare With…" description="Set measured files or other designs beside this file"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.scatterbench.ui.compare" class="org.scatterbench.ui.internal.CompareHandler">
      <enabledWhen>
        <or><reference definitionId="org.scatterbench.ui.isDesign"/><reference definitionId="org.scatterbench.ui.isData"/></or>
      </enabledWhen>
    </handler>
  </extension>
</plugin>
