<?xml version="1.0" encoding="UTF-8"?>
<project xmlns="http://maven.apache.org/POM/4.0.0">
  <modelVersion>4.0.0</modelVersion>
  <parent>
    <groupId>org.doobsynth</groupId>
    <artifactId>org.doobsynth.eclipse</artifactId>
    <version>0.1.0</version>
    <relativePath>../eclipse/pom.xml</relativePath>
  </parent>
  <artifactId>org.doobsynth.site</artifactId>
  <packaging>pom</packaging>
  <name>DoobSynth update site</name>
  <description>A p2 repository in target/site, for an Eclipse that people have already.</description>

  <properties>
    <tools>${project.build.directory}/p2</tools>
    <source>${project.build.directory}/source</source>
    <site>${project.build.directory}/site</site>
  </properties>

  <build>
    <plugins>
      <plugin>
        <artifactId>maven-dependency-plugin</artifactId>
        <configuration>
          <includeScope>provided</includeScope>
          <stripVersion>true</stripVersion>
          <silent>true</silent>
        </configuration>
        <executions>
          <execution>
            <id>copy-tools</id>
            <phase>prepare-package</phase>
            <goals><goal>copy-dependencies</goal></goals>
            <configuration>
              <outputDirectory>${tools}/plugins</outputDirectory>
            </configuration>
          </execution>
          <execution>
            <id>list-tools</id>
            <phase>prepare-package</phase>
            <goals><goal>build-classpath</goal></goals>
            <configuration>
              <excludeArtifactIds>${wrapped},${booted},org.doobsynth.product</excludeArtifactIds>
              <prefix>reference:file:.</prefix>
              <fileSeparator>/</fileSeparator>
              <pathSeparator>,</pathSeparator>
              <outputProperty>eclipse.bundles</outputProperty>
            </configuration>
          </execution>
        </executions>
      </plugin>
      <plugin>
        <artifactId>maven-antrun-plugin</artifactId>
        <executions>
          <execution>
            <id>publish</id>
            <phase>package</phase>
            <goals><goal>run</goal></goals>
            <configuration>
              <target>
                <delete dir="${source}"/>
                <delete dir="${site}"/>
                <delete dir="${tools}/configuration"/>
                <copy todir="${tools}/configuration">
                  <fileset dir="configuration"/>
                  <filterchain><expandproperties/></filterchain>
                </copy>
                <copy todir="${source}/features/org.doobsynth.feature">
                  <fileset dir="feature"/>
                  <filterchain><expandproperties/></filterchain>
                </copy>
                <!-- Our bundles, and what they need that a plain Eclipse lacks: Xtext and its libraries. -->
                <copy todir="${source}/plugins">
                  <fileset dir="../product/target/ide/plugins"
                      includes="org.doobsynth.dsl/,org.doobsynth.dsl.ui.jar,org.eclipse.xte*,guice.jar,guava.jar,failureaccess.jar,jakarta.inject-api.jar,reload4j.jar,org.antlr.runtime/,org.aopalliance/"/>
                </copy>
                <presetdef name="p2">
                  <java jar="${tools}/plugins/org.eclipse.equinox.launcher.jar" fork="true" failonerror="true">
                    <jvmarg line="-XX:TieredStopAtLevel=1 -XX:+UseSerialGC"/>
                    <arg line="-data @none -compress"/>
                    <arg value="-metadataRepository"/><arg value="file:${site}"/>
                  </java>
                </presetdef>
                <p2>
                  <arg line="-application org.eclipse.equinox.p2.publisher.FeaturesAndBundlesPublisher -publishArtifacts"/>
                  <arg value="-source"/><arg value="${source}"/>
                  <arg value="-artifactRepository"/><arg value="file:${site}"/>
                </p2>
                <p2>
                  <arg line="-application org.eclipse.equinox.p2.publisher.CategoryPublisher -categoryQualifier doobsynth"/>
                  <arg value="-categoryDefinition"/><arg value="file:${project.basedir}/category.xml"/>
                </p2>
              </target>
            </configuration>
          </execution>
        </executions>
      </plugin>
    </plugins>
  </build>

  <dependencies>
    <dependency>
      <groupId>org.doobsynth</groupId><artifactId>org.doobsynth.product</artifactId>
      <version>${project.version}</version><scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <!-- The publisher and the director. -->
    <dependency>
      <groupId>org.eclipse.ecf</groupId><artifactId>org.eclipse.ecf</artifactId>
      <version>3.13.0</version><scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.eclipse.ecf</groupId><artifactId>org.eclipse.ecf.filetransfer</artifactId>
      <version>5.1.103</version><scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.eclipse.ecf</groupId><artifactId>org.eclipse.ecf.identity</artifactId>
      <version>3.10.0</version><scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.eclipse.ecf</groupId><artifactId>org.eclipse.ecf.provider.filetransfer</artifactId>
      <version>3.3.100</version><scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.concurrent</artifactId>
      <version>1.3.100</version><scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.frameworkadmin</artifactId>
      <version>2.3.200</version><scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.frameworkadmin.equinox</artifactId>
      <version>1.3.200</version><scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.director</artifactId>
      <version>2.6.500</version><scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.director.app</artifactId>
      <version>1.3.500</version><scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.garbagecollector</artifactId>
      <version>1.3.400</version><scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.publisher</artifactId>
      <version>1.9.300</version><scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.publisher.eclipse</artifactId>
      <version>1.6.300</version><scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.touchpoint.eclipse</artifactId>
      <version>2.4.300</version><scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.touchpoint.natives</artifactId>
      <version>1.5.500</version><scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.transport.ecf</artifactId>
      <version>1.4.300</version><scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.p2.updatesite</artifactId>
      <version>1.3.500</version><scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.equinox.simpleconfigurator.manipulator</artifactId>
      <version>2.3.300</version><scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.eclipse.platform</groupId><artifactId>org.eclipse.osgi.compatibility.state</artifactId>
      <version>1.2.1000</version><scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.ow2.sat4j</groupId><artifactId>org.ow2.sat4j.core</artifactId>
      <version>2.3.6</version><scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
    <dependency>
      <groupId>org.ow2.sat4j</groupId><artifactId>org.ow2.sat4j.pb</artifactId>
      <version>2.3.6</version><scope>provided</scope>
      <exclusions><exclusion><groupId>*</groupId><artifactId>*</artifactId></exclusion></exclusions>
    </dependency>
  </dependencies>
</project>
