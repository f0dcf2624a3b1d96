<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.harqgen</groupId>
    <artifactId>harqgen</artifactId>
    <version>0.3.0</version>
  </parent>
  <artifactId>harqgen-sim</artifactId>
  <description>Co-simulation in Verilator and Icarus</description>

  <dependencies>
    <dependency>
      <groupId>io.harqgen</groupId>
      <artifactId>harqgen-hdlgen</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>io.harqgen</groupId>
      <artifactId>harqgen-fast</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.fasterxml.jackson.core</groupId>
      <artifactId>jackson-databind</artifactId>
    </dependency>
    <dependency>
      <groupId>net.java.dev.jna</groupId>
      <artifactId>jna</artifactId>
      <version>5.19.1</version>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter-api</artifactId>
      <optional>true</optional>
    </dependency>
  </dependencies>
</project>
