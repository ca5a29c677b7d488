<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <!-- It has no parent, so that importing it manages Phasic's versions and no others. -->
  <groupId>dev.phasic</groupId>
  <artifactId>phasic-bom</artifactId>
  <version>0.2.0</version>
  <packaging>pom</packaging>

  <name>Phasic BOM</name>
  <description>One version for all of Phasic's modules.</description>

  <dependencyManagement>
    <dependencies>
      <dependency>
        <groupId>dev.phasic</groupId>
        <artifactId>phasic-parallel</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.phasic</groupId>
        <artifactId>phasic-testkit</artifactId>
        <version>${project.version}</version>
        <scope>test</scope>
      </dependency>
      <dependency>
        <groupId>dev.phasic</groupId>
        <artifactId>phasic-hashtable</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.phasic</groupId>
        <artifactId>phasic-full-fastutil</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.phasic</groupId>
        <artifactId>phasic-algorithms</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.phasic</groupId>
        <artifactId>phasic-graphs</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.phasic</groupId>
        <artifactId>phasic-geometry</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.phasic</groupId>
        <artifactId>phasic-strings</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.phasic</groupId>
        <artifactId>phasic-vectors</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.phasic</groupId>
        <artifactId>phasic-formats</artifactId>
        <version>${project.version}</version>
      </dependency>
      <dependency>
        <groupId>dev.phasic</groupId>
        <artifactId>phasic-spark</artifactId>
        <version>${project.version}</version>
      </dependency>
    </dependencies>
  </dependencyManagement>

  <build>
    <pluginManagement>
      <plugins>
        <plugin>
          <artifactId>maven-install-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <plugin>
          <artifactId>maven-deploy-plugin</artifactId>
          <version>3.2.0</version>
        </plugin>
        <!-- Lets "mvn spotless:apply" pass through this module. -->
        <plugin>
          <groupId>com.diffplug.spotless</groupId>
          <artifactId>spotless-maven-plugin</artifactId>
          <version>3.11.0</version>
        </plugin>
      </plugins>
    </pluginManagement>
  </build>
</project>
