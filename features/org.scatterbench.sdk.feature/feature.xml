<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.scatterbench.sdk.feature" label="Scatterbench SDK" version="1.0.0.qualifier" provider-name="Scatterbench">
  <description>The bundles that hold the plug-in API, for a target platform.</description>

  <requires>
    <import plugin="org.apache.commons.math3"/>
    <import plugin="org.osgi.service.component.annotations"/>
  </requires>

  <plugin id="org.scatterbench.analysis" version="0.0.0"/>
  <plugin id="org.scatterbench.core" version="0.0.0"/>
</feature>
