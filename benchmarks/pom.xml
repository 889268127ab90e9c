<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>com.ergolink</groupId>
    <artifactId>ergolink</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>benchmarks</artifactId>
  <description>Measurements, each beside its peer or baseline</description>

  <dependencies>
    <dependency>
      <groupId>com.ergolink</groupId>
      <artifactId>com.ergolink.testkit</artifactId>
      <scope>compile</scope>
    </dependency>
    <dependency>
      <groupId>com.ergolink</groupId>
      <artifactId>launcher</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fazecast</groupId>
      <artifactId>jSerialComm</artifactId>
    </dependency>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
    </dependency>
  </dependencies>
</project>
