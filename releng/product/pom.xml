<?xml version="1.0" encoding="UTF-8"?>
<!-- The update site (target/repository) and an archive for each platform (target/products). -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.scatterbench</groupId>
    <artifactId>releng</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>scatterbench-site</artifactId>
  <packaging>eclipse-repository</packaging>

  <properties>
    <archives.phase>package</archives.phase>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <includeAllDependencies>true</includeAllDependencies>
          <xzCompress>false</xzCompress>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-director-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <products>
            <product>
              <id>scatterbench</id>
              <rootFolder>scatterbench</rootFolder>
              <rootFolders><macosx>Scatterbench.app</macosx></rootFolders>
            </product>
          </products>
          <formats>
            <linux>tar.gz</linux>
            <macosx>tar.gz</macosx>
          </formats>
          <parallel>true</parallel>
          <storeCreationTime>false</storeCreationTime>
        </configuration>
        <executions>
          <execution>
            <id>products</id>
            <goals><goal>materialize-products</goal></goals>
          </execution>
          <execution>
            <id>archives</id>
            <phase>${archives.phase}</phase>
            <goals><goal>archive-products</goal></goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- Packs nothing, and leaves the archives of a full build where they are. -->
    <profile>
      <id>quick</id>
      <activation><property><name>quick</name></property></activation>
      <properties>
        <archives.phase>none</archives.phase>
      </properties>
      <build>
        <directory>${root.dir}/target/product</directory>
      </build>
    </profile>
  </profiles>
</project>
