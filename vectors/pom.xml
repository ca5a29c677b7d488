<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0" xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 https://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>

  <parent>
    <groupId>dev.phasic</groupId>
    <artifactId>phasic-parent</artifactId>
    <version>0.2.0</version>
  </parent>

  <artifactId>phasic-vectors</artifactId>
  <name>Phasic Vectors</name>
  <description>Nearest neighbours, exact and approximate.</description>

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

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-compiler-plugin</artifactId>
        <executions>
          <execution>
            <id>default-compile</id>
            <configuration>
              <excludes>
                <exclude>**/VectorKernel.java</exclude>
              </excludes>
            </configuration>
          </execution>
          <!-- javac always warns of an incubator module, and cannot reach one with a release option. -->
          <execution>
            <id>vector-instructions</id>
            <goals>
              <goal>compile</goal>
            </goals>
            <configuration>
              <includes>
                <include>module-info.java</include>
                <include>**/VectorKernel.java</include>
              </includes>
              <release combine.self="override"></release>
              <source>17</source>
              <target>17</target>
              <proc>none</proc>
              <failOnWarning>false</failOnWarning>
              <showWarnings>false</showWarnings>
              <useIncrementalCompilation>false</useIncrementalCompilation>
              <compilerArgs combine.self="override">
                <arg>--add-modules=jdk.incubator.vector</arg>
                <arg>--add-reads=dev.phasic.vectors=jdk.incubator.vector</arg>
              </compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <executions>
          <execution>
            <id>default-test</id>
            <configuration>
              <argLine>--add-modules=jdk.incubator.vector</argLine>
            </configuration>
          </execution>
          <execution>
            <id>plain-java</id>
            <goals>
              <goal>test</goal>
            </goals>
            <configuration>
              <test>GraphIndexTest</test>
              <reportNameSuffix>plain</reportNameSuffix>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
