<?xml version="1.0" encoding="UTF-8"?>
<!-- Lays out the installation in target/arcwright, and packs it. The pom calls these targets. -->
<project name="assemble" xmlns:if="ant:if" xmlns:unless="ant:unless">
  <property name="home" location="target/arcwright"/>

  <!-- The shared packages of cnf/build.bnd, as patterns for their sources below bundles/. -->
  <property file="../cnf/build.bnd" prefix="bnd"/>
  <loadresource property="shared-sources">
    <string value="${bnd.shared-packages}"/>
    <filterchain>
      <replacestring from="." to="/"/>
      <replaceregex pattern="[\w/]+" replace="*/src/main/java/\0/*.java" flags="g"/>
    </filterchain>
  </loadresource>

  <!-- Copies the dependencies whose file names match, to a folder of the installation. -->
  <macrodef name="place">
    <attribute name="folder"/>
    <attribute name="names"/>
    <attribute name="except" default="-"/>
    <sequential>
      <copy todir="${home}/@{folder}" flatten="true">
        <restrict>
          <path path="${dependencies}"/>
          <name regex="[/\\](@{names})-[0-9][^/\\]*\.jar$"/>
          <not><name regex="[/\\](@{except})-[0-9][^/\\]*\.jar$"/></not>
        </restrict>
      </copy>
    </sequential>
  </macrodef>

  <!-- Copies a module's pom and jar to the installation's Maven repository. Unless the build is quick,
       it adds the sources, and the pages of the Javadoc that are about them. -->
  <macrodef name="publish">
    <attribute name="artifact"/>
    <attribute name="module"/>
    <attribute name="sources" default="@{module}/src/main/java"/>
    <sequential>
      <local name="folder"/>
      <local name="documented"/>
      <property name="folder" value="${home}/repository/org/arcwright/@{artifact}/${version}"/>
      <copy file="@{module}/pom.xml" tofile="${folder}/@{artifact}-${version}.pom"/>
      <copy todir="${folder}" flatten="true">
        <fileset dir="@{module}" includes="target/@{artifact}-${version}.jar"/>
      </copy>
      <available property="documented" file="@{sources}" unless:true="${quick}"/>
      <jar destfile="${folder}/@{artifact}-${version}-sources.jar" basedir="@{sources}" if:set="documented"/>
      <jar destfile="${folder}/@{artifact}-${version}-javadoc.jar" if:set="documented">
        <fileset dir="target/javadoc" includes="element-list stylesheet.css"/>
        <fileset dir="target/javadoc" includes="**/*.html">
          <present targetdir="@{sources}">
            <regexpmapper from="^(.*)/[^/]*$" to="\1/package-info.java" handledirsep="true"/>
          </present>
        </fileset>
      </jar>
    </sequential>
  </macrodef>

  <!-- Publishes a plugin that exports packages of org.arcwright.algorithms, and makes the published
       arcwright-algorithms depend on it, so that this one artifact reaches them all. The plugin
       depends on it in turn: Maven allows that cycle in a repository, but not among modules. -->
  <macrodef name="publish-exporter">
    <attribute name="artifact"/>
    <attribute name="module"/>
    <sequential>
      <publish artifact="@{artifact}" module="@{module}"/>
      <replace file="${home}/repository/org/arcwright/arcwright-algorithms/${version}/arcwright-algorithms-${version}.pom"
               token="&lt;/dependencies>" failOnNoReplacements="true">
        <replacevalue><![CDATA[  <dependency>
      <groupId>org.arcwright</groupId>
      <artifactId>@{artifact}</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>]]></replacevalue>
      </replace>
    </sequential>
  </macrodef>

  <!--
    Felix 7.0.5 uses sun.misc.Unsafe to open java.net for URL handlers, and the class path for extension bundles.
    Arcwright has neither, yet the call slows every start, Java 24 and later warn of it, and no setting stops it.
    Felix looks the class up by name, and does without if it is missing. So the name is spelt wrong here, in as
    many letters, which keeps the class file valid. Delete this once JdksIT passes without it.
  -->
  <target name="mend-felix">
    <unzip dest="target/mended">
      <restrict>
        <path path="${dependencies}"/>
        <name regex="org.apache.felix.framework-[^/\\]*\.jar$"/>
      </restrict>
      <patternset includes="org/apache/felix/framework/util/SecureAction.class"/>
      <flattenmapper/>
    </unzip>
    <replace file="target/mended/SecureAction.class" encoding="ISO-8859-1" token="sun.misc.Unsafe" value="sun.misc.Absent"
             failOnNoReplacements="true"/>
  </target>

  <target name="lay-out" depends="mend-felix">
    <delete file="target/stamp"/>
    <delete dir="target/cache"/>
    <delete dir="${home}"/>
    <copy todir="${home}">
      <fileset dir="src/main/dist"/>
      <fileset dir=".." includes="LICENSE README.md docs/ examples/" excludes="**/target/"/>
    </copy>
    <chmod file="${home}/arcwright" perm="755"/>
    <!-- The framework's classes are copied out of its jar, so its notice must be too. -->
    <unzip dest="${home}/licenses">
      <restrict>
        <path path="${dependencies}"/>
        <name regex="org.apache.felix.framework-[^/\\]*\.jar$"/>
      </restrict>
      <patternset includes="META-INF/NOTICE"/>
      <mergemapper to="Felix-NOTICE.txt"/>
    </unzip>

    <property name="platform" value="algorithms|choco|commands|engine|input|kernel|logging|report"/>
    <place folder="lib/platform" names="arcwright-(${platform})|jackson-core|picocli"/>
    <place folder="lib/platform" names="org.apache.felix.scr|org.osgi.service.component|org.osgi.util.[a-z]+"/>
    <place folder="bundles" names="arcwright-[a-z-]+" except="arcwright-(${platform}|shell|bench|scaffold|testkit|certificates|checker)"/>
    <!-- A subfolder is started only when a command asks for it. -->
    <place folder="bundles/shell" names="arcwright-shell|org.apache.felix.gogo.[a-z]+|jline[a-z-]*"/>
    <place folder="bundles/bench" names="arcwright-bench"/>
    <place folder="bundles/certificates" names="arcwright-(certificates|checker)"/>
    <copy tofile="${home}/lib/checker.jar">
      <fileset dir="${home}/bundles/certificates" includes="arcwright-checker-*.jar"/>
    </copy>
    <place folder="bundles/scaffold" names="arcwright-scaffold"/>

    <!-- The bundles that an embedding program needs; bnd nests them in the jar. -->
    <delete dir="target/nested"/>
    <copy todir="target/nested">
      <fileset dir="${home}/lib/platform" excludes="arcwright-commands-* arcwright-report-* picocli-*"/>
      <fileset dir="${home}/bundles" includes="*.jar"/>
    </copy>
    <pathconvert property="nested" pathsep="&#10;">
      <sort><fileset dir="target/nested"/></sort>
      <flattenmapper/>
    </pathconvert>
    <echo file="target/nested/bundles.txt" message="${nested}"/>
    <!-- The shared packages, as "package;version=...". -->
    <concat destfile="target/nested/shared-packages.txt">
      <sort>
        <fileset dir="../bundles" includes="${shared-sources}">
          <filename name="**/package-info.java"/>
        </fileset>
      </sort>
      <filterchain>
        <tokenfilter>
          <filetokenizer/>
          <replaceregex pattern='.*?@Version\("(.*?)"\).*?\npackage (.*?);[^/]*' replace="\2;version=\1&#10;" flags="gs"/>
        </tokenfilter>
      </filterchain>
    </concat>
  </target>

  <!-- One run of javadoc for all modules: every exported package, the test kit and the launcher. -->
  <target name="document" unless="${quick}">
    <dirset id="source-folders" dir=".." includes="launcher/src/main/java bundles/*/src/main/java plugins/*/*/src/main/java"/>
    <pathconvert property="source-path" refid="source-folders"/>
    <pathconvert property="api" pathsep=" ">
      <fileset dir=".." includes="bundles/*/src/main/java/**/package-info.java plugins/*/*/src/main/java/**/package-info.java">
        <contains text="org.osgi.annotation.bundle.Export"/>
      </fileset>
      <chainedmapper>
        <regexpmapper from=".*/src/main/java/(.*)/package-info.java" to="\1" handledirsep="true"/>
        <packagemapper from="*" to="*"/>
      </chainedmapper>
    </pathconvert>
    <uptodate property="javadoc-is-current" targetfile="target/javadoc/index.html">
      <srcfiles dir=".." includes="launcher/assemble.xml launcher/src/main/java/ bundles/*/src/main/java/ plugins/*/*/src/main/java/"/>
    </uptodate>
    <delete dir="target/javadoc" unless:set="javadoc-is-current"/>
    <!-- The index would bring jQuery along. -->
    <exec executable="${java.home}/bin/javadoc" failonerror="true" unless:set="javadoc-is-current">
      <arg line="-J-XX:TieredStopAtLevel=1 -J-XX:+UseSerialGC -d target/javadoc -encoding UTF-8 -docencoding UTF-8"/>
      <arg line="-quiet -notimestamp -noindex -nohelp -Xdoclint:none -doctitle 'Arcwright ${version}' -windowtitle Arcwright"/>
      <arg value="-classpath"/>
      <arg value="${dependencies}"/>
      <arg value="-sourcepath"/>
      <arg value="${source-path}"/>
      <arg line="${api} org.arcwright.testkit org.arcwright.launcher"/>
    </exec>
    <copy todir="${home}/javadoc">
      <fileset dir="target/javadoc"/>
    </copy>

    <delete dir="target/embedding-sources"/>
    <copy todir="target/embedding-sources">
      <fileset dir="src/main/java"/>
    </copy>
    <copy todir="target/embedding-sources">
      <fileset dir="../bundles" includes="${shared-sources}"/>
      <cutdirsmapper dirs="4"/>
    </copy>
  </target>

  <target name="finish" depends="document">
    <!-- The command line's jar has Felix and the launcher, and finds the rest beside it. -->
    <manifestclasspath property="class-path" jarfile="${home}/lib/arcwright.jar">
      <classpath><sort><fileset dir="${home}/lib/platform"/></sort></classpath>
    </manifestclasspath>
    <jar destfile="${home}/lib/arcwright.jar" compress="false">
      <zipfileset src="target/arcwright-${version}.jar" excludes="META-INF/ org/arcwright/engine/ org/arcwright/kernel/ org/arcwright/variants/"/>
      <manifest>
        <attribute name="Main-Class" value="org.arcwright.launcher.Main"/>
        <attribute name="Class-Path" value="${class-path}"/>
        <!-- Felix reflects on java.net to register its URL schemes. -->
        <attribute name="Add-Opens" value="java.base/java.net"/>
      </manifest>
    </jar>
    <java classname="org.arcwright.launcher.Indexer" classpath="${home}/lib/arcwright.jar" fork="true" failonerror="true">
      <jvmarg value="-XX:TieredStopAtLevel=1"/>
      <arg value="${home}"/>
    </java>
    <!-- What plugin projects and embedding programs build against. -->
    <publish artifact="arcwright-parent" module=".."/>
    <publish artifact="arcwright-bundles" module="../bundles"/>
    <publish artifact="arcwright-choco" module="../bundles/choco"/>
    <publish artifact="arcwright-kernel" module="../bundles/kernel"/>
    <publish artifact="arcwright-input" module="../bundles/input"/>
    <publish artifact="arcwright-algorithms" module="../bundles/algorithms"/>
    <publish artifact="arcwright-engine" module="../bundles/engine"/>
    <publish artifact="arcwright-testkit" module="../bundles/testkit"/>
    <publish artifact="arcwright-report" module="../bundles/report"/>
    <publish artifact="arcwright-commands" module="../bundles/commands"/>
    <publish artifact="arcwright-checker" module="../bundles/checker"/>
    <publish artifact="arcwright" module="." sources="target/embedding-sources"/>
    <publish artifact="arcwright-plugins" module="../plugins"/>
    <publish artifact="arcwright-lp-cuts" module="../plugins/relaxations/lp-cuts"/>
    <publish-exporter artifact="arcwright-geometry" module="../plugins/propagators/geometry"/>
    <publish-exporter artifact="arcwright-held-karp" module="../plugins/relaxations/held-karp"/>
    <publish-exporter artifact="arcwright-min-arborescence" module="../plugins/relaxations/min-arborescence"/>
    <publish-exporter artifact="arcwright-n-path" module="../plugins/relaxations/n-path"/>
    <checksum algorithm="SHA-1" fileext=".sha1">
      <fileset dir="${home}/repository"/>
    </checksum>
    <touch file="target/stamp" datetime="${began}" pattern="yyyy-MM-dd'T'HH:mm:ss.SSSXXX"/>
  </target>

  <target name="pack">
    <zip destfile="target/arcwright-${version}.zip">
      <zipfileset dir="${home}" prefix="arcwright-${version}" excludes="arcwright"/>
      <zipfileset dir="${home}" prefix="arcwright-${version}" includes="arcwright" filemode="755"/>
    </zip>
  </target>
</project>
