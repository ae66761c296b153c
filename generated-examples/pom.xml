<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.chipwright</groupId>
    <artifactId>chipwright-parent</artifactId>
    <version>0.1.0-SNAPSHOT</version>
  </parent>

  <artifactId>chipwright-generated-examples</artifactId>
  <packaging>pom</packaging>
  <name>Chipwright chip jars</name>
  <description>A jar for each bundled chip.</description>

  <modules>
    <module>chip-jar</module>
    <module>st7565p</module>
    <module>ssd1306</module>
    <module>sh1106</module>
    <module>st7567</module>
    <module>pcd8544</module>
    <module>ssd1327</module>
    <module>st75256</module>
    <module>st7735s</module>
    <module>st7789</module>
    <module>st7548t</module>
    <module>st7545t</module>
    <module>st7541</module>
    <module>st7525</module>
  </modules>
</project>
