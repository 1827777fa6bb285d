<?xml version="1.0" encoding="UTF-8"?>
<!-- Drives the real workbench. Without a display these tests fail; ./run-tests provides one. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.scatterbench</groupId>
    <artifactId>bundles</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.scatterbench.ui.tests</artifactId>
  <packaging>eclipse-test-plugin</packaging>

  <properties>
    <ui.jvm>-XX:TieredStopAtLevel=1</ui.jvm>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <extraRequirements>
              <requirement><type>eclipse-feature</type><id>org.scatterbench.product.feature</id><versionRange>0.0.0</versionRange></requirement>
              <requirement><type>eclipse-plugin</type><id>org.eclipse.ui.ide.application</id><versionRange>0.0.0</versionRange></requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <configuration>
          <!-- No null analysis on tests. -->
          <compilerArgs combine.self="override"/>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-surefire-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <useUIHarness>true</useUIHarness>
          <useUIThread>true</useUIThread>
          <product>org.scatterbench.ui.product</product>
          <application>org.scatterbench.ui.application</application>
          <failIfNoTests>true</failIfNoTests>
          <forkedProcessTimeoutInSeconds>600</forkedProcessTimeoutInSeconds>
          <argLine>${ui.jvm}</argLine>
          <systemProperties>
            <user.home>${project.build.directory}/work/home</user.home>
          </systemProperties>
          <environmentVariables>
            <SCATTERBENCH_PLUGINS>${project.build.directory}/work/plugins</SCATTERBENCH_PLUGINS>
          </environmentVariables>
          <bundleStartLevel>
            <bundle><id>org.eclipse.equinox.event</id><level>2</level><autoStart>true</autoStart></bundle>
          </bundleStartLevel>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
