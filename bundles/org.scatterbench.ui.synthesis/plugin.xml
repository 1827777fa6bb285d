<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension point="org.scatterbench.ui.wizards.steps">
    <route id="specification" order="20" name="From a specification" library="true"
        description="Search for a stable circuit of standard parts that meets goals over a band."/>
    <step order="200" route="specification"
        class="org.scatterbench.ui.synthesis.internal.SpecificationStep"/>
    <step order="300" route="specification"
        class="org.scatterbench.ui.synthesis.internal.SearchStep"/>
  </extension>

  <extension point="org.scatterbench.ui.editors.designPages">
    <page id="org.scatterbench.ui.synthesis.yield" name="Yield"
        class="org.scatterbench.ui.synthesis.internal.YieldPage"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.scatterbench.ui.synthesis.stabilize" name="Stabilize…" description="Try stabilizers in the design, and match it again"/>
    <command id="org.scatterbench.ui.synthesis.match" name="Match…" description="Solve the matching networks again"/>
    <command id="org.scatterbench.ui.synthesis.optimise" name="Optimize…"
        description="Move chosen values to meet the goals"/>
    <command id="org.scatterbench.ui.synthesis.realize" name="Realize…"
        description="Turn the design into real parts on a board, with DC blocks and feeds"/>
    <command id="org.scatterbench.ui.synthesis.bias" name="Bias…"
        description="Design the bias circuit for a supply"/>
    <command id="org.scatterbench.ui.synthesis.screen" name="Screen Devices…"
        description="Rank a folder of devices by gain, noise and stability"
        defaultHandler="org.scatterbench.ui.synthesis.internal.ScreenHandler"/>
  </extension>

  <extension point="org.eclipse.ui.handlers">
    <handler commandId="org.scatterbench.ui.synthesis.stabilize" class="org.scatterbench.ui.synthesis.internal.ReworkHandler">
      <enabledWhen>
        <reference definitionId="org.scatterbench.ui.isDesign"/>
      </enabledWhen>
    </handler>
    <handler commandId="org.scatterbench.ui.synthesis.match" class="org.scatterbench.ui.synthesis.internal.ReworkHandler">
      <enabledWhen>
        <reference definitionId="org.scatterbench.ui.isDesign"/>
      </enabledWhen>
    </handler>
    <handler commandId="org.scatterbench.ui.synthesis.optimise"
        class="org.scatterbench.ui.synthesis.internal.OptimizeHandler">
      <enabledWhen>
        <reference definitionId="org.scatterbench.ui.isDesign"/>
      </enabledWhen>
    </handler>
    <handler commandId="org.scatterbench.ui.synthesis.realize"
        class="org.scatterbench.ui.synthesis.internal.RealizeHandler">
      <enabledWhen>
        <reference definitionId="org.scatterbench.ui.isDesign"/>
      </enabledWhen>
    </handler>
    <handler commandId="org.scatterbench.ui.synthesis.bias"
        class="org.scatterbench.ui.synthesis.internal.BiasHandler">
      <enabledWhen>
        <reference definitionId="org.scatterbench.ui.isDesign"/>
      </enabledWhen>
    </handler>
  </extension>

  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.scatterbench.ui.menu.design?after=start">
      <command commandId="org.scatterbench.ui.synthesis.screen" mnemonic="c"/>
    </menuContribution>
    <menuContribution locationURI="menu:org.scatterbench.ui.menu.design?after=edit">
      <command commandId="org.scatterbench.ui.synthesis.stabilize" mnemonic="S" icon="platform:/plugin/org.scatterbench.ui/icons/stabilize.svg"/>
      <command commandId="org.scatterbench.ui.synthesis.match" mnemonic="M" icon="platform:/plugin/org.scatterbench.ui/icons/match.svg"/>
      <command commandId="org.scatterbench.ui.synthesis.optimise" mnemonic="O" icon="platform:/plugin/org.scatterbench.ui/icons/optimize.svg"/>
      <command commandId="org.scatterbench.ui.synthesis.realize" mnemonic="R" icon="platform:/plugin/org.scatterbench.ui/icons/realize.svg"/>
      <command commandId="org.scatterbench.ui.synthesis.bias" mnemonic="i"/>
    </menuContribution>
  </extension>
</plugin>
