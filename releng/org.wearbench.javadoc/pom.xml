<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.wearbench</groupId>
    <artifactId>org.wearbench.parent</artifactId>
    <version>1.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.wearbench.javadoc</artifactId>
  <packaging>eclipse-plugin</packaging>
  <properties>
    <bundles>${maven.multiModuleProjectDirectory}/bundles/org.wearbench</bundles>
  </properties>
  <!-- The Javadoc of the exported packages, in the folder api of a bundle of the SDK. -->
  <build>
    <plugins>
      <plugin>
        <groupId>org.codehaus.mojo</groupId>
        <artifactId>exec-maven-plugin</artifactId>
        <version>3.5.0</version>
        <executions>
          <execution>
            <id>javadoc</id>
            <phase>prepare-package</phase>
            <goals><goal>exec</goal></goals>
            <configuration>
              <executable>${java.home}/bin/javadoc</executable>
              <classpathScope>compile</classpathScope>
              <arguments>
                <argument>-J-XX:TieredStopAtLevel=1</argument>
                <argument>-quiet</argument>
                <argument>-notimestamp</argument>
                <argument>-Xdoclint:none</argument>
                <argument>-encoding</argument><argument>UTF-8</argument>
                <argument>-windowtitle</argument><argument>Wearbench API</argument>
                <argument>-tag</argument><argument>noimplement:t:Plug-ins must not implement this.</argument>
                <argument>-d</argument><argument>${project.build.outputDirectory}/api</argument>
                <argument>-classpath</argument><classpath/>
                <argument>-sourcepath</argument>
                <argument>${bundles}.core/src${path.separator}${bundles}.numerics/src${path.separator}${bundles}.testkit/src</argument>
                <argument>-subpackages</argument><argument>org.wearbench</argument>
                <argument>-exclude</argument><argument>org.wearbench.numerics.internal</argument>
              </arguments>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
