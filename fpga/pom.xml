<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.harqgen</groupId>
    <artifactId>harqgen</artifactId>
    <version>0.3.0</version>
  </parent>
  <artifactId>harqgen-fpga</artifactId>
  <description>Synthesis, place and route</description>

  <dependencies>
    <dependency>
      <groupId>io.harqgen</groupId>
      <artifactId>harqgen-hdlgen</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
  </dependencies>

  <build>
    <resources>
      <resource>
        <directory>src/main/resources</directory>
      </resource>
      <resource>
        <directory>../constraints</directory>
        <targetPath>io/harqgen/fpga/board</targetPath>
      </resource>
    </resources>
  </build>
</project>
