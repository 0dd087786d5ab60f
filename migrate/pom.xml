<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.sitelift</groupId>
    <artifactId>sitelift</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>sitelift-migrate</artifactId>
  <description>EDS documents and their writers, and the import of content.</description>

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
      <artifactId>sitelift-analyzer</artifactId>
    </dependency>
    <dependency>
      <groupId>io.sitelift</groupId>
      <artifactId>sitelift-mapping</artifactId>
    </dependency>
    <dependency>
      <groupId>io.sitelift</groupId>
      <artifactId>sitelift-capture</artifactId>
    </dependency>
    <dependency>
      <groupId>org.apache.poi</groupId>
      <artifactId>poi-ooxml</artifactId>
    </dependency>
    <dependency>
      <groupId>com.anyascii</groupId>
      <artifactId>anyascii</artifactId>
    </dependency>
    <!-- POI logs through Log4j, which complains on the console unless something takes its messages. -->
    <dependency>
      <groupId>org.apache.logging.log4j</groupId>
      <artifactId>log4j-to-slf4j</artifactId>
      <version>2.26.1</version>
      <scope>runtime</scope>
    </dependency>
  </dependencies>
</project>
