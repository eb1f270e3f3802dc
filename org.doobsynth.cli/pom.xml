<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.doobsynth</groupId>
    <artifactId>doobsynth</artifactId>
    <version>0.1.0</version>
  </parent>
  <artifactId>org.doobsynth.cli</artifactId>
  <name>DoobSynth command line</name>

  <dependencies>
    <dependency>
      <groupId>org.doobsynth</groupId>
      <artifactId>org.doobsynth.engine</artifactId>
      <version>${project.version}</version>
    </dependency>
    <dependency>
      <groupId>info.picocli</groupId>
      <artifactId>picocli</artifactId>
      <version>4.7.7</version>
    </dependency>
  </dependencies>
</project>
