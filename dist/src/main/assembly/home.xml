<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>home</id>
  <formats>
    <format>dir</format>
  </formats>
  <includeBaseDirectory>false</includeBaseDirectory>

  <fileSets>
    <fileSet>
      <directory>src/main/bin</directory>
      <outputDirectory>bin</outputDirectory>
      <fileMode>0755</fileMode>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/../samples</directory>
      <outputDirectory>samples</outputDirectory>
    </fileSet>
    <!-- new-chip gives each project these sources, and makes their Javadoc. -->
    <fileSet>
      <directory>${project.basedir}/../api/src/main/java</directory>
      <outputDirectory>sdk/segcom-api</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/../text/src/main/java</directory>
      <outputDirectory>sdk/segcom-text</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/../chip-kit/core/src/main/java</directory>
      <outputDirectory>sdk/segcom-chip-kit</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>${project.basedir}/../chip-kit/test/src/main/java</directory>
      <outputDirectory>sdk/segcom-chip-testkit</outputDirectory>
    </fileSet>
  </fileSets>

  <dependencySets>
    <!-- The class path. -->
    <dependencySet>
      <outputDirectory>lib</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <outputFileNameMapping>${artifact.artifactId}.jar</outputFileNameMapping>
      <includes>
        <include>org.segcom:segcom-launcher</include>
        <include>org.segcom:segcom-api</include>
        <include>org.apache.felix:org.apache.felix.framework</include>
      </includes>
    </dependencySet>
    <!-- What only install, uninstall and new-chip load. -->
    <dependencySet>
      <outputDirectory>lib/plugin-manager</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <includes>
        <include>org.segcom:segcom-plugin-manager</include>
        <include>org.apache.felix:org.apache.felix.utils</include>
        <include>org.apache.maven*:*</include>
        <include>org.apache.httpcomponents:*</include>
        <include>org.codehaus.plexus:*</include>
        <include>org.slf4j:*</include>
        <include>commons-codec:*</include>
        <include>com.google.code.gson:gson</include>
      </includes>
    </dependencySet>
    <dependencySet>
      <outputDirectory>sdk</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <outputFileNameMapping>${artifact.artifactId}.jar</outputFileNameMapping>
      <includes>
        <include>org.segcom:segcom-chip-testkit</include>
      </includes>
    </dependencySet>
    <!-- Everything else is a bundle. -->
    <dependencySet>
      <outputDirectory>bundles</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <excludes>
        <exclude>org.segcom:segcom-launcher</exclude>
        <exclude>org.segcom:segcom-api</exclude>
        <exclude>org.segcom:segcom-embed</exclude>
        <exclude>org.segcom:segcom-chip-testkit</exclude>
        <exclude>org.segcom:segcom-plugin-manager</exclude>
        <exclude>org.apache.felix:org.apache.felix.utils</exclude>
        <exclude>org.apache.maven*:*</exclude>
        <exclude>org.apache.httpcomponents:*</exclude>
        <exclude>org.codehaus.plexus:*</exclude>
        <exclude>org.slf4j:*</exclude>
        <exclude>commons-codec:*</exclude>
        <!-- It is nested in segcom-text. -->
        <exclude>tools.jackson.core:jackson-core</exclude>
        <exclude>*:animal-sniffer-annotations</exclude>
        <exclude>*:error_prone_annotations</exclude>
        <exclude>org.apache.felix:org.apache.felix.framework</exclude>
      </excludes>
    </dependencySet>
  </dependencySets>
</assembly>
