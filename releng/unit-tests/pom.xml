<?xml version="1.0" encoding="UTF-8"?>
<!-- Compiles the src_test folders of all bundles and runs them in one JVM, on the bundles of the product. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.scatterbench</groupId>
    <artifactId>releng</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.scatterbench.unittests</artifactId>
  <packaging>eclipse-plugin</packaging>

  <dependencies>
    <dependency><groupId>org.junit.jupiter</groupId><artifactId>junit-jupiter</artifactId><version>5.14.1</version><scope>test</scope></dependency>
    <dependency><groupId>org.assertj</groupId><artifactId>assertj-core</artifactId><version>3.27.7</version><scope>test</scope></dependency>
    <dependency><groupId>net.jqwik</groupId><artifactId>jqwik</artifactId><version>1.9.3</version><scope>test</scope></dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <configuration>
          <dependency-resolution>
            <extraRequirements>
              <requirement><type>eclipse-feature</type><id>org.scatterbench.product.feature</id><versionRange>0.0.0</versionRange></requirement>
            </extraRequirements>
          </dependency-resolution>
        </configuration>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-compiler-plugin</artifactId>
        <version>${tycho.version}</version>
        <executions>
          <execution><id>default-testCompile</id><phase>none</phase></execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>test-resources</id>
            <phase>process-test-resources</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <delete dir="target/test-classes"/>
                <copy todir="target/test-classes" includeEmptyDirs="false">
                  <fileset dir="${root.dir}/bundles" includes="*/src_test/**" excludes="**/*.java"/>
                  <cutdirsmapper dirs="2"/>
                </copy>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>unit-tests</id>
            <goals><goal>testCompile</goal></goals>
            <configuration>
              <compileSourceRoots><root>${root.dir}</root></compileSourceRoots>
              <testIncludes>
                <include>bundles/*/src_test/**/*.java</include>
                <include>releng/test-support/src/**/*.java</include>
                <include>releng/unit-tests/src_test/**/*.java</include>
              </testIncludes>
              <useIncrementalCompilation>false</useIncrementalCompilation>
              <proc>none</proc>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>unit-tests</id>
            <goals><goal>test</goal></goals>
            <configuration>
              <failIfNoTests>true</failIfNoTests>
              <useModulePath>false</useModulePath>
              <!-- Less inlining, as in the launcher: compiling the simulator would take longer than the searches. -->
              <argLine>-XX:+UseParallelGC -XX:FreqInlineSize=50 -XX:InlineSmallCode=500</argLine>
              <systemPropertyVariables>
                <jqwik.reporting.onlyFailures>true</jqwik.reporting.onlyFailures>
              </systemPropertyVariables>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
