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

  <artifactId>chipwright-chip-jar</artifactId>
  <packaging>pom</packaging>
  <name>Chipwright parent of chip jars</name>
  <description>The parent of the per-chip jars, which name a bundled chip and have no sources of their own.</description>

  <dependencies>
    <dependency>
      <groupId>dev.chipwright</groupId>
      <artifactId>chipwright-runtime</artifactId>
    </dependency>
  </dependencies>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <groupId>dev.chipwright</groupId>
          <artifactId>chipwright-maven-plugin</artifactId>
          <configuration>
            <chips>
              <chip>${chip}</chip>
            </chips>
            <moduleName>dev.chipwright.chips.${chip}</moduleName>
          </configuration>
          <executions>
            <execution>
              <phase>generate-sources</phase>
              <goals>
                <goal>generate</goal>
              </goals>
            </execution>
          </executions>
        </plugin>
      </plugins>
    </pluginManagement>
    <plugins>
      <plugin>
        <artifactId>maven-javadoc-plugin</artifactId>
      </plugin>
    </plugins>
  </build>
</project>
