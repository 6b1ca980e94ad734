<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.arcwright</groupId>
    <artifactId>arcwright-bundles</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>arcwright-report</artifactId>
  <description>Writes results as files and pages, and reads solutions back.</description>

  <dependencies>
    <dependency>
      <groupId>org.arcwright</groupId>
      <artifactId>arcwright-engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-core</artifactId>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.arcwright</groupId>
      <artifactId>arcwright-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
