<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.scatterbench.core.feature" label="Scatterbench Core" version="1.0.0.qualifier" provider-name="Scatterbench">
  <description>The command line: everything that needs no display. The launcher starts a command with exactly these bundles.</description>

  <plugin id="org.scatterbench.analysis" version="0.0.0"/>
  <plugin id="org.scatterbench.analysis.conversion" version="0.0.0"/>
  <plugin id="org.scatterbench.analysis.flowgraph" version="0.0.0"/>
  <plugin id="org.scatterbench.analysis.gain" version="0.0.0"/>
  <plugin id="org.scatterbench.analysis.noise" version="0.0.0"/>
  <plugin id="org.scatterbench.analysis.stability" version="0.0.0"/>
  <plugin id="org.scatterbench.chart" version="0.0.0"/>
  <plugin id="org.scatterbench.cli" version="0.0.0"/>
  <plugin id="org.scatterbench.core" version="0.0.0"/>
  <plugin id="org.scatterbench.design" version="0.0.0"/>
  <plugin id="org.scatterbench.launcher" version="0.0.0"/>
  <plugin id="org.scatterbench.formats" version="0.0.0"/>
  <plugin id="org.scatterbench.matching" version="0.0.0"/>
  <plugin id="org.scatterbench.model" version="0.0.0"/>
  <plugin id="org.scatterbench.report" version="0.0.0"/>
  <plugin id="org.scatterbench.synthesis" version="0.0.0"/>
  <plugin id="org.scatterbench.touchstone" version="0.0.0"/>

  <!-- Libraries and the OSGi runtime. -->
  <plugin id="com.fasterxml.jackson.core.jackson-core" version="0.0.0"/>
  <plugin id="com.google.guava" version="0.0.0"/>
  <plugin id="com.google.guava.failureaccess" version="0.0.0"/>
  <plugin id="org.apache.commons.math3" version="0.0.0"/>
  <plugin id="org.apache.felix.scr" version="0.0.0"/>
  <plugin id="org.eclipse.elk.alg.common" version="0.0.0"/>
  <plugin id="org.eclipse.elk.alg.layered" version="0.0.0"/>
  <plugin id="org.eclipse.elk.core" version="0.0.0"/>
  <plugin id="org.eclipse.elk.graph" version="0.0.0"/>
  <plugin id="org.eclipse.emf.common" version="0.0.0"/>
  <plugin id="org.eclipse.emf.ecore" version="0.0.0"/>
  <plugin id="org.eclipse.emf.ecore.xmi" version="0.0.0"/>
  <plugin id="org.eclipse.emf.edit" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.app" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.common" version="0.0.0"/>
  <plugin id="org.eclipse.equinox.registry" version="0.0.0"/>
  <plugin id="org.eclipse.osgi" version="0.0.0"/>
  <plugin id="org.eclipse.xtext.xbase.lib" version="0.0.0"/>
  <plugin id="org.osgi.service.component" version="0.0.0"/>
  <plugin id="org.osgi.util.function" version="0.0.0"/>
  <plugin id="org.osgi.util.promise" version="0.0.0"/>
  <plugin id="picocli" version="0.0.0"/>
  <plugin id="wrapped.ch.randelshofer.fastdoubleparser" version="0.0.0"/>
</feature>
