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
  </fileSets>

  <dependencySets>
    <!-- The class path. Everything else is a bundle. -->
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
    <dependencySet>
      <outputDirectory>bundles</outputDirectory>
      <useProjectArtifact>false</useProjectArtifact>
      <excludes>
        <exclude>org.segcom:segcom-launcher</exclude>
        <exclude>org.segcom:segcom-api</exclude>
        <exclude>org.segcom:segcom-embed</exclude>
        <!-- It is nested in segcom-text. -->
        <exclude>tools.jackson.core:jackson-core</exclude>
        <exclude>*:animal-sniffer-annotations</exclude>
        <exclude>*:error_prone_annotations</exclude>
        <exclude>org.apache.felix:org.apache.felix.framework</exclude>
      </excludes>
    </dependencySet>
  </dependencySets>
</assembly>
