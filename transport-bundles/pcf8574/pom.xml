<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.segcom</groupId>
    <artifactId>segcom-transport-bundles</artifactId>
    <version>1.0.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>segcom-transport-pcf8574</artifactId>
  <version>1.0.0</version>
  <description>The pcf8574 bus: an I2C backpack in front of a 4-bit bus</description>

  <dependencies>
    <dependency>
      <groupId>org.segcom</groupId>
      <artifactId>segcom-transport-kit</artifactId>
    </dependency>
    <dependency>
      <groupId>org.segcom</groupId>
      <artifactId>segcom-transport-6800</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
