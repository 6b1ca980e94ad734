<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.arcwright</groupId>
    <artifactId>arcwright-parent</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>arcwright-all-plugins</artifactId>
  <packaging>pom</packaging>
  <description>Depends on every shipped plugin.</description>

  <dependencies>
    <dependency>
      <groupId>org.arcwright</groupId>
      <artifactId>arcwright-arb</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.arcwright</groupId>
      <artifactId>arcwright-tsplib</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.arcwright</groupId>
      <artifactId>arcwright-tsptw</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.arcwright</groupId>
      <artifactId>arcwright-lin-kernighan</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
