<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.wearbench</groupId>
    <artifactId>org.wearbench.bundles</artifactId>
    <version>1.1.0-SNAPSHOT</version>
  </parent>
  <artifactId>org.wearbench.launcher</artifactId>
  <packaging>eclipse-plugin</packaging>
  <build>
    <finalName>wearbench</finalName>
    <plugins>
      <plugin>
        <!-- The first class must load on an old Java, to say that it is too old. -->
        <artifactId>maven-compiler-plugin</artifactId>
        <version>3.13.0</version>
        <executions>
          <execution>
            <id>java8</id>
            <phase>process-classes</phase>
            <goals><goal>compile</goal></goals>
            <configuration>
              <release>8</release>
              <compileSourceRoots><root>${project.basedir}/src-java8</root></compileSourceRoots>
              <useIncrementalCompilation>false</useIncrementalCompilation>
              <compilerArgs><arg>-Xlint:all,-options,-path</arg><arg>-proc:none</arg></compilerArgs>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
