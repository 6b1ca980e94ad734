<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.arcwright</groupId>
    <artifactId>arcwright-plugins</artifactId>
    <version>0.1.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>
  <artifactId>arcwright-revisit</artifactId>

  <dependencies>
    <dependency>
      <groupId>org.arcwright</groupId>
      <artifactId>arcwright-schedules</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.arcwright</groupId>
      <artifactId>arcwright-optional-stops</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
