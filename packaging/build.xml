<?xml version="1.0" encoding="UTF-8"?>
<!-- Run by "mvn -Pinstaller package". The flags are in the .args files. -->
<project name="installer" default="all" basedir="..">
  <condition property="system" value="windows">
    <os family="windows"/>
  </condition>
  <condition property="system" value="macos" else="linux">
    <os family="mac"/>
  </condition>
  <condition property="windows">
    <os family="windows"/>
  </condition>
  <property name="work" value="target/packaging"/>
  <property name="archive" location="target/installer/keyrate-explorer-${version}-${system}-${os.arch}-portable"/>

  <macrodef name="jpackage">
    <element name="arguments" implicit="true"/>
    <sequential>
      <exec executable="${java.home}/bin/jpackage" dir="${basedir}" failonerror="true">
        <!-- The .deb is compressed when it is repacked. -->
        <env key="DPKG_DEB_COMPRESSOR_TYPE" value="none"/>
        <arg line="--app-version ${version}"/>
        <arguments/>
      </exec>
    </sequential>
  </macrodef>

  <!--
    The Tier4 limits in common.args are forty times the usual ones. With those, Java's optimising compiler takes a whole core during
    the start, for code that will hardly run again. The searches reach the higher limits within moments, so commands are no slower.
  -->
  <macrodef name="installer">
    <element name="source" implicit="true"/>
    <sequential>
      <jpackage>
        <source/>
        <arg line="@@packaging/${system}/installer.args --file-associations packaging/scenario.properties --file-associations packaging/lesson.properties --dest target/installer"/>
      </jpackage>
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
    <!-- Nobody looks inside a jar, so each one's own licence and notice files get a folder with its name. -->
    <copy todir="${work}/input/licenses" includeemptydirs="false">
      <fileset dir="target/notices"/>
      <regexpmapper from="^(.+?)-[0-9].*/META-INF/(.+)" to="\1/\2" handledirsep="true"/>
    </copy>
    <echo file="${work}/input/licenses/RUNTIME.txt" encoding="UTF-8">The bundled Java runtime is made with jlink from ${java.runtime.name} ${java.runtime.version}, by ${java.vendor}.
Its vendor publishes the source of that version: ${java.vendor.url}
For a JDK from Debian or Ubuntu, "apt-get source openjdk-${java.specification.version}" fetches it. Upstream is github.com/openjdk.
OpenJFX is ${javafx.version}, and its source is the tag of that version at github.com/openjdk/jfx21u.
</echo>
    <exec executable="${java.home}/bin/jlink" dir="${basedir}" failonerror="true">
      <arg value="@packaging/jlink.args"/>
    </exec>
    <!-- We use no JPEG, sound, splash screen or AWT window. On Linux these would need libraries whose names differ between releases. -->
    <delete>
      <fileset dir="${work}/runtime/lib" includes="libjavajpeg.so libjsound.so libsplashscreen.so libawt_xawt.so libjawt.so"/>
    </delete>
    <!-- jlink leaves out the class archive that shortens every start. -->
    <exec executable="${basedir}/${work}/runtime/bin/java" failonerror="true">
      <arg value="-Xshare:dump"/>
    </exec>
    <jpackage>
      <arg line="@packaging/common.args @packaging/${system}/image.args --type app-image --dest ${work}/image"/>
    </jpackage>
  </target>

  <target name="zip" depends="inputs" if="windows">
    <zip destfile="${archive}.zip" basedir="${work}/image"/>
  </target>

  <!-- The system's tar keeps the links and modes that Ant's would lose. -->
  <target name="tar" depends="inputs" unless="windows">
    <apply executable="tar" dir="${work}/image" relative="true" type="dir" failonerror="true">
      <arg value="-czf"/>
      <arg value="${archive}.tar.gz"/>
      <dirset dir="${work}/image" includes="*"/>
    </apply>
  </target>

  <!-- The package's postinst archives the classes that these runs load. If a run fails, the start is only slower. -->
  <target name="linux">
    <path id="program">
      <fileset dir="${work}/input" includes="**/*.jar"/>
    </path>
    <java classname="keyrate.ui.shell.Rehearsal" jvm="${basedir}/${work}/runtime/bin/java" fork="true" timeout="180000"
          output="${work}/rehearsal.log" resultproperty="rehearsed">
      <classpath refid="program"/>
      <classpath location="${monocle}"/>
      <jvmarg line="-Xshare:off -XX:DumpLoadedClassList=${work}/window.classes -Dglass.platform=Monocle -Dmonocle.platform=Headless -Dprism.order=sw"/>
      <arg value="${work}/settings"/>
    </java>
    <java classname="keyrate.Launcher" jvm="${basedir}/${work}/runtime/bin/java" fork="true" classpathref="program">
      <jvmarg line="-Xshare:off -XX:DumpLoadedClassList=${work}/command.classes"/>
      <arg line="figure keyrate --out ${work}/rehearsal.png"/>
    </java>
    <!-- A line that comes twice crashes Java 17's dump, and later ones need the order kept. -->
    <apply executable="awk" parallel="true" output="${work}/input/classes.txt" failonerror="true">
      <arg value="{ sub(/ id: [0-9]+/, &quot;&quot;) } !seen[$0]++"/>
      <fileset dir="${work}" includes="*.classes"/>
    </apply>
    <installer>
      <arg line="@packaging/common.args @packaging/linux/image.args --linux-deb-maintainer ${maintainer}"/>
    </installer>
    <apply executable="sh" failonerror="true">
      <arg file="packaging/linux/add-docs.sh"/>
      <fileset dir="target/installer" includes="*.deb"/>
    </apply>
  </target>

  <!-- Built from the inputs and not from the image: the file type must be known by then. -->
  <target name="macos">
    <installer>
      <arg line="@packaging/common.args @packaging/macos/image.args"/>
    </installer>
  </target>

  <!-- jpackage 17 gives every launcher that the image lists a Start menu entry, so the console's is taken off the list. -->
  <target name="windows">
    <replaceregexp match="&lt;add-launcher&gt;[^&lt;]*&lt;/add-launcher&gt;" replace="" flags="g">
      <fileset dir="${work}/image" includes="**/.jpackage.xml"/>
    </replaceregexp>
    <installer>
      <arg line="--name 'Keyrate Explorer' --vendor 'Keyrate Explorer contributors' --icon packaging/windows/icon.ico --app-image '${work}/image/Keyrate Explorer'"/>
    </installer>
  </target>

  <!-- Runs before anything is built. jpackage looks for WiX on the path, and where WiX installs itself. -->
  <target name="tools" unless="portable">
    <property environment="env"/>
    <resourcecount property="wix3">
      <files>
        <include name="${env.ProgramFiles(x86)}/WiX Toolset v3*/bin/candle.exe"/>
        <include name="${env.ProgramFiles}/WiX Toolset v3*/bin/candle.exe"/>
      </files>
    </resourcecount>
    <resourcecount property="wix4">
      <files>
        <include name="${env.ProgramFiles(x86)}/WiX Toolset v*/bin/wix.exe"/>
        <include name="${env.ProgramFiles}/WiX Toolset v*/bin/wix.exe"/>
        <include name="${env.USERPROFILE}/.dotnet/tools/wix.exe"/>
        <include name="${user.home}/.dotnet/tools/wix.exe"/>
      </files>
    </resourcecount>
    <condition property="takes.wix4">
      <javaversion atleast="24"/>
    </condition>
    <condition property="wix.versions" value="3, 4 or 5" else="3 (4 and 5 need JDK 24 or later)">
      <isset property="takes.wix4"/>
    </condition>
    <condition property="has.wix">
      <or>
        <not><equals arg1="${wix3}" arg2="0"/></not>
        <available file="candle.exe" filepath="${env.Path};${env.PATH}"/>
        <and>
          <isset property="takes.wix4"/>
          <or>
            <not><equals arg1="${wix4}" arg2="0"/></not>
            <available file="wix.exe" filepath="${env.Path};${env.PATH}"/>
          </or>
        </and>
      </or>
    </condition>
    <condition property="missing" value="The .msi needs WiX Toolset ${wix.versions}">
      <and>
        <isset property="windows"/>
        <not><isset property="has.wix"/></not>
      </and>
    </condition>
    <condition property="missing" value="The .deb needs fakeroot and dpkg-deb">
      <and>
        <equals arg1="${system}" arg2="linux"/>
        <not>
          <and>
            <available file="fakeroot" filepath="${env.PATH}"/>
            <available file="dpkg-deb" filepath="${env.PATH}"/>
          </and>
        </not>
      </and>
    </condition>
    <fail if="missing" message="${missing}, which this computer lacks. To build the portable archive alone, run: mvn -Pinstaller -Dportable package"/>
  </target>

  <target name="installer" unless="portable">
    <antcall target="${system}"/>
  </target>

  <target name="all" depends="zip,tar,installer"/>
</project>
