<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension-point id="steps" name="Amplifier wizard routes and steps" schema="schema/steps.exsd"/>

  <extension point="org.scatterbench.ui.wizards.steps">
    <route id="textbook" order="10" name="Step by step, at one frequency"
        description="Stabilize, choose gain and noise on the Smith chart, and match."/>
    <step order="100" class="org.scatterbench.ui.wizards.internal.DeviceStep"/>
    <step order="200" route="textbook" class="org.scatterbench.ui.wizards.internal.StabilityStep"/>
    <step order="300" route="textbook" class="org.scatterbench.ui.wizards.internal.MethodStep"/>
    <step order="400" route="textbook" class="org.scatterbench.ui.wizards.internal.UnilateralStep"/>
    <step order="410" route="textbook" class="org.scatterbench.ui.wizards.internal.BilateralStep"/>
    <step order="500" route="textbook" class="org.scatterbench.ui.wizards.internal.NoiseStep"/>
    <step order="600" route="textbook" class="org.scatterbench.ui.wizards.internal.MatchingStep"/>
    <step order="900" class="org.scatterbench.ui.wizards.internal.ReviewStep"/>
  </extension>

  <extension point="org.eclipse.ui.commands">
    <command id="org.scatterbench.ui.designAmplifier" name="Design an Amplifier"
        description="Design a matched amplifier from a transistor's S-parameters"
        defaultHandler="org.scatterbench.ui.wizards.internal.DesignAmplifierHandler"/>
  </extension>
</plugin>
