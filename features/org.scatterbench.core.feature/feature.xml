<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.scatterbench.core.feature" label="Scatterbench Core" version="1.0.0.qualifier" provider-name="Scatterbench">
  <description>The command line: everything that needs no display. The launcher starts a command with exactly these bundles.</description>

  <!-- Imported, since a plugin entry would pin the version. The manifests give the ranges. -->
  <requires>
    <import plugin="com.fasterxml.jackson.core.jackson-core"/>
    <import plugin="com.google.guava"/>
    <import plugin="com.google.guava.failureaccess"/>
    <import plugin="com.sun.jna"/>
    <import plugin="org.apache.commons.math3"/>
    <import plugin="org.apache.felix.scr"/>
    <import plugin="org.eclipse.elk.alg.common"/>
    <import plugin="org.eclipse.elk.alg.layered"/>
    <import plugin="org.eclipse.elk.core"/>
    <import plugin="org.eclipse.elk.graph"/>
    <import plugin="org.eclipse.emf.common"/>
    <import plugin="org.eclipse.emf.ecore"/>
    <import plugin="org.eclipse.emf.ecore.xmi"/>
    <import plugin="org.eclipse.emf.edit"/>
    <import plugin="org.eclipse.equinox.app"/>
    <import plugin="org.eclipse.equinox.common"/>
    <import plugin="org.eclipse.equinox.registry"/>
    <import plugin="org.eclipse.osgi"/>
    <import plugin="org.eclipse.xtext.xbase.lib"/>
    <import plugin="org.osgi.service.component"/>
    <import plugin="org.osgi.util.function"/>
    <import plugin="org.osgi.util.promise"/>
    <import plugin="picocli"/>
    <import plugin="wrapped.ch.randelshofer.fastdoubleparser"/>
  </requires>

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
  <plugin id="org.scatterbench.formats" version="0.0.0"/>
  <plugin id="org.scatterbench.matching" version="0.0.0"/>
  <plugin id="org.scatterbench.model" version="0.0.0"/>
  <plugin id="org.scatterbench.report" version="0.0.0"/>
  <plugin id="org.scatterbench.synthesis" version="0.0.0"/>
  <plugin id="org.scatterbench.touchstone" version="0.0.0"/>
</feature>
