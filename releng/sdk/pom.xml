<?xml version="1.0" encoding="UTF-8"?>
<!-- What the author of a plug-in needs: the API as jars, sources and Javadoc, and the templates. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.scatterbench</groupId>
    <artifactId>releng</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>scatterbench-sdk</artifactId>
  <packaging>pom</packaging>

  <dependencies>
    <dependency><groupId>org.scatterbench</groupId><artifactId>org.scatterbench.core</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.scatterbench</groupId><artifactId>org.scatterbench.analysis</artifactId><version>${project.version}</version></dependency>
    <dependency><groupId>org.apache.commons</groupId><artifactId>commons-math3</artifactId><version>3.6.1</version></dependency>
    <dependency><groupId>org.eclipse.jdt</groupId><artifactId>org.eclipse.jdt.annotation</artifactId><version>2.4.100</version></dependency>
    <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.osgi</artifactId><version>3.24.0</version></dependency>
    <dependency>
      <groupId>org.osgi</groupId><artifactId>org.osgi.service.component.annotations</artifactId><version>1.5.1</version>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>sdk</id>
            <phase>package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <property name="sdk" location="target/scatterbench-sdk"/>
                <property name="bundles" location="${root.dir}/bundles"/>
                <delete dir="${sdk}"/>
                <copy file="${org.scatterbench:org.scatterbench.core:jar}" tofile="${sdk}/lib/org.scatterbench.core.jar"/>
                <copy file="${org.scatterbench:org.scatterbench.analysis:jar}" tofile="${sdk}/lib/org.scatterbench.analysis.jar"/>
                <!-- With these, lib is a whole target platform for PDE. -->
                <copy todir="${sdk}/lib" flatten="true">
                  <file file="${org.apache.commons:commons-math3:jar}"/>
                  <file file="${org.eclipse.platform:org.eclipse.osgi:jar}"/>
                  <file file="${org.osgi:org.osgi.service.component.annotations:jar}"/>
                </copy>
                <copy todir="${sdk}/lib">
                  <fileset dir="${bundles}" includes="*.core/target/*-sources.jar,*.analysis/target/*-sources.jar"/>
                  <regexpmapper from="^([^/]*)/" to="\1.source.jar" handledirsep="true"/>
                </copy>
                <!-- In the checkout its dot files start with _, so that the IDE does not import it without its source. -->
                <copy todir="${sdk}/plugin-template-pde">
                  <fileset dir="${root.dir}/releng/plugin-template-pde"/>
                  <firstmatchmapper><globmapper from="_*" to=".*"/><identitymapper/></firstmatchmapper>
                </copy>
                <copy todir="${sdk}/plugin-template-pde/src">
                  <fileset dir="${root.dir}/releng/plugin-template/src/main/java"/>
                </copy>
                <copy todir="${sdk}/src">
                  <fileset dir="${bundles}/org.scatterbench.analysis/src" includes="org/scatterbench/analysis/*"/>
                  <fileset dir="${bundles}/org.scatterbench.core/src"
                      includes="org/scatterbench/core/*,**/network/*,**/quantity/*,**/twoport/*"/>
                </copy>
                <javadoc destdir="${sdk}/javadoc" sourcepath="${sdk}/src" packagenames="org.scatterbench.*"
                    classpathref="maven.compile.classpath" encoding="UTF-8" windowtitle="Scatterbench API" failonerror="true">
                  <arg line="-quiet -Xdoclint:none -J-XX:TieredStopAtLevel=1"/>
                  <tag name="noimplement" description="Not to be implemented by plug-ins:"/>
                </javadoc>
                <copy todir="${sdk}">
                  <fileset dir="${root.dir}/releng" includes="plugin-template/**,regression-template/**" excludes="*/target/**"/>
                  <fileset dir="${root.dir}/docs" includes="plugins.md,regression-build.md"/>
                  <fileset dir="${root.dir}" includes="THIRD-PARTY.md"/>
                </copy>
                <zip destfile="target/scatterbench-sdk.zip" basedir="target" includes="scatterbench-sdk/**"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
