<?xml version="1.0" encoding="UTF-8"?>
<site>
  <feature id="org.doobsynth.feature" version="0.0.0">
    <category name="doobsynth"/>
  </feature>
  <category-def name="doobsynth" label="DoobSynth"/>
</site>
