<?xml version="1.0" encoding="UTF-8"?>
<feature id="org.doobsynth.feature" label="DoobSynth" version="${project.version}" provider-name="DoobSynth">
  <description>An editor, views and a launch configuration for exact, proved answers about probabilistic loops.</description>
  <plugin id="org.doobsynth.dsl" version="${project.version}"/>
  <plugin id="org.doobsynth.dsl.ui" version="${project.version}" unpack="false"/>
</feature>
