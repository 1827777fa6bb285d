<?xml version="1.0" encoding="UTF-8"?>
<!--
  Tycho's UI test harness insists on a bundle of this name. The real one would bring the IDE's views
  and menus into the tests, so this empty one stands in. It is not part of the product.
-->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.scatterbench</groupId>
    <artifactId>releng</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.eclipse.ui.ide.application</artifactId>
  <packaging>eclipse-plugin</packaging>
</project>
