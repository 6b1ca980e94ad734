<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.arcwright</groupId>
    <artifactId>arcwright-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>arcwright-plugins</artifactId>
  <packaging>pom</packaging>
  <description>One bundle a technique.</description>

  <modules>
    <module>formats/arb</module>
    <module>formats/tsplib</module>
    <module>formats/tsptw</module>
    <module>heuristics/lc-first-max-cost</module>
    <module>heuristics/lin-kernighan</module>
    <module>heuristics/max-regret</module>
    <module>heuristics/relaxation-costs</module>
    <module>heuristics/sparse</module>
    <module>relaxations/assignment</module>
    <module>relaxations/bounding-tree</module>
    <module>relaxations/cheapest-arc</module>
    <module>relaxations/held-karp</module>
    <module>relaxations/spanning-tree</module>
    <module>all</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>org.arcwright</groupId>
      <artifactId>arcwright-kernel</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.arcwright</groupId>
      <artifactId>arcwright-algorithms</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.arcwright</groupId>
      <artifactId>arcwright-choco</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.arcwright</groupId>
      <artifactId>arcwright-testkit</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
