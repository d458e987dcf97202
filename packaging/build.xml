<?xml version="1.0" encoding="UTF-8"?>
<!-- Run by "mvn -Pinstaller package". The flags are in the .args files. -->
<project name="installer" default="all" basedir="..">
  <condition property="system" value="windows">
    <os family="windows"/>
  </condition>
  <condition property="system" value="macos" else="linux">
    <os family="mac"/>
  </condition>
  <condition property="zipped">
    <os family="windows"/>
  </condition>
  <property name="work" value="target/packaging"/>
  <property name="portable" location="target/installer/keyrate-explorer-${version}-${system}-${os.arch}-portable"/>

  <macrodef name="jpackage">
    <element name="more" implicit="true"/>
    <sequential>
      <exec executable="${java.home}/bin/jpackage" dir="${basedir}" failonerror="true">
        <arg line="@@packaging/common.args @@packaging/${system}/image.args --app-version ${version}"/>
        <more/>
      </exec>
    </sequential>
  </macrodef>

  <target name="inputs">
    <delete dir="${work}"/>
    <delete dir="target/installer"/>
    <mkdir dir="target/installer"/>
    <copy todir="${work}/input">
      <fileset dir="target" includes="keyrate-explorer.jar lib/*.jar"/>
      <fileset dir="packaging" includes="licenses/*"/>
      <fileset dir="." includes="LICENSE"/>
    </copy>
    <exec executable="${java.home}/bin/jlink" dir="${basedir}" failonerror="true">
      <arg value="@packaging/jlink.args"/>
    </exec>
    <!-- jlink leaves out the class archive that shortens every start. -->
    <exec executable="${basedir}/${work}/runtime/bin/java" failonerror="true">
      <arg value="-Xshare:dump"/>
    </exec>
    <jpackage>
      <arg line="--type app-image --dest ${work}/image"/>
    </jpackage>
  </target>

  <target name="zip" depends="inputs" if="zipped">
    <zip destfile="${portable}.zip" basedir="${work}/image"/>
  </target>

  <!-- The system's tar keeps the links and modes that Ant's would lose. -->
  <target name="tar" depends="inputs" unless="zipped">
    <apply executable="tar" dir="${work}/image" relative="true" type="dir" failonerror="true">
      <arg value="-czf"/>
      <arg value="${portable}.tar.gz"/>
      <dirset dir="${work}/image" includes="*"/>
    </apply>
  </target>

  <!-- Built from the inputs and not from the image: on macOS the file type must be known by then. -->
  <target name="all" depends="zip, tar">
    <jpackage>
      <arg line="@packaging/${system}/installer.args --file-associations packaging/scenario.properties --dest target/installer"/>
    </jpackage>
  </target>
</project>
