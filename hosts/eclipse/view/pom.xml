<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.segcom</groupId>
    <artifactId>segcom-eclipse-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>segcom-eclipse</artifactId>
  <version>1.1.0</version>
  <description>The LCD view for Eclipse</description>

  <dependencies>
    <dependency>
      <groupId>org.segcom</groupId>
      <artifactId>segcom-api</artifactId>
    </dependency>
    <dependency>
      <groupId>org.segcom</groupId>
      <artifactId>segcom-host-kit</artifactId>
    </dependency>
    <dependency>
      <groupId>org.eclipse.platform</groupId>
      <artifactId>org.eclipse.ui</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <!-- SWT's classes, whose API is the same on every system. -->
      <groupId>org.eclipse.platform</groupId>
      <artifactId>org.eclipse.swt.gtk.linux.x86_64</artifactId>
      <scope>provided</scope>
    </dependency>
  </dependencies>
</project>
