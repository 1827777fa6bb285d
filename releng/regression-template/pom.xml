<?xml version="1.0" encoding="UTF-8"?>
<!--
  Checks every design below designs/ against its goals and its baseline, in a headless Tycho build:
    mvn verify -Dscatterbench.site=file:/path/to/update-site
  Needs Java 17 and Maven 3.9 or later.
-->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>amplifier-designs</artifactId>
  <version>1.0.0</version>
  <packaging>pom</packaging>

  <properties>
    <designs>${project.basedir}/designs</designs>
    <report>${project.build.directory}/surefire-reports/TEST-designs.xml</report>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-eclipse-plugin</artifactId>
        <version>4.0.13</version>
        <executions>
          <execution>
            <id>check-designs</id>
            <phase>verify</phase>
            <goals><goal>eclipse-run</goal></goals>
            <configuration>
              <repositories>
                <repository><id>scatterbench</id><layout>p2</layout><url>${scatterbench.site}</url></repository>
              </repositories>
              <dependencies>
                <dependency><artifactId>org.scatterbench.core.feature</artifactId><type>eclipse-feature</type></dependency>
              </dependencies>
              <executionEnvironment>JavaSE-17</executionEnvironment>
              <applicationArgs>
                <arg>-application</arg>
                <arg>org.scatterbench.cli.application</arg>
                <arg>check</arg>
                <arg>${designs}</arg>
                <arg>--junit</arg>
                <arg>${report}</arg>
              </applicationArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
