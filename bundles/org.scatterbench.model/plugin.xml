<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.emf.ecore.generated_package">
    <package uri="urn:scatterbench:design" class="org.scatterbench.model.design.StoredDesignPackage" genModel="model/design.genmodel"/>
  </extension>
</plugin>
