<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.segcom</groupId>
    <artifactId>segcom-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>segcom-example-bus</artifactId>
  <version>1.0.0</version>
  <description>A bus as a third party would write it</description>

  <dependencies>
    <dependency>
      <groupId>org.segcom</groupId>
      <artifactId>segcom-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.segcom</groupId>
      <artifactId>segcom-transport-kit</artifactId>
    </dependency>
    <dependency>
      <groupId>org.segcom</groupId>
      <artifactId>segcom-embed</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
