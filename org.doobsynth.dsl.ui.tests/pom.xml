<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.doobsynth</groupId>
    <artifactId>org.doobsynth.eclipse</artifactId>
    <version>0.1.0</version>
    <relativePath>../releng/eclipse/pom.xml</relativePath>
  </parent>
  <artifactId>org.doobsynth.dsl.ui.tests</artifactId>
  <name>DoobSynth workbench tests</name>
  <description>Tests of what releng assembles: the running workbench, the update site and the archive. They need a display.</description>

  <dependencies>
    <dependency>
      <groupId>org.doobsynth</groupId>
      <artifactId>org.doobsynth.dsl.ui</artifactId>
      <version>${project.version}</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.doobsynth</groupId>
      <artifactId>org.doobsynth.distribution</artifactId>
      <version>${project.version}</version>
      <type>pom</type>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.junit.jupiter</groupId>
      <artifactId>junit-jupiter</artifactId>
      <version>5.13.4</version>
      <scope>test</scope>
    </dependency>
    <dependency>
      <groupId>org.assertj</groupId>
      <artifactId>assertj-core</artifactId>
      <version>3.27.7</version>
      <scope>test</scope>
    </dependency>
  </dependencies>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-surefire-plugin</artifactId>
        <configuration>
          <argLine>-Xmx1g -Xss8m -XX:+UseSerialGC -XX:TieredStopAtLevel=1 -Dfile.encoding=UTF-8 -Djava.awt.headless=true</argLine>
          <environmentVariables>
            <LC_ALL>C.UTF-8</LC_ALL>
          </environmentVariables>
          <systemPropertyVariables>
            <doobsynth.root>${maven.multiModuleProjectDirectory}</doobsynth.root>
            <doobsynth.version>${project.version}</doobsynth.version>
          </systemPropertyVariables>
        </configuration>
        <executions>
          <execution>
            <!-- The product exists only once the modules before this one are packaged. -->
            <id>default-test</id>
            <phase>integration-test</phase>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-jar-plugin</artifactId>
        <executions>
          <execution>
            <id>default-jar</id>
            <phase>none</phase>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>
</project>
