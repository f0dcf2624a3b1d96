<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>io.harqgen</groupId>
    <artifactId>harqgen</artifactId>
    <version>0.3.0</version>
  </parent>
  <artifactId>harqgen-spinal</artifactId>
  <description>The bridge to SpinalHDL, in both directions</description>

  <properties>
    <spinal.version>1.14.2</spinal.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.harqgen</groupId>
      <artifactId>harqgen-hdlgen</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>com.github.spinalhdl</groupId>
      <artifactId>spinalhdl-core_2.13</artifactId>
      <version>${spinal.version}</version>
      <exclusions>
        <!-- It brings Scala's compiler, which only those need who write Scala. -->
        <exclusion>
          <groupId>com.github.spinalhdl</groupId>
          <artifactId>spinalhdl-idsl-plugin_2.13</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>com.github.spinalhdl</groupId>
      <artifactId>spinalhdl-idsl-payload_2.13</artifactId>
      <version>${spinal.version}</version>
    </dependency>
    <!-- SpinalHDL's libraries ask for two versions of it, and the older prints a warning at every start. -->
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-api</artifactId>
      <version>2.0.5</version>
      <scope>runtime</scope>
    </dependency>
    <dependency>
      <groupId>com.github.spinalhdl</groupId>
      <artifactId>spinalhdl-lib_2.13</artifactId>
      <version>${spinal.version}</version>
      <exclusions>
        <exclusion>
          <groupId>com.github.spinalhdl</groupId>
          <artifactId>*</artifactId>
        </exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>io.harqgen</groupId>
      <artifactId>harqgen-sim</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.harqgen</groupId>
      <artifactId>harqgen-fpga</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
  </dependencies>
</project>
