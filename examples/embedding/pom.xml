<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>

  <groupId>com.acme</groupId>
  <artifactId>com.acme.pulse</artifactId>
  <version>1.0.0</version>
  <description>A plain Java program that embeds Ergolink</description>

  <properties>
    <ergolink.sdk>${project.basedir}/../..</ergolink.sdk>
    <ergolink.version>0.2.0</ergolink.version>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
  </properties>

  <repositories>
    <repository>
      <id>ergolink-sdk</id>
      <url>file:///${ergolink.sdk}/maven</url>
    </repository>
  </repositories>

  <dependencies>
    <dependency>
      <groupId>com.ergolink</groupId>
      <artifactId>launcher</artifactId>
      <version>${ergolink.version}</version>
    </dependency>
  </dependencies>

  <build>
    <finalName>${project.artifactId}</finalName>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
    </plugins>
  </build>
</project>
