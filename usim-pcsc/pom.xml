<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>io.usim4j</groupId>
    <artifactId>usim4j</artifactId>
    <version>1.0.0</version>
  </parent>

  <artifactId>usim-pcsc</artifactId>
  <description>A transport over PC/SC readers</description>

  <dependencies>
    <dependency>
      <groupId>io.usim4j</groupId>
      <artifactId>usim-core</artifactId>
    </dependency>
    <dependency>
      <groupId>com.github.martinpaljak</groupId>
      <artifactId>apdu4j-jnasmartcardio</artifactId>
      <optional>true</optional>
    </dependency>
    <dependency>
      <groupId>io.usim4j</groupId>
      <artifactId>test-support</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.usim4j</groupId>
      <artifactId>usim-testing</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.slf4j</groupId>
      <artifactId>slf4j-nop</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.mockito</groupId>
      <artifactId>mockito-core</artifactId>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>io.usim4j</groupId>
      <artifactId>usim-http</artifactId>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <!-- The JDK's provider keeps its first context and its first settings for the life of a JVM. -->
          <reuseForks>false</reuseForks>
        </configuration>
      </plugin>
    </plugins>
  </build>
</project>
