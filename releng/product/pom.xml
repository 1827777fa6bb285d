<?xml version="1.0" encoding="UTF-8"?>
<!-- The update site (target/repository) and the packages for each platform (target/products). -->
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
    <!-- For the .exe and the installers. The Unix start script has the same, and says why. -->
    <window.java.options>-XX:+IgnoreUnrecognizedVMOptions -XX:+UnlockDiagnosticVMOptions -XX:Tier4InvocationThreshold=40000 -XX:Tier4MinInvocationThreshold=3000 -XX:Tier4CompileThreshold=80000 -XX:Tier4BackEdgeThreshold=150000 -XX:-C1ProfileBranches -XX:-C1ProfileCalls -XX:-C1ProfileVirtualCalls -XX:-C1ProfileInlinedCalls -XX:-C1ProfileCheckcasts</window.java.options>
  </properties>

  <build>
    <plugins>
      <plugin>
        <groupId>org.eclipse.tycho</groupId>
        <artifactId>tycho-p2-repository-plugin</artifactId>
        <version>${tycho.version}</version>
        <configuration>
          <includeAllDependencies>true</includeAllDependencies>
          <includeAllSources>true</includeAllSources>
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
          <parallel>true</parallel>
        </configuration>
        <executions>
          <execution>
            <id>products</id>
            <goals><goal>materialize-products</goal></goals>
          </execution>
        </executions>
      </plugin>
      <!-- Named here so that the profiles' steps come after the one above. -->
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <id>full</id>
      <activation><property><name>!quick</name></property></activation>
      <build>
        <plugins>
          <!-- Not scatterbench.exe, which a console would run in place of scatterbench.cmd. -->
          <plugin>
            <groupId>com.akathist.maven.plugins.launch4j</groupId>
            <artifactId>launch4j-maven-plugin</artifactId>
            <version>2.5.2</version>
            <executions>
              <execution>
                <phase>prepare-package</phase>
                <goals><goal>launch4j</goal></goals>
                <configuration>
                  <headerType>gui</headerType>
                  <outfile>${project.build.directory}/Scatterbench Workbench.exe</outfile>
                  <dontWrapJar>true</dontWrapJar>
                  <jar>lib/launcher.jar</jar>
                  <icon>${root.dir}/releng/packaging/windows/scatterbench.ico</icon>
                  <errTitle>Scatterbench</errTitle>
                  <downloadUrl>https://adoptium.net</downloadUrl>
                  <jre>
                    <path>jre;%JAVA_HOME%;%PATH%</path>
                    <minVersion>17</minVersion>
                    <requires64Bit>true</requires64Bit>
                    <opts>
                      <opt>-Dscatterbench.desktop=true</opt>
                      <opt>${window.java.options}</opt>
                      <opt>--enable-native-access=ALL-UNNAMED</opt>
                      <opt>--sun-misc-unsafe-memory-access=allow</opt>
                    </opts>
                  </jre>
                  <messages>
                    <jreNotFoundErr>Scatterbench needs Java. It is free, from https://adoptium.net. Install at least version</jreNotFoundErr>
                    <jreVersionErr>Scatterbench needs Java. It is free, from https://adoptium.net. Install at least version</jreVersionErr>
                  </messages>
                  <disableVersionInfoDefaults>true</disableVersionInfoDefaults>
                </configuration>
              </execution>
            </executions>
          </plugin>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <executions>
              <execution>
                <id>packages</id>
                <phase>package</phase>
                <goals><goal>run</goal></goals>
                <configuration>
                  <target><ant antfile="${root.dir}/releng/packaging/build.xml" target="packages"/></target>
                </configuration>
              </execution>
            </executions>
            <dependencies>
              <dependency><groupId>org.vafer</groupId><artifactId>jdeb</artifactId><version>1.14</version></dependency>
            </dependencies>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- Launch4j's linker exists only for x86, so a build on Arm leaves the .exe out. -->
    <profile>
      <id>arm</id>
      <activation><os><arch>aarch64</arch></os></activation>
      <properties>
        <launch4j.skip>true</launch4j.skip>
      </properties>
    </profile>
    <profile>
      <id>installer</id>
      <activation><property><name>installer</name></property></activation>
      <build>
        <plugins>
          <plugin>
            <artifactId>maven-antrun-plugin</artifactId>
            <executions>
              <execution>
                <id>installer</id>
                <phase>package</phase>
                <goals><goal>run</goal></goals>
                <configuration>
                  <target><ant antfile="${root.dir}/releng/packaging/build.xml" target="installer"/></target>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
    <!-- Packs nothing, and leaves the archives of a full build where they are. -->
    <profile>
      <id>quick</id>
      <activation><property><name>quick</name></property></activation>
      <build>
        <directory>${root.dir}/target/product</directory>
      </build>
    </profile>
  </profiles>
</project>
