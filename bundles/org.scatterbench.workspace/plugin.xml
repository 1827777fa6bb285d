<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension id="nature" name="Scatterbench project" point="org.eclipse.core.resources.natures">
    <runtime><run class="org.scatterbench.workspace.internal.DesignNature"/></runtime>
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
