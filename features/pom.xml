<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.scatterbench</groupId>
    <artifactId>scatterbench</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>features</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>org.scatterbench.core.feature</module>
    <module>org.scatterbench.workbench.feature</module>
    <module>org.scatterbench.product.feature</module>
    <module>org.scatterbench.sdk.feature</module>
  </modules>
</project>
