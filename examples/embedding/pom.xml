<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>embedding</artifactId>
  <version>1.0.0</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <arcwright.version>0.1.0</arcwright.version>
  </properties>

  <!-- Arcwright's artifacts come with its installation, or with a built checkout. -->
  <repositories>
    <repository>
      <id>arcwright</id>
      <url>${project.baseUri}../../repository</url>
    </repository>
    <repository>
      <id>arcwright-checkout</id>
      <url>${project.baseUri}../../launcher/target/arcwright/repository</url>
    </repository>
  </repositories>

  <dependencies>
    <dependency>
      <groupId>org.arcwright</groupId>
      <artifactId>arcwright</artifactId>
      <version>${arcwright.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.3.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
    </plugins>
  </build>
</project>
