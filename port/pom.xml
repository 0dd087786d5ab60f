<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.sitelift</groupId>
    <artifactId>sitelift</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>sitelift-port</artifactId>
  <description>Takes a block from one EDS project to another.</description>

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
      <artifactId>sitelift-browser</artifactId>
    </dependency>
    <dependency>
      <groupId>io.sitelift</groupId>
      <artifactId>sitelift-eds</artifactId>
    </dependency>
    <dependency>
      <groupId>io.sitelift</groupId>
      <artifactId>sitelift-mapping</artifactId>
    </dependency>
    <!-- Scripts that run in the browser when a block is ported. Each is used for one self-contained file. -->
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>acorn</artifactId>
      <version>8.15.0</version>
      <scope>runtime</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.webjars.npm</groupId>
      <artifactId>css-tree</artifactId>
      <version>3.1.0</version>
      <scope>runtime</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>com.deque.html.axe-core</groupId>
      <artifactId>playwright</artifactId>
      <version>4.10.1</version>
      <scope>runtime</scope>
      <exclusions>
        <exclusion>
          <groupId>*</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
  </dependencies>
</project>
