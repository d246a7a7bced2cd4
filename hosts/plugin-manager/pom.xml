<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.segcom</groupId>
    <artifactId>segcom-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>segcom-plugin-manager</artifactId>
  <version>1.0.0</version>
  <description>Installs and removes a user's plug-ins, and writes the project of a new chip</description>

  <!-- dist/src/main/assembly/home.xml names the groups of these, to keep them apart from the bundles. -->
  <dependencies>
    <dependency>
      <groupId>org.segcom</groupId>
      <artifactId>segcom-launcher</artifactId>
    </dependency>
    <dependency>
      <!-- Reads repository indexes, and matches requirements. -->
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.utils</artifactId>
      <version>1.11.8</version>
    </dependency>
    <dependency>
      <groupId>org.apache.maven.resolver</groupId>
      <artifactId>maven-resolver-supplier</artifactId>
      <version>1.9.27</version>
      <exclusions>
        <exclusion>
          <!-- Only Maven's own dependency injection uses it. -->
          <groupId>org.ow2.asm</groupId>
          <artifactId>asm</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>commons-codec</groupId>
      <artifactId>commons-codec</artifactId>
      <version>1.21.0</version>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <version>1.7.36</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
