<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.arcwright</groupId>
    <artifactId>arcwright-bundles</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>arcwright-logging</artifactId>
  <description>SLF4J and Logback as one bundle that logs to standard error.</description>

  <dependencies>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
    <dependency>
      <groupId>ch.qos.logback</groupId>
      <artifactId>logback-classic</artifactId>
      <version>1.5.38</version>
      <optional>true</optional>
    </dependency>
  </dependencies>
</project>
