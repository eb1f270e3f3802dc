<?xml version="1.0" encoding="UTF-8"?>
<assembly xmlns="http://maven.apache.org/ASSEMBLY/2.2.0">
  <id>windows</id>
  <formats><format>zip</format></formats>
  <componentDescriptors><componentDescriptor>assemblies/contents.xml</componentDescriptor></componentDescriptors>
  <files>
    <file>
      <source>doobsynth.cmd</source>
      <lineEnding>crlf</lineEnding>
    </file>
  </files>
</assembly>
