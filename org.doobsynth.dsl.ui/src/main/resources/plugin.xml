<?xml version="1.0" encoding="UTF-8"?>
<?eclipse version="3.4"?>
<plugin>
  <!-- Files and their problems -->
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="program" name="Doob Program" base-type="org.eclipse.core.runtime.text" priority="high"
        file-extensions="doob,prob" default-charset="UTF-8">
      <describer class="org.doobsynth.dsl.ui.workspace.EncodingDescriber"/>
    </content-type>
  </extension>
  <extension id="problem" name="Doob Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <attribute name="fixable"/>
  </extension>
  <extension point="org.eclipse.ui.ide.markerResolution">
    <markerResolutionGenerator class="org.doobsynth.dsl.ui.editor.ProblemFixes" markerType="org.doobsynth.dsl.ui.problem"/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="org.doobsynth.dsl.ui.onProgram">
      <or>
        <with variable="activePartId">
          <equals value="org.doobsynth.dsl.ui.editor"/>
        </with>
        <with variable="selection">
          <iterate ifEmpty="false">
            <adapt type="org.eclipse.core.resources.IResource">
              <or>
                <test property="org.eclipse.core.resources.extension" value="doob"/>
                <test property="org.eclipse.core.resources.extension" value="prob"/>
              </or>
            </adapt>
          </iterate>
        </with>
      </or>
    </definition>
    <definition id="org.doobsynth.dsl.ui.onPolarProgram">
      <or>
        <and>
          <with variable="activePartId">
            <equals value="org.doobsynth.dsl.ui.editor"/>
          </with>
          <with variable="activeEditorInput">
            <adapt type="org.eclipse.core.resources.IResource">
              <test property="org.eclipse.core.resources.extension" value="prob"/>
            </adapt>
          </with>
        </and>
        <with variable="selection">
          <iterate ifEmpty="false">
            <adapt type="org.eclipse.core.resources.IResource">
              <test property="org.eclipse.core.resources.extension" value="prob"/>
            </adapt>
          </iterate>
        </with>
      </or>
    </definition>
  </extension>

  <!-- The editor -->
  <extension point="org.eclipse.ui.editors">
    <editor id="org.doobsynth.dsl.ui.editor" name="Doob Editor" icon="icons/program.png" default="true"
        class="org.doobsynth.dsl.ui.editor.DoobEditor" contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor">
      <contentTypeBinding contentTypeId="org.doobsynth.dsl.ui.program"/>
    </editor>
  </extension>
  <extension point="org.eclipse.ui.editorActions">
    <editorContribution id="org.doobsynth.dsl.ui.ruler" targetID="org.doobsynth.dsl.ui.editor">
      <action id="org.eclipse.ui.texteditor.SelectRulerAction" label="Select Problem" actionID="RulerClick"
          class="org.eclipse.ui.texteditor.SelectRulerAction"/>
    </editorContribution>
  </extension>
  <extension point="org.eclipse.ui.editors.annotationTypes">
    <type name="org.doobsynth.dsl.ui.outcome"/>
  </extension>
  <extension point="org.eclipse.ui.editors.markerAnnotationSpecification">
    <specification annotationType="org.doobsynth.dsl.ui.outcome" label="Doob Outcomes" icon="icons/proved.png"
        verticalRulerPreferenceKey="doobOutcomeInVerticalRuler" verticalRulerPreferenceValue="true"
        overviewRulerPreferenceKey="doobOutcomeInOverviewRuler" overviewRulerPreferenceValue="false"
        textPreferenceKey="doobOutcomeInText" textPreferenceValue="false"
        colorPreferenceKey="doobOutcomeColor" colorPreferenceValue="46,160,67" includeOnPreferencePage="false"/>
  </extension>
  <extension point="org.eclipse.ui.contexts">
    <context id="org.doobsynth.dsl.ui.editor.keys" name="Editing Doob Programs" parentId="org.eclipse.ui.textEditorScope"/>
  </extension>

  <!-- Commands, their keys and their menus -->
  <extension point="org.eclipse.ui.commands">
    <category id="org.doobsynth.dsl.ui.commands" name="DoobSynth"/>
    <command id="org.doobsynth.dsl.ui.definition" name="Go to Definition" categoryId="org.doobsynth.dsl.ui.commands"/>
    <command id="org.doobsynth.dsl.ui.comment" name="Toggle Comment" categoryId="org.doobsynth.dsl.ui.commands"/>
    <command id="org.doobsynth.dsl.ui.format" name="Format" categoryId="org.doobsynth.dsl.ui.commands"/>
    <command id="org.doobsynth.dsl.ui.rename" name="Rename…" categoryId="org.doobsynth.dsl.ui.commands"/>
    <command id="org.doobsynth.dsl.ui.writeGoals" name="Write Found Seeds, Hints and Variant" categoryId="org.doobsynth.dsl.ui.commands"/>
    <command id="org.doobsynth.dsl.ui.convert" name="Convert to Doob Program" categoryId="org.doobsynth.dsl.ui.commands"
        defaultHandler="org.doobsynth.dsl.ui.commands.ConvertHandler"/>
    <command id="org.doobsynth.dsl.ui.export" name="Export Doob Program" categoryId="org.doobsynth.dsl.ui.commands"
        defaultHandler="org.doobsynth.dsl.ui.commands.ExportHandler">
      <commandParameter id="format" name="Format" optional="false"/>
    </command>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="org.doobsynth.dsl.ui.definition" sequence="F3" contextId="org.doobsynth.dsl.ui.editor.keys"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.doobsynth.dsl.ui.comment" sequence="M1+/" contextId="org.doobsynth.dsl.ui.editor.keys"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.doobsynth.dsl.ui.format" sequence="M1+M2+F" contextId="org.doobsynth.dsl.ui.editor.keys"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
    <key commandId="org.doobsynth.dsl.ui.rename" sequence="M2+M3+R" contextId="org.doobsynth.dsl.ui.editor.keys"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:org.eclipse.ui.main.menu?after=edit">
      <menu id="org.doobsynth.dsl.ui.menu" label="Program" mnemonic="g">
        <visibleWhen>
          <with variable="activeEditorId">
            <equals value="org.doobsynth.dsl.ui.editor"/>
          </with>
        </visibleWhen>
      </menu>
    </menuContribution>
    <menuContribution locationURI="menu:org.doobsynth.dsl.ui.menu">
      <command commandId="org.doobsynth.dsl.ui.definition"/>
      <command commandId="org.doobsynth.dsl.ui.rename"/>
      <command commandId="org.doobsynth.dsl.ui.comment"/>
      <command commandId="org.doobsynth.dsl.ui.format"/>
      <command commandId="org.doobsynth.dsl.ui.writeGoals"/>
      <separator name="org.doobsynth.dsl.ui.files" visible="true"/>
      <command commandId="org.doobsynth.dsl.ui.export" label="Generate EasyCrypt Hint Check">
        <parameter name="format" value="EASYCRYPT"/>
      </command>
      <command commandId="org.doobsynth.dsl.ui.export" label="Generate Why3 Hint Check">
        <parameter name="format" value="WHY3"/>
      </command>
      <command commandId="org.doobsynth.dsl.ui.export" label="Export Derivation as LaTeX">
        <parameter name="format" value="LATEX"/>
      </command>
      <command commandId="org.doobsynth.dsl.ui.convert">
        <visibleWhen><reference definitionId="org.doobsynth.dsl.ui.onPolarProgram"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:#DoobEditorContext?after=group.edit">
      <command commandId="org.doobsynth.dsl.ui.definition"/>
      <command commandId="org.doobsynth.dsl.ui.rename"/>
      <command commandId="org.doobsynth.dsl.ui.comment"/>
      <command commandId="org.doobsynth.dsl.ui.format"/>
      <command commandId="org.doobsynth.dsl.ui.writeGoals"/>
      <separator name="org.doobsynth.dsl.ui.files" visible="true"/>
      <command commandId="org.doobsynth.dsl.ui.export" label="Generate EasyCrypt Hint Check">
        <parameter name="format" value="EASYCRYPT"/>
      </command>
      <command commandId="org.doobsynth.dsl.ui.export" label="Generate Why3 Hint Check">
        <parameter name="format" value="WHY3"/>
      </command>
      <command commandId="org.doobsynth.dsl.ui.export" label="Export Derivation as LaTeX">
        <parameter name="format" value="LATEX"/>
      </command>
      <command commandId="org.doobsynth.dsl.ui.convert">
        <visibleWhen><reference definitionId="org.doobsynth.dsl.ui.onPolarProgram"/></visibleWhen>
      </command>
    </menuContribution>
    <menuContribution locationURI="popup:org.eclipse.ui.navigator.ProjectExplorer#PopupMenu?after=group.generate">
      <separator name="org.doobsynth.dsl.ui.files" visible="true"/>
      <command commandId="org.doobsynth.dsl.ui.export" label="Generate EasyCrypt Hint Check">
        <parameter name="format" value="EASYCRYPT"/>
        <visibleWhen><reference definitionId="org.doobsynth.dsl.ui.onProgram"/></visibleWhen>
      </command>
      <command commandId="org.doobsynth.dsl.ui.export" label="Generate Why3 Hint Check">
        <parameter name="format" value="WHY3"/>
        <visibleWhen><reference definitionId="org.doobsynth.dsl.ui.onProgram"/></visibleWhen>
      </command>
      <command commandId="org.doobsynth.dsl.ui.export" label="Export Derivation as LaTeX">
        <parameter name="format" value="LATEX"/>
        <visibleWhen><reference definitionId="org.doobsynth.dsl.ui.onProgram"/></visibleWhen>
      </command>
      <command commandId="org.doobsynth.dsl.ui.convert">
        <visibleWhen><reference definitionId="org.doobsynth.dsl.ui.onPolarProgram"/></visibleWhen>
      </command>
    </menuContribution>
  </extension>

  <!-- Views -->
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="org.doobsynth.dsl.ui.perspective" name="DoobSynth" icon="icons/program.png" class="org.doobsynth.dsl.ui.DoobPerspective"/>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="org.doobsynth.dsl.ui.perspective">
      <hiddenMenuItem id="project"/>
      <hiddenMenuItem id="org.eclipse.debug.ui.commands.DebugLast"/>
      <hiddenMenuItem id="org.eclipse.debug.ui.commands.OpenDebugConfigurations"/>
      <hiddenMenuItem id="org.eclipse.debug.internal.ui.actions.DebugWithConfigurationAction"/>
      <hiddenMenuItem id="org.eclipse.debug.internal.ui.actions.DebugHistoryMenuAction"/>
      <hiddenToolBarItem id="org.eclipse.debug.internal.ui.actions.DebugDropDownAction"/>
      <hiddenToolBarItem id="org.eclipse.ui.workbench.navigate"/>
      <hiddenToolBarItem id="org.eclipse.ui.window.pinEditor"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="org.doobsynth.dsl.ui.views" name="DoobSynth"/>
    <view id="org.doobsynth.dsl.ui.answers" name="Answers" icon="icons/answers.png"
        category="org.doobsynth.dsl.ui.views" class="org.doobsynth.dsl.ui.views.AnswersView"/>
    <view id="org.doobsynth.dsl.ui.martingales" name="Martingales" icon="icons/martingales.png"
        category="org.doobsynth.dsl.ui.views" class="org.doobsynth.dsl.ui.views.MartingalesView"/>
    <view id="org.doobsynth.dsl.ui.variants" name="Variants" icon="icons/variants.png"
        category="org.doobsynth.dsl.ui.views" class="org.doobsynth.dsl.ui.views.VariantsView"/>
    <view id="org.doobsynth.dsl.ui.hints" name="Hints" icon="icons/hints.png"
        category="org.doobsynth.dsl.ui.views" class="org.doobsynth.dsl.ui.views.HintsView"/>
    <view id="org.doobsynth.dsl.ui.simulation" name="Simulation" icon="icons/simulation.png"
        category="org.doobsynth.dsl.ui.views" class="org.doobsynth.dsl.ui.views.SimulationView"/>
  </extension>

  <!-- Launching -->
  <extension point="org.eclipse.core.runtime.adapters">
    <!-- Run As appears on whatever declares this adapter. It is never asked for, so it needs no class. -->
    <factory adaptableType="org.eclipse.core.resources.IFile" class="">
      <adapter type="org.eclipse.debug.ui.actions.ILaunchable"/>
    </factory>
  </extension>
  <extension point="org.eclipse.debug.core.launchConfigurationTypes">
    <launchConfigurationType id="org.doobsynth.dsl.ui.analysis" name="Doob Analysis" modes="run"
        delegate="org.doobsynth.dsl.ui.launch.AnalysisLaunch"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTypeImages">
    <launchConfigurationTypeImage id="org.doobsynth.dsl.ui.analysis.image" configTypeID="org.doobsynth.dsl.ui.analysis" icon="icons/program.png"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTabGroups">
    <launchConfigurationTabGroup id="org.doobsynth.dsl.ui.analysis.tabs" type="org.doobsynth.dsl.ui.analysis"
        class="org.doobsynth.dsl.ui.launch.AnalysisTabs" description="Prove a program's goals, and print the report."/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchShortcuts">
    <shortcut id="org.doobsynth.dsl.ui.analysis.shortcut" label="Doob Analysis" icon="icons/program.png" modes="run"
        class="org.doobsynth.dsl.ui.launch.AnalysisShortcut">
      <configurationType id="org.doobsynth.dsl.ui.analysis"/>
      <contextualLaunch>
        <enablement>
          <with variable="selection">
            <count value="1"/>
            <iterate>
              <adapt type="org.eclipse.core.resources.IResource">
                <or>
                  <test property="org.eclipse.core.resources.extension" value="doob"/>
                  <test property="org.eclipse.core.resources.extension" value="prob"/>
                </or>
              </adapt>
            </iterate>
          </with>
        </enablement>
      </contextualLaunch>
    </shortcut>
  </extension>
  <extension point="org.eclipse.ui.console.consolePatternMatchListeners">
    <consolePatternMatchListener id="org.doobsynth.dsl.ui.sourceLinks" class="org.doobsynth.dsl.ui.launch.SourceLinks"
        regex="\bline \d{1,9}\b|(?m:^\S.*?\.(doob|prob):\d{1,9}:\d+)">
      <enablement>
        <test property="org.eclipse.debug.ui.processTypeTest" value="org.doobsynth.dsl.ui.analysis"/>
      </enablement>
    </consolePatternMatchListener>
  </extension>

  <!-- New programs and preferences -->
  <extension point="org.eclipse.ui.newWizards">
    <wizard id="org.doobsynth.dsl.ui.newProgram" name="Doob Program" icon="icons/program.png"
        class="org.doobsynth.dsl.ui.commands.NewProgramWizard" category="org.eclipse.ui.Basic">
      <description>Start a probabilistic program from a template.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.core.runtime.preferences">
    <initializer class="org.doobsynth.dsl.ui.Preferences"/>
  </extension>
  <extension point="org.eclipse.ui.preferencePages">
    <page id="org.doobsynth.dsl.ui.preferences" name="DoobSynth" class="org.doobsynth.dsl.ui.PreferencesPage"/>
  </extension>
</plugin>
