<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.extension_parser">
    <parser type="amp" class="org.scatterbench.design.store.DesignResourceFactory"/>
  </extension>
</plugin>
