<?xml version="1.0" encoding="UTF-8"?>
<site>
  <category-def name="scatterbench" label="Scatterbench"/>
  <feature id="org.scatterbench.core.feature"><category name="scatterbench"/></feature>
  <feature id="org.scatterbench.workbench.feature"><category name="scatterbench"/></feature>
  <feature id="org.scatterbench.sdk.feature"><category name="scatterbench"/></feature>
</site>
