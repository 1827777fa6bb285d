<?xml version="1.0" encoding="UTF-8"?>
<!--
  Packs the installations that Tycho has laid out. releng/product/pom.xml calls it, and gives it
  root.dir, project.build.directory, qualifiedVersion and unqualifiedVersion.
-->
<project name="packaging">
  <property name="here" location="${root.dir}/releng/packaging"/>
  <property name="icons" location="${root.dir}/bundles/org.scatterbench.ui/icons"/>
  <property name="out" location="${project.build.directory}/products"/>
  <property name="laid-out" location="${out}/scatterbench"/>
  <property name="work" location="${project.build.directory}/packaging"/>
  <!-- Named by version, so that a newer archive unpacks beside an older one. -->
  <property name="folder" value="scatterbench-${qualifiedVersion}"/>

  <condition property="host.processor" value="aarch64" else="x86_64"><os arch="aarch64"/></condition>
  <condition property="on.linux"><os name="Linux"/></condition>
  <condition property="on.macos"><os family="mac"/></condition>
  <condition property="on.windows"><os family="windows"/></condition>

  <macrodef name="linux-archive">
    <attribute name="processor"/>
    <attribute name="suffix" default=""/>
    <element name="more" implicit="true" optional="true"/>
    <sequential>
      <tar destfile="${out}/scatterbench-linux.gtk.@{processor}@{suffix}.tar.gz" compression="gzip" longfile="posix">
        <tarfileset dir="${laid-out}/linux/gtk/@{processor}/scatterbench" prefix="${folder}" excludes="scatterbench"/>
        <tarfileset dir="${laid-out}/linux/gtk/@{processor}/scatterbench" prefix="${folder}" includes="scatterbench" filemode="755"/>
        <more/>
      </tar>
    </sequential>
  </macrodef>

  <macrodef name="fill-in">
    <attribute name="file"/>
    <attribute name="todir"/>
    <attribute name="architecture"/>
    <sequential>
      <copy file="@{file}" todir="@{todir}" overwrite="true" encoding="UTF-8">
        <filterset>
          <filter token="VERSION" value="${qualifiedVersion}"/>
          <filter token="RELEASE" value="${unqualifiedVersion}"/>
          <filter token="ARCHITECTURE" value="@{architecture}"/>
        </filterset>
      </copy>
    </sequential>
  </macrodef>

  <macrodef name="macos-archive">
    <attribute name="processor"/>
    <attribute name="architecture"/>
    <sequential>
      <local name="from"/>
      <local name="to"/>
      <property name="from" location="${laid-out}/macosx/cocoa/@{processor}/Scatterbench.app/Contents/Eclipse"/>
      <property name="to" value="${folder}/Scatterbench.app/Contents"/>
      <fill-in file="${here}/macos/Info.plist" todir="${work}/macos-@{processor}" architecture="@{architecture}"/>
      <tar destfile="${out}/scatterbench-macosx.cocoa.@{processor}.tar.gz" compression="gzip" longfile="posix">
        <tarfileset file="${work}/macos-@{processor}/Info.plist" prefix="${to}"/>
        <tarfileset file="${here}/macos/Scatterbench" prefix="${to}/MacOS" filemode="755"/>
        <tarfileset file="${here}/macos/scatterbench.icns" prefix="${to}/Resources"/>
        <tarfileset dir="${from}" prefix="${to}/Eclipse" excludes="scatterbench"/>
        <tarfileset dir="${from}" prefix="${to}/Eclipse" includes="scatterbench" filemode="755"/>
        <tarfileset dir="${from}" prefix="${folder}" includes="THIRD-PARTY.md"/>
      </tar>
    </sequential>
  </macrodef>

  <!-- Not compressed, since nearly all of it is jars. -->
  <macrodef name="debian-package">
    <attribute name="processor"/>
    <attribute name="architecture"/>
    <sequential>
      <local name="from"/>
      <property name="from" location="${laid-out}/linux/gtk/@{processor}/scatterbench"/>
      <fill-in file="${here}/debian/control" todir="${work}/debian-@{architecture}" architecture="@{architecture}"/>
      <deb destfile="${out}/scatterbench_@{architecture}.deb" control="${work}/debian-@{architecture}" compression="none">
        <tarfileset dir="${from}" prefix="usr/lib/scatterbench" excludes="scatterbench"/>
        <tarfileset dir="${from}" prefix="usr/lib/scatterbench" includes="scatterbench" filemode="755"/>
        <tarfileset dir="${work}/share" prefix="usr/share"/>
        <link name="usr/bin/scatterbench" target="../lib/scatterbench/scatterbench"/>
      </deb>
      <delete file="${out}/scatterbench_@{architecture}.changes"/>
    </sequential>
  </macrodef>

  <!-- All of Java SE, since plug-ins may use it. The last step makes the JDK's class-data archive. -->
  <macrodef name="runtime">
    <sequential>
      <delete dir="${work}/jre"/>
      <exec executable="${java.home}/bin/jlink" failonerror="true">
        <arg line="-J-XX:TieredStopAtLevel=1 --add-modules java.se,jdk.charsets,jdk.unsupported,jdk.xml.dom,jdk.zipfs"/>
        <arg line="--no-man-pages --no-header-files --output"/>
        <arg file="${work}/jre"/>
      </exec>
      <exec executable="${work}/jre/bin/java" failonerror="true">
        <arg line="-Xshare:dump -Xlog:disable"/>
      </exec>
    </sequential>
  </macrodef>

  <target name="packages">
    <taskdef name="deb" classname="org.vafer.jdeb.ant.DebAntTask"/>
    <copy file="${here}/linux/scatterbench.desktop" todir="${work}/share/applications"/>
    <copy file="${here}/linux/file-types.xml" tofile="${work}/share/mime/packages/scatterbench.xml"/>
    <copy file="${here}/linux/bash-completion" tofile="${work}/share/bash-completion/completions/scatterbench"/>
    <copy file="${root.dir}/THIRD-PARTY.md" tofile="${work}/share/doc/scatterbench/copyright"/>
    <copy file="${icons}/logo.svg" tofile="${work}/share/icons/hicolor/scalable/apps/scatterbench.svg"/>
    <copy todir="${work}/share/icons/hicolor">
      <fileset dir="${icons}" includes="logo-*.png"/>
      <regexpmapper from="logo-(\d+)\.png" to="\1x\1/apps/scatterbench.png"/>
    </copy>
    <copy file="${root.dir}/THIRD-PARTY.md" todir="${project.build.directory}/repository"/>
    <parallel threadsPerProcessor="1" failonany="true">
      <antcall target="with-java"/>
      <linux-archive processor="x86_64"/>
      <linux-archive processor="aarch64"/>
      <macos-archive processor="x86_64" architecture="x86_64"/>
      <macos-archive processor="aarch64" architecture="arm64"/>
      <zip destfile="${out}/scatterbench-win32.win32.x86_64.zip">
        <zipfileset dir="${laid-out}/win32/win32/x86_64/scatterbench" prefix="${folder}"/>
        <zipfileset dir="${project.build.directory}" includes="*.exe" prefix="${folder}"/>
      </zip>
      <debian-package processor="x86_64" architecture="amd64"/>
      <debian-package processor="aarch64" architecture="arm64"/>
    </parallel>
  </target>

  <!-- jlink takes the runtime from the JDK that builds, so this is for the host's processor only. -->
  <target name="with-java" if="on.linux">
    <runtime/>
    <linux-archive processor="${host.processor}" suffix="-with-java">
      <tarfileset dir="${work}/jre" prefix="${folder}/jre" excludes="bin/*,lib/jspawnhelper,lib/jexec"/>
      <tarfileset dir="${work}/jre" prefix="${folder}/jre" includes="bin/*,lib/jspawnhelper,lib/jexec" filemode="755"/>
    </linux-archive>
  </target>

  <macrodef name="file-type">
    <attribute name="name"/>
    <attribute name="extensions"/>
    <attribute name="description"/>
    <sequential>
      <propertyfile file="${work}/@{name}.properties">
        <entry key="mime-type" value="application/x-@{name}"/>
        <entry key="extension" value="@{extensions}"/>
        <entry key="description" value="@{description}"/>
      </propertyfile>
    </sequential>
  </macrodef>

  <!-- The host's own kind of installer, with Java in it. -->
  <target name="installer" xmlns:if="ant:if">
    <runtime/>
    <file-type name="scatterbench-design" extensions="amp" description="Scatterbench design"/>
    <file-type name="scatterbench-flow-graph" extensions="sfg" description="Signal flow graph"/>
    <file-type name="touchstone" extensions="s1p,s2p,s3p,s4p,snp" description="Touchstone network data"/>
    <!-- jpackage's own menu entry passes no files on. It fills in the words in capitals. -->
    <copy file="${here}/linux/scatterbench.desktop" tofile="${work}/resources/Scatterbench.desktop" overwrite="true">
      <filterchain>
        <replaceregex pattern="^(.*Exec=).*scatterbench" replace="\1APPLICATION_LAUNCHER"/>
        <replaceregex pattern="^Icon=.*" replace="Icon=APPLICATION_ICON"/>
      </filterchain>
    </copy>
    <delete dir="${project.build.directory}/installer"/>
    <exec executable="${java.home}/bin/jpackage" failonerror="true" dir="${work}">
      <arg line="--name Scatterbench --vendor Scatterbench --app-version ${unqualifiedVersion}"/>
      <arg line="--description 'Scatterbench RF amplifier design' --dest ../installer --runtime-image jre"/>
      <arg line="--main-jar lib/launcher.jar --main-class org.scatterbench.launcher.InstallerLauncher"/>
      <arg line="--java-options -Dscatterbench.desktop=true --java-options '${window.java.options}'"/>
      <arg line="--java-options --enable-native-access=ALL-UNNAMED --java-options --sun-misc-unsafe-memory-access=allow"/>
      <arg line="--file-associations scatterbench-design.properties --file-associations touchstone.properties"/>
      <arg line="--file-associations scatterbench-flow-graph.properties"/>
      <arg if:set="installer.type" line="--type ${installer.type}"/>
      <arg if:set="on.linux" line="--input '${laid-out}/linux/gtk/${host.processor}/scatterbench' --icon '${icons}/logo-256.png'"/>
      <arg if:set="on.linux" line="--linux-shortcut --resource-dir resources"/>
      <arg if:set="on.macos" line="--input '${laid-out}/macosx/cocoa/${host.processor}/Scatterbench.app/Contents/Eclipse'"/>
      <arg if:set="on.macos" line="--icon '${here}/macos/scatterbench.icns' --java-options -XstartOnFirstThread"/>
      <arg if:set="on.macos" line="--mac-package-identifier org.scatterbench.workbench"/>
      <arg if:set="on.windows" line="--input '${laid-out}/win32/win32/x86_64/scatterbench' --icon '${here}/windows/scatterbench.ico'"/>
      <arg if:set="on.windows" line="--win-menu --win-menu-group Scatterbench --win-per-user-install --win-dir-chooser"/>
    </exec>
  </target>
</project>
