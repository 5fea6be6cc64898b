<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.ui.editors">
    <editor id="dev.stator.ui.diagram.editor" name="Stator Diagram and Text Editor" default="true"
        icon="platform:/plugin/dev.stator.ui/icons/stator.svg" extensions="stator"
        class="dev.stator.ui.diagram.editor.ProgramEditor" contributorClass="dev.stator.ui.diagram.editor.ProgramContributor">
      <contentTypeBinding contentTypeId="dev.stator.program"/>
    </editor>
  </extension>
  <extension point="org.eclipse.ui.exportWizards">
    <category id="dev.stator.ui.exports" name="Stator"/>
    <wizard id="dev.stator.ui.diagram.export" name="Diagram as PDF or SVG" icon="icons/block.svg"
        category="dev.stator.ui.exports" class="dev.stator.ui.diagram.output.ExportWizard">
      <description>Save the diagram of a program, with a title block.</description>
    </wizard>
  </extension>
</plugin>
