<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.segcom</groupId>
    <artifactId>segcom-parent</artifactId>
    <version>1.0.0</version>
    <relativePath>../pom.xml</relativePath>
  </parent>

  <artifactId>segcom-transport-bundles</artifactId>
  <packaging>pom</packaging>

  <modules>
    <module>kit</module>
    <module>8080</module>
    <module>6800</module>
    <module>spi</module>
    <module>i2c</module>
    <module>serial</module>
    <module>spi3</module>
    <module>pcf8574</module>
    <module>st7920-serial</module>
    <module>sharp-serial</module>
    <module>max7219</module>
    <module>tm1637</module>
    <module>ht1621</module>
  </modules>

  <dependencies>
    <dependency>
      <groupId>org.segcom</groupId>
      <artifactId>segcom-api</artifactId>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-compiler-plugin</artifactId>
          <executions>
            <execution>
              <id>default-testCompile</id>
              <configuration>
                <!-- The bundles share their test fixture as source, so that no jar of it has to be built or shipped. -->
                <compileSourceRoots>
                  <root>${project.build.testSourceDirectory}</root>
                  <root>${project.basedir}/../src/test/java</root>
                </compileSourceRoots>
              </configuration>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
