<?xml version="1.0" encoding="UTF-8"?>
<!-- Carries the examples and the manual of the checkout into the workbench. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.scatterbench</groupId>
    <artifactId>bundles</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.scatterbench.examples</artifactId>
  <packaging>eclipse-plugin</packaging>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-packaging-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <additionalFileSets>
            <fileSet>
              <directory>${root.dir}</directory>
              <includes>
                <include>examples/**</include>
                <include>README.md</include>
                <include>docs/**</include>
              </includes>
            </fileSet>
          </additionalFileSets>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- The Eclipse IDE runs a bundle from its folder, so what Maven adds to the jar must lie there. -->
    <profile>
      <id>ide</id>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <executions>
              <execution>
                <id>ide</id>
                <phase>generate-sources</phase>
                <goals><goal>run</goal></goals>
                <configuration>
                  <target>
                    <sync todir="examples"><fileset dir="${root.dir}/examples"/></sync>
                    <sync todir="docs"><fileset dir="${root.dir}/docs"/></sync>
                    <copy todir="." file="${root.dir}/README.md"/>
                  </target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
