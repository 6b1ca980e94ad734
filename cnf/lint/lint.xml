<?xml version="1.0" encoding="UTF-8"?>
<!--
  Error Prone takes seconds to load and warm up, and javac loads it anew for every compilation.
  Two compilations, of all source and of all tests, cost a fraction of two for each module.
-->
<project name="lint" default="lint">
  <property name="root" location="../.."/>

  <macrodef name="check">
    <attribute name="sources"/>
    <attribute name="checks"/>
    <attribute name="beside" default=""/>
    <attribute name="also" default=""/>
    <sequential>
      <mkdir dir="target/checked/@{sources}"/>
      <javac srcdir="${root}" sourcepath="" destdir="target/checked/@{sources}" release="17" encoding="UTF-8"
             fork="true" includeantruntime="false" createMissingPackageInfoClass="false"
             includes="**/src/@{sources}/java/**/*.java @{also}" excludes="**/target/ benchmarks/"
             classpath="@{beside}${libraries}">
        <compilerarg line="-Werror -Xlint:all,-processing,-serial,-classfile,-path -Xmaxwarns 1000"/>
        <compilerarg line="-proc:none -XDcompilePolicy=simple --should-stop=ifError=FLOW"/>
        <compilerarg value="-processorpath"/>
        <compilerarg value="${linters}"/>
        <compilerarg value="-Xplugin:ErrorProne -XepOpt:NullAway:OnlyNullMarked=true @{checks}"/>
        <compilerarg line="-J-XX:TieredStopAtLevel=1 -J-XX:+UseSerialGC"/>
        <compilerarg value="-J-XX:VMOptionsFile=${basedir}/javac.options"/>
      </javac>
    </sequential>
  </macrodef>

  <target name="lint">
    <loadresource property="libraries">
      <concat fixlastline="true" eol="lf">
        <fileset dir="${root}" includes="**/target/class-path.txt" excludes="cnf/ benchmarks/"/>
      </concat>
      <filterchain>
        <tokenfilter delimOutput="${path.separator}"/>
      </filterchain>
    </loadresource>
    <delete dir="target/checked"/>
    <pathconvert property="built">
      <dirset dir="${root}" includes="bundles/*/target/classes plugins/*/*/target/classes launcher/target/classes"/>
    </pathconvert>
    <parallel>
      <check sources="main" checks="-Xep:NullAway:WARN"/>
      <!-- The examples and templates are no modules, so their tests find no built classes. -->
      <check sources="test" checks="-Xep:NullAway:OFF" beside="${built}${path.separator}"
             also="examples/*/src/main/java/**/*.java **/templates/*/src/main/java/**/*.java"/>
    </parallel>
  </target>
</project>
