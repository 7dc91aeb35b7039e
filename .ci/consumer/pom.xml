<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- A project that knows usim4j only from its installed jars, as a user's would. -->
  <groupId>org.example</groupId>
  <artifactId>consumer</artifactId>
  <version>1</version>

  <properties>
    <maven.compiler.release>17</maven.compiler.release>
    <project.build.sourceEncoding>UTF-8</project.build.sourceEncoding>
    <usim4j.version>1.0.0</usim4j.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>io.usim4j</groupId>
      <artifactId>usim-http</artifactId>
      <version>${usim4j.version}</version>
    </dependency>
    <dependency>
      <groupId>io.usim4j</groupId>
      <artifactId>usim-pcsc</artifactId>
      <version>${usim4j.version}</version>
    </dependency>
    <dependency>
      <groupId>io.usim4j</groupId>
      <artifactId>usim-modem</artifactId>
      <version>${usim4j.version}</version>
    </dependency>
    <dependency>
      <groupId>io.usim4j</groupId>
      <artifactId>usim-testkit</artifactId>
      <version>${usim4j.version}</version>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-resources-plugin</artifactId>
        <version>3.5.0</version>
      </plugin>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.16.0</version>
        <configuration>
          <compilerArgs>
            <arg>-Xlint:all</arg>
            <arg>-Werror</arg>
          </compilerArgs>
        </configuration>
      </plugin>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.11.0</version>
        <executions>
          <execution>
            <phase>compile</phase>
            <goals>
              <goal>build-classpath</goal>
            </goals>
            <configuration>
              <outputFile>${project.build.directory}/classpath</outputFile>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
