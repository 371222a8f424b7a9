<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.wearbench</groupId>
    <artifactId>org.wearbench.parent</artifactId>
    <version>1.1.0-SNAPSHOT</version>
    <relativePath>../..</relativePath>
  </parent>
  <artifactId>org.wearbench.application.feature</artifactId>
  <packaging>eclipse-feature</packaging>
</project>
