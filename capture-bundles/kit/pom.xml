<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.segcom</groupId>
    <artifactId>segcom-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>segcom-capture-kit</artifactId>
  <version>1.1.0</version>
  <description>What capture readers share: lines, archives, sample clocks and edge delivery</description>

  <dependencies>
    <dependency>
      <groupId>org.segcom</groupId>
      <artifactId>segcom-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.segcom</groupId>
      <artifactId>segcom-text</artifactId>
    </dependency>
  </dependencies>
</project>
