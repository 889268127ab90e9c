<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>com.ergolink</groupId>
    <artifactId>ergolink</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>com.ergolink.serial</artifactId>
  <description>Opens ports, probes them and binds drivers</description>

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
      <groupId>com.fazecast</groupId>
      <artifactId>jSerialComm</artifactId>
    </dependency>
    <dependency>
      <groupId>org.osgi</groupId>
      <artifactId>org.osgi.service.component</artifactId>
      <scope>provided</scope>
    </dependency>
    <dependency>
      <groupId>org.awaitility</groupId>
      <artifactId>awaitility</artifactId>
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
