<?xml version="1.0" encoding="UTF-8"?>
<!-- Lays out the installation in target/arcwright, and packs it. The pom calls these targets. -->
<project name="assemble">
  <property name="home" location="target/arcwright"/>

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

  <target name="lay-out">
    <delete file="target/stamp"/>
    <delete dir="target/cache"/>
    <delete dir="${home}"/>
    <copy todir="${home}">
      <fileset dir="src/main/dist"/>
      <fileset dir=".." includes="LICENSE README.md docs/ examples/" excludes="**/target/"/>
    </copy>
    <chmod file="${home}/arcwright" perm="755"/>

    <place folder="bundles" names="arcwright-[a-z-]+" except="arcwright-(shell|bench|report|scaffold|testkit)"/>
    <place folder="bundles" names="org.apache.felix.scr|org.osgi.service.component|org.osgi.util.[a-z]+"/>
    <place folder="bundles" names="jackson-core|picocli"/>
    <!-- A subfolder is started only when a command asks for it. -->
    <place folder="bundles/shell" names="arcwright-shell|org.apache.felix.gogo.[a-z]+|jline[a-z-]*"/>
    <place folder="bundles/bench" names="arcwright-bench"/>
    <place folder="bundles/report" names="arcwright-report"/>
    <place folder="bundles/scaffold" names="arcwright-scaffold"/>
    <place folder="lib" names="arcwright-testkit"/>
  </target>

  <target name="finish">
    <copy file="target/arcwright-${version}.jar" tofile="${home}/lib/arcwright.jar"/>
    <touch file="target/stamp" datetime="${began}" pattern="yyyy-MM-dd'T'HH:mm:ss.SSSXXX"/>
  </target>

  <target name="pack">
    <zip destfile="target/arcwright-${version}.zip">
      <zipfileset dir="${home}" prefix="arcwright-${version}" excludes="arcwright"/>
      <zipfileset dir="${home}" prefix="arcwright-${version}" includes="arcwright" filemode="755"/>
    </zip>
  </target>
</project>
