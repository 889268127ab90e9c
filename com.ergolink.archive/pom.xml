<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>com.ergolink</groupId>
    <artifactId>ergolink</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>com.ergolink.archive</artifactId>
  <description>Finds, files and deletes recordings, and keeps their subjects</description>

  <dependencies>
    <dependency>
      <groupId>com.ergolink</groupId>
      <artifactId>com.ergolink.api</artifactId>
    </dependency>
    <dependency>
      <groupId>com.ergolink</groupId>
      <artifactId>com.ergolink.common</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.jr</groupId>
      <artifactId>jackson-jr-objects</artifactId>
    </dependency>
    <dependency>
      <groupId>com.ergolink</groupId>
      <artifactId>com.ergolink.record</artifactId>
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
</project>
