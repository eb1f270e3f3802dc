<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <extension id="application" point="org.eclipse.core.runtime.applications">
    <application>
      <run class="org.doobsynth.product.DoobApplication"/>
    </application>
  </extension>

  <extension id="ide" point="org.eclipse.core.runtime.products">
    <product name="DoobSynth" application="org.doobsynth.product.application">
      <property name="appName" value="DoobSynth"/>
      <property name="aboutText" value="DoobSynth&#10;&#10;Exact, proved answers about probabilistic loops, by Doob's decomposition and optional stopping."/>
      <property name="aboutImage" value="icons/doobsynth128.png"/>
      <property name="windowImages" value="icons/doobsynth16.png,icons/doobsynth32.png,icons/doobsynth48.png,icons/doobsynth128.png"/>
      <property name="preferenceCustomization" value="preferences.ini"/>
      <property name="cssTheme" value="org.eclipse.e4.ui.css.theme.e4_default"/>
      <property name="applicationCSSResources" value="platform:/plugin/org.eclipse.ui.themes/images/"/>
    </product>
  </extension>

  <!-- The product has no help system, and the command line chooses the workspace. -->
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.doobsynth.dsl.ui.perspective">
      <hiddenMenuItem id="org.eclipse.ui.help.helpContents"/>
      <hiddenMenuItem id="org.eclipse.ui.help.helpSearch"/>
      <hiddenMenuItem id="org.eclipse.ui.help.dynamicHelp"/>
      <hiddenMenuItem id="org.eclipse.ui.file.openWorkspace"/>
    </perspectiveExtension>
  </extension>
  <!-- An activity that is never enabled hides what Eclipse offers for debuggers, teams and builds. -->
  <extension point="org.eclipse.ui.activities">
    <activity id="org.doobsynth.product.unused" name="Unused parts of Eclipse"/>
    <activityPatternBinding activityId="org.doobsynth.product.unused" pattern="org\.eclipse\.team\.ui/.*"/>
    <activityPatternBinding activityId="org.doobsynth.product.unused" pattern="org\.eclipse\.ltk\.ui\.refactoring/.*([Hh]istory|[Ss]cript).*"/>
    <activityPatternBinding activityId="org.doobsynth.product.unused" pattern="org\.eclipse\.debug\.ui/.*(Debug(View|Perspective)|[Bb]reakpoint|(Variable|Expression|Register|Module|Memory)View|contextualLaunch\.(debug|profile)).*"/>
  </extension>
</plugin>
