<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>com.ergolink</groupId>
    <artifactId>ergolink</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>com.ergolink.wire</artifactId>
  <description>The two framings that drivers share</description>

  <dependencies>
    <dependency>
      <groupId>com.ergolink</groupId>
      <artifactId>com.ergolink.api</artifactId>
    </dependency>
    <dependency>
      <groupId>net.jqwik</groupId>
      <artifactId>jqwik</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
      </plugin>
    </plugins>
  </build>

  <profiles>
    <profile>
      <!-- Compares the packages and their versions with the last release, once cnf/set-baseline has kept one. -->
      <id>baseline</id>
      <activation>
        <file>
          <exists>${basedir}/../cnf/baseline</exists>
        </file>
      </activation>
      <properties>
        <baseline.version>0.2.0-36098285</baseline.version>
      </properties>
      <repositories>
        <repository>
          <id>ergolink-baseline</id>
          <url>${project.baseUri}../cnf/baseline</url>
        </repository>
      </repositories>
      <build>
        <plugins>
          <plugin>
            <groupId>biz.aQute.bnd</groupId>
            <artifactId>bnd-baseline-maven-plugin</artifactId>
            <executions>
              <execution>
                <goals>
                  <goal>baseline</goal>
                </goals>
                <configuration>
                  <baseCoordinates>released:wire:${baseline.version}</baseCoordinates>
                </configuration>
              </execution>
            </executions>
          </plugin>
        </plugins>
      </build>
    </profile>
  </profiles>
</project>
