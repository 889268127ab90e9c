<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>com.ergolink</groupId>
    <artifactId>ergolink</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>com.ergolink.common</artifactId>
  <description>Source that several bundles share. Each embeds the packages that it uses</description>

  <dependencies>
    <dependency>
      <groupId>com.ergolink</groupId>
      <artifactId>com.ergolink.api</artifactId>
    </dependency>
    <dependency>
      <groupId>de.siegmar</groupId>
      <artifactId>fastcsv</artifactId>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.jr</groupId>
      <artifactId>jackson-jr-objects</artifactId>
    </dependency>
  </dependencies>
</project>
