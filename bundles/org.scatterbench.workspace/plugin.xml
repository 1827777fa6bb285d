<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="nature" name="Scatterbench project" point="org.eclipse.core.resources.natures">
    <runtime><run class="org.scatterbench.workspace.internal.DesignNature"/></runtime>
    <builder id="org.scatterbench.workspace.builder"/>
  </extension>
  <extension id="builder" name="Design checks" point="org.eclipse.core.resources.builders">
    <builder hasNature="true" callOnEmptyDelta="true"><run class="org.scatterbench.workspace.internal.DesignBuilder"/></builder>
  </extension>
  <extension id="problem" name="Design problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <attribute name="goal"/>
    <attribute name="element"/>
    <attribute name="frequencyHz"/>
    <persistent value="true"/>
  </extension>
</plugin>
