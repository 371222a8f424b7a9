<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.wearbench</groupId>
    <artifactId>org.wearbench.parent</artifactId>
    <version>1.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.wearbench.swtchart</artifactId>
  <version>1.1.0.java17</version>
  <packaging>eclipse-plugin</packaging>
  <!-- The published SWTChart 1.1.0 jar needs Java 21, so its sources are compiled for Java 17. The bundle and its
       packages get names of ours, so that neither p2 nor OSGi can take them for those of Eclipse's own SWTChart. -->
  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <version>3.8.1</version>
        <executions>
          <execution>
            <phase>generate-sources</phase>
            <goals><goal>unpack</goal></goals>
            <configuration>
              <artifactItems>
                <artifactItem>
                  <groupId>org.eclipse.swtchart</groupId>
                  <artifactId>org.eclipse.swtchart</artifactId>
                  <version>1.1.0</version>
                  <classifier>sources</classifier>
                  <includes>org/**</includes>
                  <outputDirectory>${project.build.directory}/upstream</outputDirectory>
                </artifactItem>
              </artifactItems>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <version>3.1.0</version>
        <executions>
          <execution>
            <phase>process-sources</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <!-- This encoding keeps every byte. -->
                <copy todir="${project.build.directory}/relocated/org/wearbench/swtchart" encoding="ISO-8859-1">
                  <fileset dir="${project.build.directory}/upstream/org/eclipse/swtchart"/>
                  <filterchain>
                    <replacestring from="org.eclipse.swtchart" to="org.wearbench.swtchart"/>
                  </filterchain>
                </copy>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
