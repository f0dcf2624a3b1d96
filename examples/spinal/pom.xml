<?xml version="1.0" encoding="UTF-8"?>
<!-- A project of its own. Run "mvn install -DskipTests" at the top of harqgen first. -->
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <groupId>com.example</groupId>
  <artifactId>spinal</artifactId>
  <version>1.0</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <harqgen.version>0.3.0</harqgen.version>
    <scala.version>2.13.12</scala.version>
    <spinal.version>1.14.2</spinal.version>
  </properties>

  <dependencies>
    <!-- It brings spinalhdl-core and spinalhdl-lib. -->
    <dependency>
      <groupId>io.harqgen</groupId>
      <artifactId>harqgen-spinal</artifactId>
      <version>${harqgen.version}</version>
    </dependency>
    <dependency>
      <groupId>io.harqgen</groupId>
      <artifactId>harqgen-sim</artifactId>
      <version>${harqgen.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.14.5</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>net.alchim31.maven</groupId>
        <artifactId>scala-maven-plugin</artifactId>
        <version>4.9.5</version>
        <configuration>
          <!-- The incremental compiler would first build a bridge of its own. -->
          <recompileMode>all</recompileMode>
          <sendJavaToScalac>false</sendJavaToScalac>
          <args>
            <arg>-language:postfixOps,reflectiveCalls</arg>
            <arg>-Xlint</arg>
            <arg>-Werror</arg>
          </args>
          <compilerPlugins>
            <compilerPlugin>
              <groupId>com.github.spinalhdl</groupId>
              <artifactId>spinalhdl-idsl-plugin_2.13</artifactId>
              <version>${spinal.version}</version>
            </compilerPlugin>
          </compilerPlugins>
        </configuration>
        <executions>
          <execution>
            <goals>
              <goal>compile</goal>
              <goal>testCompile</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.14.1</version>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <version>3.5.4</version>
      </plugin>
    </plugins>
  </build>
</project>
