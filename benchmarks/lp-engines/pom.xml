<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.arcwright</groupId>
    <artifactId>arcwright-benchmarks</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>arcwright-lp-engines</artifactId>
  <description>The simplex of lp-cuts beside the LP engines of other libraries.</description>

  <dependencies>
    <dependency>
      <groupId>org.arcwright</groupId>
      <artifactId>arcwright-lp-cuts</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.arcwright</groupId>
      <artifactId>arcwright-lp-separators</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.google.ortools</groupId>
      <artifactId>ortools-java</artifactId>
      <version>9.15.6755</version>
    </dependency>
    <dependency>
      <groupId>org.hipparchus</groupId>
      <artifactId>hipparchus-optim</artifactId>
      <version>4.0.3</version>
    </dependency>
    <dependency>
      <groupId>org.ojalgo</groupId>
      <artifactId>ojalgo</artifactId>
      <version>57.1.0</version>
    </dependency>
  </dependencies>
</project>
