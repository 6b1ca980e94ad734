<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.arcwright</groupId>
    <artifactId>arcwright-benchmarks</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>arcwright-peers</artifactId>
  <description>Arcwright beside Choco, CP-SAT and Concorde.</description>

  <dependencies>
    <dependency>
      <groupId>org.arcwright</groupId>
      <artifactId>arcwright</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.arcwright</groupId>
      <artifactId>arcwright-bench</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.choco-solver</groupId>
      <artifactId>choco-solver</artifactId>
      <version>${choco.version}</version>
    </dependency>
    <dependency>
      <groupId>com.google.ortools</groupId>
      <artifactId>ortools-java</artifactId>
      <version>9.15.6755</version>
    </dependency>
  </dependencies>
</project>
