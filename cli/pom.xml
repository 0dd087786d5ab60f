<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.sitelift</groupId>
    <artifactId>sitelift</artifactId>
    <version>0.1.0</version>
  </parent>

  <artifactId>sitelift-cli</artifactId>
  <description>The commands, which only parse, call and print.</description>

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
      <artifactId>sitelift-inventory</artifactId>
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
      <groupId>io.sitelift</groupId>
      <artifactId>sitelift-migrate</artifactId>
    </dependency>
    <dependency>
      <groupId>io.sitelift</groupId>
      <artifactId>sitelift-landing</artifactId>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
    </dependency>
    <dependency>
      <groupId>me.tongfei</groupId>
      <artifactId>progressbar</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <!-- The launcher reads the libraries' paths from this file. -->
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <executions>
          <execution>
            <phase>package</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <includeScope>runtime</includeScope>
              <excludeGroupIds>io.sitelift</excludeGroupIds>
              <outputFile>${project.build.directory}/libraries.classpath</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
