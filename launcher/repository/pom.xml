<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>com.ergolink</groupId>
    <artifactId>ergolink</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>repository</artifactId>
  <packaging>pom</packaging>
  <description>The bundles as an OSGi repository and as a p2 repository, and the SDK</description>

  <properties>
    <noArchives>false</noArchives>
  </properties>

  <dependencies>
    <dependency>
      <groupId>com.ergolink</groupId>
      <artifactId>launcher</artifactId>
      <version>${project.version}</version>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>com.ergolink</groupId>
      <artifactId>com.ergolink.rcp</artifactId>
    </dependency>
    <dependency>
      <groupId>com.ergolink</groupId>
      <artifactId>com.ergolink.testkit</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-indexer-maven-plugin</artifactId>
        <version>7.1.0</version>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>local-index</goal>
            </goals>
            <configuration>
              <indexName>Ergolink ${project.version}</indexName>
              <inputDir>${project.build.directory}/repository/plugins</inputDir>
              <outputFile>${project.build.directory}/repository/index.xml</outputFile>
              <baseFile>${project.build.directory}/repository</baseFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.2.0</version>
        <executions>
          <execution>
            <id>repository</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <target>
                <property name="tools" refid="maven.plugin.classpath"/>
                <ant antfile="build.xml" target="repository"/>
              </target>
            </configuration>
          </execution>
          <execution>
            <id>sdk</id>
            <phase>package</phase>
            <goals>
              <goal>run</goal>
            </goals>
            <configuration>
              <skip>${noArchives}</skip>
              <target>
                <ant antfile="build.xml" target="sdk"/>
              </target>
            </configuration>
          </execution>
        </executions>
        <dependencies>
          <dependency>
            <groupId>com.ergolink</groupId>
            <artifactId>com.ergolink.p2</artifactId>
            <version>${project.version}</version>
          </dependency>
        </dependencies>
      </plugin>
    </plugins>
  </build>
</project>
