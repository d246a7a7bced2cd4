<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>org.segcom</groupId>
    <artifactId>segcom-eclipse-parent</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>segcom-eclipse-site</artifactId>
  <version>1.1.0</version>
  <description>The p2 update site: the LCD view and the bundles that it works with</description>

  <dependencies>
    <!-- What has the scope runtime goes into the site. -->
    <dependency>
      <groupId>org.segcom</groupId>
      <artifactId>segcom-eclipse</artifactId>
      <version>1.1.0</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>org.segcom</groupId>
      <artifactId>segcom-embed</artifactId>
      <scope>runtime</scope>
      <exclusions>
        <exclusion>
          <groupId>org.segcom</groupId>
          <artifactId>segcom-launcher</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.segcom</groupId>
          <artifactId>segcom-encode</artifactId>
        </exclusion>
        <exclusion>
          <!-- The report bundle nests its own copy. -->
          <groupId>com.google.code.gson</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.apache.felix</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <groupId>org.osgi</groupId>
          <artifactId>*</artifactId>
        </exclusion>
        <exclusion>
          <!-- The text bundle nests its own copy. -->
          <groupId>tools.jackson.core</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>

    <!-- What is provided makes the site. -->
    <dependency>
      <groupId>org.eclipse.platform</groupId>
      <artifactId>org.eclipse.equinox.p2.publisher.eclipse</artifactId>
      <version>1.6.200</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.eclipse.platform</groupId>
      <artifactId>org.eclipse.osgi.compatibility.state</artifactId>
      <version>1.2.1000</version>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.apache.felix</groupId>
      <artifactId>org.apache.felix.scr</artifactId>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component</artifactId>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.util.promise</artifactId>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.util.function</artifactId>
      <scope>provided</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <id>site</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <property name="work" location="${project.build.directory}/p2"/>
                <property name="archive" location="${project.build.directory}/segcom-eclipse-${project.version}.zip"/>
                <delete dir="${work}"/>
                <delete file="${archive}"/>
                <copy todir="${work}/source/plugins" flatten="true">
                  <restrict>
                    <path refid="maven.runtime.classpath"/>
                    <name name="*.jar"/>
                  </restrict>
                </copy>
                <filter token="version" value="${project.version}"/>
                <copy todir="${work}/source/features/segcom" filtering="true" encoding="UTF-8">
                  <fileset dir="src/main/feature"/>
                </copy>
                <java classname="org.segcom.eclipse.site.SiteBuilder" classpathref="maven.compile.classpath" fork="true" failonerror="true">
                  <jvmarg line="${argLine}"/>
                  <arg file="${work}"/>
                </java>
                <zip destfile="${archive}" basedir="${work}/site" modificationtime="2026-01-01T00:00:00"/>
                <attachartifact file="${archive}" type="zip"/>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
