<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.segcom</groupId>
    <artifactId>segcom-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>segcom-itest-workbench</artifactId>
  <version>1.0.0</version>
  <description>The web workbench, over HTTP and in Chromium</description>

  <properties>
    <maven.install.skip>true</maven.install.skip>
    <maven.deploy.skip>true</maven.deploy.skip>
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
    <dependency>
      <groupId>org.segcom</groupId>
      <artifactId>segcom-shell</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.segcom</groupId>
      <artifactId>segcom-workbench</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.seleniumhq.selenium</groupId>
      <artifactId>selenium-remote-driver</artifactId>
      <version>4.35.0</version>
      <scope>test</scope>
      <exclusions>
        <!-- It would download a browser. The tests use the one on PATH. -->
        <exclusion>
          <groupId>org.seleniumhq.selenium</groupId>
          <artifactId>selenium-manager</artifactId>
        </exclusion>
        <exclusion>
          <groupId>io.opentelemetry</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>
</project>
