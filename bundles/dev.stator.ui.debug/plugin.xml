<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.debug.core.launchConfigurationTypes">
    <launchConfigurationType id="dev.stator.simulation" name="Stator Simulation" modes="run"
        delegate="dev.stator.ui.debug.launch.SimulationDelegate"/>
    <launchConfigurationType id="dev.stator.tests" name="Stator Tests" modes="run"
        delegate="dev.stator.ui.debug.launch.TestDelegate"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTypeImages">
    <launchConfigurationTypeImage id="dev.stator.simulation" configTypeID="dev.stator.simulation" icon="icons/simulation.svg"/>
    <launchConfigurationTypeImage id="dev.stator.tests" configTypeID="dev.stator.tests" icon="icons/tests.svg"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTabGroups">
    <launchConfigurationTabGroup id="dev.stator.simulation.tabs" type="dev.stator.simulation"
        class="dev.stator.ui.debug.launch.ProgramTabs" description="Simulate a program and print its trace."/>
    <launchConfigurationTabGroup id="dev.stator.tests.tabs" type="dev.stator.tests"
        class="dev.stator.ui.debug.launch.ProgramTabs" description="Run the tests in a program."/>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="dev.stator.ui.debug.oneProgram">
      <with variable="selection">
        <count value="1"/>
        <iterate>
          <adapt type="org.eclipse.core.resources.IFile">
            <test property="org.eclipse.core.resources.extension" value="stator"/>
          </adapt>
        </iterate>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.debug.ui.launchShortcuts">
    <shortcut id="dev.stator.simulation.shortcut" label="Simulation" modes="run" icon="icons/simulation.svg"
        class="dev.stator.ui.debug.launch.ProgramShortcut" description="Simulate the program and print its trace.">
      <configurationType id="dev.stator.simulation"/>
      <contextualLaunch>
        <enablement><reference definitionId="dev.stator.ui.debug.oneProgram"/></enablement>
      </contextualLaunch>
    </shortcut>
    <shortcut id="dev.stator.tests.shortcut" label="Tests" modes="run" icon="icons/tests.svg"
        class="dev.stator.ui.debug.launch.ProgramShortcut" description="Run the tests in the program.">
      <configurationType id="dev.stator.tests"/>
      <contextualLaunch>
        <enablement><reference definitionId="dev.stator.ui.debug.oneProgram"/></enablement>
      </contextualLaunch>
    </shortcut>
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="dev.stator.ui.perspective">
      <actionSet id="org.eclipse.debug.ui.launchActionSet"/>
      <view id="org.eclipse.ui.console.ConsoleView" relationship="stack" relative="org.eclipse.ui.views.ProblemView"/>
      <view id="dev.stator.ui.debug.tests" relationship="stack" relative="org.eclipse.ui.views.ProblemView"/>
      <viewShortcut id="dev.stator.ui.debug.tests"/>
      <viewShortcut id="org.eclipse.ui.console.ConsoleView"/>
    </perspectiveExtension>
  </extension>
  <extension point="org.eclipse.ui.views">
    <category id="dev.stator.views" name="Stator"/>
    <view id="dev.stator.ui.debug.tests" name="Tests" icon="icons/tests.svg" category="dev.stator.views"
        class="dev.stator.ui.debug.test.TestsView"/>
  </extension>
  <extension id="coverage" name="Coverage" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.textmarker"/>
  </extension>
  <extension id="coverage.full" point="org.eclipse.core.resources.markers">
    <super type="dev.stator.ui.debug.coverage"/>
  </extension>
  <extension id="coverage.partial" point="org.eclipse.core.resources.markers">
    <super type="dev.stator.ui.debug.coverage"/>
  </extension>
  <extension id="coverage.none" point="org.eclipse.core.resources.markers">
    <super type="dev.stator.ui.debug.coverage"/>
  </extension>
  <extension point="org.eclipse.ui.editors.annotationTypes">
    <type name="dev.stator.ui.debug.coverage.full" markerType="dev.stator.ui.debug.coverage.full"/>
    <type name="dev.stator.ui.debug.coverage.partial" markerType="dev.stator.ui.debug.coverage.partial"/>
    <type name="dev.stator.ui.debug.coverage.none" markerType="dev.stator.ui.debug.coverage.none"/>
  </extension>
  <extension point="org.eclipse.ui.editors.markerAnnotationSpecification">
    <specification annotationType="dev.stator.ui.debug.coverage.full" label="Stator coverage: full" icon="icons/coverage-full.svg"
        colorPreferenceKey="stator.coverage.full.color" colorPreferenceValue="30,142,74"
        textPreferenceKey="stator.coverage.full.text" textPreferenceValue="false"
        overviewRulerPreferenceKey="stator.coverage.full.overview" overviewRulerPreferenceValue="false"
        verticalRulerPreferenceKey="stator.coverage.full.ruler" verticalRulerPreferenceValue="true"/>
    <specification annotationType="dev.stator.ui.debug.coverage.partial" label="Stator coverage: partial" icon="icons/coverage-partial.svg"
        colorPreferenceKey="stator.coverage.partial.color" colorPreferenceValue="199,145,0"
        textPreferenceKey="stator.coverage.partial.text" textPreferenceValue="true"
        textStylePreferenceKey="stator.coverage.partial.style" textStylePreferenceValue="BOX"
        overviewRulerPreferenceKey="stator.coverage.partial.overview" overviewRulerPreferenceValue="true"
        verticalRulerPreferenceKey="stator.coverage.partial.ruler" verticalRulerPreferenceValue="true"/>
    <specification annotationType="dev.stator.ui.debug.coverage.none" label="Stator coverage: none" icon="icons/coverage-none.svg"
        colorPreferenceKey="stator.coverage.none.color" colorPreferenceValue="208,53,53"
        textPreferenceKey="stator.coverage.none.text" textPreferenceValue="true"
        textStylePreferenceKey="stator.coverage.none.style" textStylePreferenceValue="BOX"
        overviewRulerPreferenceKey="stator.coverage.none.overview" overviewRulerPreferenceValue="true"
        verticalRulerPreferenceKey="stator.coverage.none.ruler" verticalRulerPreferenceValue="true"/>
  </extension>
</plugin>
