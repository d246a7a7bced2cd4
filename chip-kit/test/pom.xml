<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.segcom</groupId>
    <artifactId>segcom-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>segcom-chip-testkit</artifactId>
  <version>1.1.0</version>
  <description>The contract that every chip must keep, as JUnit 5 tests, and a bench to drive a model on</description>

  <dependencies>
    <dependency>
      <groupId>org.segcom</groupId>
      <artifactId>segcom-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.segcom</groupId>
      <artifactId>segcom-chip-kit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
