<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.scatterbench</groupId>
    <artifactId>scatterbench</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>releng</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>product</module>
  </modules>

  <profiles>
    <profile>
      <id>full</id>
      <activation><property><name>!quick</name></property></activation>
      <modules>
        <module>ui-harness</module>
        <module>unit-tests</module>
        <module>sdk</module>
        <module>product-tests</module>
      </modules>
    </profile>
  </profiles>
</project>
