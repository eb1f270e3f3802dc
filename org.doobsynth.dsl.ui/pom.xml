<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.doobsynth</groupId>
    <artifactId>org.doobsynth.eclipse</artifactId>
    <version>0.1.0</version>
    <relativePath>../releng/eclipse/pom.xml</relativePath>
  </parent>
  <artifactId>org.doobsynth.dsl.ui</artifactId>
  <name>DoobSynth workbench</name>
  <description>The Eclipse plug-in: editor, views and launch configuration.</description>

  <properties>
    <jlatexmath.version>1.0.7</jlatexmath.version>
  </properties>

  <dependencies>
    <dependency>
      <groupId>org.doobsynth</groupId>
      <artifactId>org.doobsynth.dsl</artifactId>
      <version>${project.version}</version>
      <exclusions>
        <!-- The parent pins Xtext and all that it needs. -->
        <exclusion><groupId>org.eclipse.xtext</groupId><artifactId>*</artifactId></exclusion>
      </exclusions>
    </dependency>
    <dependency>
      <groupId>org.scilab.forge</groupId>
      <artifactId>jlatexmath</artifactId>
      <version>${jlatexmath.version}</version>
      <!-- bnd copies it into this bundle. -->
      <optional>true</optional>
      <exclusions>
        <!-- Fonts for Greek and Cyrillic prose. Greek letters in formulas need neither. -->
        <exclusion><groupId>org.scilab.forge</groupId><artifactId>*</artifactId></exclusion>
      </exclusions>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <groupId>biz.aQute.bnd</groupId>
        <artifactId>bnd-maven-plugin</artifactId>
        <executions>
          <execution>
            <id>manifest</id>
            <phase>prepare-package</phase>
            <goals>
              <goal>bnd-process</goal>
            </goals>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
