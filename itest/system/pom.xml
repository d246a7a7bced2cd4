<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.segcom</groupId>
    <artifactId>segcom-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>segcom-itest-system</artifactId>
  <version>1.0.0</version>
  <description>Traffic in, picture and findings out, through the real bundles</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
    <!-- These tests run long enough for the optimising compiler to pay. -->
    <argLine>-XX:+UseSerialGC -XX:Tier4InvocationThreshold=40000 -XX:Tier4MinInvocationThreshold=5000 -XX:Tier4CompileThreshold=60000</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.segcom</groupId>
      <artifactId>segcom-embed</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.segcom</groupId>
      <artifactId>segcom-cli</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
