<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.harqgen</groupId>
    <artifactId>harqgen</artifactId>
    <version>0.3.0</version>
  </parent>
  <artifactId>harqgen-hdlgen</artifactId>
  <description>The DSL, stream parts, the cores and Verilog output</description>

  <dependencies>
    <dependency>
      <groupId>io.harqgen</groupId>
      <artifactId>harqgen-model</artifactId>
      <version>${project.version}</version>
    </dependency>
  </dependencies>
</project>
