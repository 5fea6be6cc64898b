<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.debug.core.launchConfigurationTypes">
    <launchConfigurationType id="dev.stator.simulation" name="Stator Simulation" modes="run"
        delegate="dev.stator.ui.debug.launch.SimulationDelegate"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTypeImages">
    <launchConfigurationTypeImage id="dev.stator.simulation" configTypeID="dev.stator.simulation" icon="icons/simulation.svg"/>
  </extension>
  <extension point="org.eclipse.debug.ui.launchConfigurationTabGroups">
    <launchConfigurationTabGroup id="dev.stator.simulation.tabs" type="dev.stator.simulation"
        class="dev.stator.ui.debug.launch.SimulationTabs" description="Simulate a program and print its trace."/>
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
  </extension>
  <extension point="org.eclipse.ui.perspectiveExtensions">
    <perspectiveExtension targetID="dev.stator.ui.perspective">
      <actionSet id="org.eclipse.debug.ui.launchActionSet"/>
      <view id="org.eclipse.ui.console.ConsoleView" relationship="stack" relative="org.eclipse.ui.views.ProblemView"/>
      <viewShortcut id="org.eclipse.ui.console.ConsoleView"/>
    </perspectiveExtension>
  </extension>
</plugin>
