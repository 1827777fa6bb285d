<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.scatterbench</groupId>
    <artifactId>features</artifactId>
    <version>1.0.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.scatterbench.product.feature</artifactId>
  <packaging>eclipse-feature</packaging>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>rootfiles</id>
            <phase>prepare-package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <delete dir="target/rootfiles"/>
                <copy todir="target/rootfiles">
                  <fileset dir="${root.dir}" includes="README.md,THIRD-PARTY.md,LICENSE*,docs/**,examples/**"/>
                </copy>
                <!-- Under a fixed name, so that a newer archive replaces it. -->
                <copy file="${root.dir}/bundles/org.scatterbench.launcher/target/org.scatterbench.launcher-${project.version}.jar"
                    tofile="target/rootfiles/lib/launcher.jar"/>
                <!-- Java checks a signed jar at every start and keeps it out of class-data archives. -->
                <zip destfile="target/rootfiles/lib/equinox.jar">
                  <zipfileset src="${org.eclipse.platform:org.eclipse.osgi:jar}" excludes="META-INF/*.SF,META-INF/*.RSA"/>
                </zip>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
