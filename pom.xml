<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>org.scatterbench</groupId>
  <artifactId>scatterbench</artifactId>
  <version>1.0.0-SNAPSHOT</version>
  <packaging>pom</packaging>
  <description>A workbench for designing RF amplifiers from S-parameters.</description>

  <properties>
    <!-- Keep equal to the version in .mvn/extensions.xml. -->
    <tycho.version>4.0.13</tycho.version>
    <formatter.version>1.28.0</formatter.version>
    <root.dir>${maven.multiModuleProjectDirectory}</root.dir>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <maven.compiler.release>17</maven.compiler.release>
  </properties>

  <modules>
    <module>bundles</module>
    <module>features</module>
    <module>releng</module>
  </modules>

  <!--
    Tycho mirrors target bundles into the Maven model, where Maven then follows their POMs.
    These entries (same versions as in the target) close the version ranges in those POMs.
  -->
  <dependencyManagement>
    <dependencies>
      <dependency><groupId>com.google.guava</groupId><artifactId>guava</artifactId><version>33.5.0-jre</version></dependency>
      <dependency><groupId>org.bouncycastle</groupId><artifactId>bcprov-jdk18on</artifactId><version>1.82</version></dependency>
      <dependency><groupId>org.bouncycastle</groupId><artifactId>bcutil-jdk18on</artifactId><version>1.82</version></dependency>
      <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.ecore</artifactId><version>2.44.0</version></dependency>
      <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.ecore.change</artifactId><version>2.18.0</version></dependency>
      <dependency><groupId>org.eclipse.emf</groupId><artifactId>org.eclipse.emf.ecore.xmi</artifactId><version>2.41.0</version></dependency>
      <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.core.databinding</artifactId><version>1.13.700</version></dependency>
      <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.core.databinding.property</artifactId><version>1.10.500</version></dependency>
      <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.core.resources</artifactId><version>3.23.100</version></dependency>
      <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.core.runtime</artifactId><version>3.34.100</version></dependency>
      <dependency><groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.swt</artifactId><version>3.132.0</version></dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin><artifactId>maven-antrun-plugin</artifactId><version>3.2.0</version></plugin>
        <plugin><artifactId>maven-compiler-plugin</artifactId><version>3.14.1</version></plugin>
        <plugin><artifactId>maven-surefire-plugin</artifactId><version>3.5.4</version></plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-maven-plugin</artifactId>
        <version>${tycho.version}</version>
        <extensions>true</extensions>
      </plugin>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>target-platform-configuration</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <target>
            <file>${root.dir}/targetplatform/scatterbench.target</file>
          </target>
          <executionEnvironment>JavaSE-17</executionEnvironment>
        </configuration>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <!-- -Dquick leaves this out, and builds only this platform's product: no lint and no tests. -->
    <profile>
      <id>full</id>
      <activation><property><name>!quick</name></property></activation>
      <build>
        <plugins>
          <plugin>
            <groupId>org.eclipse.tycho</groupId>
            <artifactId>target-platform-configuration</artifactId>
            <configuration>
              <environments>
                <environment><os>linux</os><ws>gtk</ws><arch>x86_64</arch></environment>
                <environment><os>linux</os><ws>gtk</ws><arch>aarch64</arch></environment>
                <environment><os>win32</os><ws>win32</ws><arch>x86_64</arch></environment>
                <environment><os>macosx</os><ws>cocoa</ws><arch>aarch64</arch></environment>
                <environment><os>macosx</os><ws>cocoa</ws><arch>x86_64</arch></environment>
              </environments>
            </configuration>
          </plugin>
          <!-- Both linters run once, from here, over all hand-written Java. -->
          <plugin>
            <groupId>com.diffplug.spotless</groupId>
            <artifactId>spotless-maven-plugin</artifactId>
            <version>3.11.0</version>
            <inherited>false</inherited>
            <configuration>
              <java>
                <includes>
                  <include>bundles/**/*.java</include>
                  <include>releng/**/*.java</include>
                </includes>
                <excludes>
                  <exclude>**/src-gen/**</exclude>
                  <exclude>**/target/**</exclude>
                </excludes>
                <googleJavaFormat><version>${formatter.version}</version></googleJavaFormat>
              </java>
            </configuration>
            <executions>
              <execution><goals><goal>check</goal></goals></execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-checkstyle-plugin</artifactId>
            <version>3.6.0</version>
            <inherited>false</inherited>
            <configuration>
              <configLocation>releng/checkstyle.xml</configLocation>
              <sourceDirectories>
                <sourceDirectory>bundles</sourceDirectory>
                <sourceDirectory>releng</sourceDirectory>
              </sourceDirectories>
              <excludes>**/src-gen/**,**/target/**</excludes>
            </configuration>
            <executions>
              <execution><goals><goal>check</goal></goals></execution>
            </executions>
            <dependencies>
              <dependency><groupId>com.puppycrawl.tools</groupId><artifactId>checkstyle</artifactId><version>12.3.1</version></dependency>
            </dependencies>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- No release of google-java-format runs on both Java 17 and Java 25. -->
    <profile>
      <id>java-25</id>
      <activation><jdk>[25,)</jdk></activation>
      <properties>
        <formatter.version>1.30.0</formatter.version>
      </properties>
    </profile>
  </profiles>
</project>
