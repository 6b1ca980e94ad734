<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.arcwright</groupId>
    <artifactId>arcwright-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>arcwright-benchmarks</artifactId>
  <packaging>pom</packaging>
  <description>Comparisons with other solvers and with the papers. The script "run" builds them.</description>

  <modules>
    <module>..</module>
    <module>lp-engines</module>
    <module>papers</module>
    <module>peers</module>
  </modules>

  <build>
    <plugins>
      <plugin>
        <!-- cnf/lint sees only the default build, so these modules are linted as they compile. -->
        <artifactId>maven-compiler-plugin</artifactId>
        <configuration>
          <fork>true</fork>
          <annotationProcessorPaths>
            <path>
              <groupId>com.google.errorprone</groupId>
              <artifactId>error_prone_core</artifactId>
              <version>2.42.0</version>
            </path>
            <path>
              <groupId>com.uber.nullaway</groupId>
              <artifactId>nullaway</artifactId>
              <version>0.14.4</version>
            </path>
          </annotationProcessorPaths>
          <compilerArgs combine.children="append">
            <arg>-Werror</arg>
            <arg>-Xlint:all,-processing,-serial,-classfile,-path</arg>
            <arg>-XDcompilePolicy=simple</arg>
            <arg>--should-stop=ifError=FLOW</arg>
            <arg>-Xplugin:ErrorProne -XepOpt:NullAway:OnlyNullMarked=true -Xep:NullAway:WARN</arg>
            <arg>-J-XX:TieredStopAtLevel=1</arg>
            <arg>-J-XX:VMOptionsFile=${maven.multiModuleProjectDirectory}/cnf/lint/javac.options</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <id>record-class-path</id>
            <phase>package</phase>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
