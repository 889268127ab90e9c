<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>com.ergolink</groupId>
    <artifactId>ergolink</artifactId>
    <version>0.2.0</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>itests-safety</artifactId>
  <description>The safety rules at the byte level, and the fault campaign</description>

  <dependencies>
    <dependency>
      <groupId>com.ergolink</groupId>
      <artifactId>com.ergolink.testkit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.ergolink</groupId>
      <artifactId>com.ergolink.coscom2</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.ergolink</groupId>
      <artifactId>com.ergolink.coscom3</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.ergolink</groupId>
      <artifactId>com.ergolink.coscom4</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.ergolink</groupId>
      <artifactId>com.ergolink.daum</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.ergolink</groupId>
      <artifactId>com.ergolink.symeo</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.code-intelligence</groupId>
      <artifactId>jazzer-junit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.acme</groupId>
      <artifactId>com.acme.treadmill</artifactId>
      <version>1.0.0</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
