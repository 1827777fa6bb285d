<?xml version="1.0" encoding="UTF-8"?>
<mime-info xmlns="http://www.freedesktop.org/standards/shared-mime-info">
  <mime-type type="application/x-scatterbench-design">
    <comment>Scatterbench design</comment>
    <sub-class-of type="application/xml"/>
    <icon name="scatterbench"/>
    <glob pattern="*.amp"/>
  </mime-type>
  <mime-type type="application/x-scatterbench-flow-graph">
    <comment>Signal flow graph</comment>
    <sub-class-of type="text/plain"/>
    <icon name="scatterbench"/>
    <glob pattern="*.sfg"/>
  </mime-type>
  <!-- Not *.ts, which is video or TypeScript to most desktops. -->
  <mime-type type="application/x-touchstone">
    <comment>Touchstone network data</comment>
    <sub-class-of type="text/plain"/>
    <icon name="scatterbench"/>
    <glob pattern="*.s[1-9n]p"/>
    <glob pattern="*.s[1-9][0-9]p"/>
  </mime-type>
</mime-info>
