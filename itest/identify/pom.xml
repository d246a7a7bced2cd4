<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.segcom</groupId>
    <artifactId>segcom-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>segcom-itest-identify</artifactId>
  <version>1.0.0</version>
  <description>Identification of disguised captures, and the measurement of how often it is right</description>

  <properties>
    <!-- Identifying is long enough work for the optimising compiler to pay. -->
    <argLine>-XX:+UseSerialGC</argLine>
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
      <artifactId>segcom-chip-kit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-testCompile</id>
            <configuration>
              <!-- The example chip stands for one that the identifier's authors never saw. -->
              <compileSourceRoots>
                <root>${project.build.testSourceDirectory}</root>
                <root>${segcom.root}/examples/ks0108/src/main/java</root>
              </compileSourceRoots>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
