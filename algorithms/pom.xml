<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.phasic</groupId>
    <artifactId>phasic-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>phasic-algorithms</artifactId>
  <name>Phasic Algorithms</name>
  <description>Remove duplicates, reduce by key, deterministic reservations, union-find and state search.</description>

  <dependencies>
    <dependency>
      <groupId>dev.phasic</groupId>
      <artifactId>phasic-hashtable</artifactId>
    </dependency>
    <dependency>
      <groupId>dev.phasic</groupId>
      <artifactId>phasic-testkit</artifactId>
    </dependency>
  </dependencies>
</project>
