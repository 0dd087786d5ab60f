<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.sitelift</groupId>
    <artifactId>sitelift</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>sitelift-inventory</artifactId>
  <description>Roll-ups: the component inventory and the site overview.</description>

  <dependencies>
    <dependency>
      <groupId>io.sitelift</groupId>
      <artifactId>sitelift-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.sitelift</groupId>
      <artifactId>sitelift-office</artifactId>
    </dependency>
    <dependency>
      <groupId>io.sitelift</groupId>
      <artifactId>sitelift-templates</artifactId>
    </dependency>
    <dependency>
      <groupId>io.sitelift</groupId>
      <artifactId>sitelift-browser</artifactId>
    </dependency>
  </dependencies>
</project>
