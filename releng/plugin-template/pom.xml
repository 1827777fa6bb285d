<?xml version="1.0" encoding="UTF-8"?>
<!-- A Scatterbench plug-in. Build it with: mvn package -Dsdk=/path/to/scatterbench-sdk -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <!-- This becomes the plug-in's id. -->
  <artifactId>com.example.mismatch</artifactId>
  <version>1.0.0</version>
  <name>Load mismatch</name>

  <properties>
    <!-- The unpacked SDK, as an absolute path. Inside the SDK, this default is right. -->
    <sdk>${project.basedir}/..</sdk>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.scatterbench</groupId><artifactId>org.scatterbench.analysis</artifactId><version>1.0.0</version>
      <scope>system</scope><systemPath>${sdk}/lib/org.scatterbench.analysis.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>org.scatterbench</groupId><artifactId>org.scatterbench.core</artifactId><version>1.0.0</version>
      <scope>system</scope><systemPath>${sdk}/lib/org.scatterbench.core.jar</systemPath>
    </dependency>
    <dependency>
      <groupId>org.apache.commons</groupId><artifactId>commons-math3</artifactId><version>3.6.1</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId><artifactId>org.osgi.service.component.annotations</artifactId><version>1.5.1</version>
      <scope>provided</scope>
    </dependency>
  </dependencies>

  <build>
    <finalName>${project.artifactId}</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <!-- Writes the OSGi manifest, and registers each @Component class. -->
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <version>7.1.0</version>
        <extensions>true</extensions>
        <executions>
          <execution>
            <goals><goal>jar</goal></goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
