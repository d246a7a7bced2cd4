<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.segcom</groupId>
    <artifactId>segcom-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>segcom-hosts-reactor</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>cli</module>
    <module>embed</module>
    <module>junit</module>
    <module>kit</module>
    <module>launcher</module>
    <module>plugin-manager</module>
    <module>shell</module>
    <module>workbench</module>
    <module>workbench-log</module>
  </modules>
</project>
