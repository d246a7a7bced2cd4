<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.segcom</groupId>
    <artifactId>segcom-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>segcom-itest-reactor</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>osgi</module>
    <module>swap</module>
    <module>samples</module>
    <module>system</module>
    <module>identify</module>
    <module>live</module>
    <module>plugins</module>
    <module>workbench</module>
  </modules>
</project>
