<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.segcom</groupId>
    <artifactId>segcom-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>segcom-transport-bundles-reactor</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>kit</module>
    <module>8080</module>
    <module>6800</module>
    <module>spi</module>
    <module>i2c</module>
    <module>serial</module>
    <module>spi3</module>
    <module>pcf8574</module>
  </modules>
</project>
