<?xml version="1.0" encoding="UTF-8"?>
<!-- What the archives of all systems hold. -->
<component xmlns="http://maven.apache.org/ASSEMBLY-COMPONENT/2.2.0">
  <fileSets>
    <fileSet>
      <directory>../..</directory>
      <outputDirectory>.</outputDirectory>
      <includes>
        <include>README.md</include>
        <include>LICENSE*</include>
        <include>docs/**</include>
        <include>examples/**/*.doob</include>
        <include>examples/**/*.prob</include>
      </includes>
    </fileSet>
    <fileSet>
      <directory>../../org.doobsynth.cli/target/lib</directory>
      <outputDirectory>lib</outputDirectory>
    </fileSet>
    <fileSet>
      <directory>../product/target/ide</directory>
      <outputDirectory>ide</outputDirectory>
    </fileSet>
  </fileSets>
  <files>
    <file>
      <source>../../doobsynth</source>
      <fileMode>0755</fileMode>
    </file>
  </files>
</component>
