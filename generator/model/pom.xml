<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.chipwright</groupId>
    <artifactId>chipwright-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
    <relativePath>../../pom.xml</relativePath>
  </parent>

  <artifactId>chipwright-model</artifactId>
  <name>Chipwright model</name>
  <description>Reads chip specs and panels into records, and checks them.</description>

  <properties>
    <!-- The heap in which a file past the limits must still be refused cleanly. -->
    <argLine>-XX:TieredStopAtLevel=1 -XX:+UseSerialGC -Xmx128m</argLine>
  </properties>

  <dependencies>
    <dependency>
      <groupId>dev.chipwright</groupId>
      <artifactId>chipwright-chip-specs</artifactId>
    </dependency>
    <dependency>
      <groupId>org.snakeyaml</groupId>
      <artifactId>snakeyaml-engine</artifactId>
    </dependency>
    <dependency>
      <groupId>com.code-intelligence</groupId>
      <artifactId>jazzer-junit</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>com.networknt</groupId>
      <artifactId>json-schema-validator</artifactId>
      <version>3.0.9</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
