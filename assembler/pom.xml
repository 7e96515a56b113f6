<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0"
         xmlns:xsi="http://www.w3.org/2001/XMLSchema-instance"
         xsi:schemaLocation="http://maven.apache.org/POM/4.0.0 http://maven.apache.org/xsd/maven-4.0.0.xsd">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>pek</groupId>
    <artifactId>pek-parent</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>pek-assembler</artifactId>
  <description>Microassembler, disassembler, PEK-code expander and the runtime microcode</description>

  <dependencies>
    <dependency>
      <groupId>pek</groupId>
      <artifactId>pek-terms</artifactId>
    </dependency>
    <dependency>
      <groupId>pek</groupId>
      <artifactId>pek-microcode</artifactId>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>assemble-runtime</id>
            <phase>process-classes</phase>
            <goals>
              <goal>java</goal>
            </goals>
            <configuration>
              <mainClass>pek.assembler.RuntimeImage</mainClass>
              <arguments>
                <argument>${project.build.outputDirectory}</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
