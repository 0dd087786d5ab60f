<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.sitelift</groupId>
    <artifactId>sitelift</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>sitelift-landing</artifactId>
  <description>Nuxt pages from a spec, a live page, a Figma design or a picture.</description>

  <dependencies>
    <dependency>
      <groupId>io.sitelift</groupId>
      <artifactId>sitelift-core</artifactId>
    </dependency>
    <dependency>
      <groupId>io.sitelift</groupId>
      <artifactId>sitelift-templates</artifactId>
    </dependency>
    <dependency>
      <groupId>io.sitelift</groupId>
      <artifactId>sitelift-analyzer</artifactId>
    </dependency>
    <dependency>
      <groupId>io.sitelift</groupId>
      <artifactId>sitelift-page</artifactId>
    </dependency>
    <dependency>
      <groupId>io.sitelift</groupId>
      <artifactId>sitelift-browser</artifactId>
    </dependency>
    <dependency>
      <groupId>io.sitelift</groupId>
      <artifactId>sitelift-detect</artifactId>
    </dependency>
    <dependency>
      <groupId>io.sitelift</groupId>
      <artifactId>sitelift-eds</artifactId>
    </dependency>
    <dependency>
      <groupId>io.sitelift</groupId>
      <artifactId>sitelift-content</artifactId>
    </dependency>
  </dependencies>
</project>
