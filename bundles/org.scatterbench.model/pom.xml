<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.scatterbench</groupId>
    <artifactId>bundles</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.scatterbench.model</artifactId>
  <packaging>eclipse-plugin</packaging>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>generate-model</id>
            <phase>generate-sources</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <!-- Generated in a scratch folder, since EMF also writes a manifest and plugin.xml. -->
                <delete dir="target/emf"/>
                <java sourcefile="${root.dir}/releng/emf/GenerateModel.java" fork="true" failonerror="true"
                    classpathref="maven.plugin.classpath">
                  <jvmarg value="-XX:TieredStopAtLevel=1"/>
                  <arg file="model/design.genmodel"/>
                  <arg file="target/emf"/>
                </java>
                <sync todir="src-gen"><fileset dir="target/emf/src-gen"/></sync>
                <!-- The item providers look up their labels and icons at the root of the bundle. -->
                <copy todir="target/classes"><fileset dir="target/emf" includes="plugin.properties,icons/**"/></copy>
              </target>
            </configuration>
          </execution>
        </executions>
        <!-- The EMF POMs use open version ranges, hence the exclusions. -->
        <dependencies>
          <dependency>
            <groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.codegen.ecore</artifactId><version>2.46.0</version>
            <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
          </dependency>
          <dependency>
            <groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.codegen</artifactId><version>2.28.0</version>
            <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
          </dependency>
          <dependency>
            <groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.common</artifactId><version>2.47.0</version>
            <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
          </dependency>
          <dependency>
            <groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.ecore</artifactId><version>2.44.0</version>
            <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
          </dependency>
          <dependency>
            <groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.ecore.xmi</artifactId><version>2.41.0</version>
            <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
          </dependency>
          <dependency>
            <groupId>org.eclipse.jdt</groupId><artifactId>org.eclipse.jdt.core</artifactId><version>3.44.0</version>
          </dependency>
        </dependencies>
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
                  <target><copy todir="."><fileset dir="target/emf" includes="plugin.properties,icons/**"/></copy></target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
