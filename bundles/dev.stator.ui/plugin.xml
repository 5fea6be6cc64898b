<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.core.contenttype.contentTypes">
    <content-type id="dev.stator.program" name="Stator Program" base-type="org.eclipse.core.runtime.text"
        file-extensions="stator" describer="dev.stator.ui.editor.ProgramDescriber"/>
  </extension>
  <extension point="org.eclipse.ui.editors">
    <editor id="dev.stator.ui.text" name="Stator Text Editor" icon="icons/stator.svg"
        class="org.eclipse.ui.internal.genericeditor.ExtensionBasedTextEditor"
        contributorClass="org.eclipse.ui.editors.text.TextEditorActionContributor">
      <contentTypeBinding contentTypeId="dev.stator.program"/>
    </editor>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.icons">
    <icon contentType="dev.stator.program" icon="icons/stator.svg"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.presentationReconcilers">
    <presentationReconciler contentType="dev.stator.program" class="dev.stator.ui.editor.Colouring"/>
  </extension>
  <extension point="org.eclipse.ui.genericeditor.reconcilers">
    <reconciler contentType="dev.stator.program" class="dev.stator.ui.editor.LiveChecker"/>
  </extension>
  <extension id="problem" name="Stator Problem" point="org.eclipse.core.resources.markers">
    <super type="org.eclipse.core.resources.problemmarker"/>
    <super type="org.eclipse.core.resources.textmarker"/>
    <persistent value="true"/>
  </extension>
  <extension point="org.eclipse.ui.perspectives">
    <perspective id="dev.stator.ui.perspective" name="Stator" icon="icons/stator.svg" class="dev.stator.ui.Perspective"/>
  </extension>
  <extension point="org.eclipse.ui.newWizards">
    <category id="dev.stator.ui.wizards" name="Stator"/>
    <wizard id="dev.stator.ui.newProgram" name="Stator Program" icon="icons/stator.svg" category="dev.stator.ui.wizards"
        class="dev.stator.ui.wizard.NewProgramWizard">
      <description>Create a program for a drive.</description>
    </wizard>
  </extension>
  <extension point="org.eclipse.core.expressions.definitions">
    <definition id="dev.stator.ui.editingProgram">
      <with variable="activeEditorId">
        <or>
          <equals value="dev.stator.ui.text"/>
          <equals value="dev.stator.ui.diagram.editor"/>
        </or>
      </with>
    </definition>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="dev.stator.ui.format" name="Format" description="Format the Stator program" categoryId="org.eclipse.ui.category.edit"/>
  </extension>
  <extension point="org.eclipse.ui.handlers">
    <handler commandId="dev.stator.ui.format" class="dev.stator.ui.editor.FormatHandler">
      <activeWhen><reference definitionId="dev.stator.ui.editingProgram"/></activeWhen>
    </handler>
  </extension>
  <extension point="org.eclipse.ui.bindings">
    <key commandId="dev.stator.ui.format" sequence="M1+M2+F" contextId="org.eclipse.ui.textEditorScope"
        schemeId="org.eclipse.ui.defaultAcceleratorConfiguration"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="menu:edit?after=additions">
      <command commandId="dev.stator.ui.format"><visibleWhen checkEnabled="true"/></command>
    </menuContribution>
    <menuContribution locationURI="popup:#TextEditorContext?after=group.edit">
      <command commandId="dev.stator.ui.format"><visibleWhen checkEnabled="true"/></command>
    </menuContribution>
  </extension>
</plugin>
