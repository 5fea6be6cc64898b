<?xml version="1.0" encoding="UTF-8"?>
<plugin>
  <extension point="org.eclipse.compare.structureMergeViewers">
    <viewer id="dev.stator.ui.compare.changes" label="Changes to the Program" extensions="stator"
        class="dev.stator.ui.compare.ReviewViewer$Creator"/>
    <contentTypeBinding contentTypeId="dev.stator.program" structureMergeViewerId="dev.stator.ui.compare.changes"/>
  </extension>
  <extension point="org.eclipse.ui.commands">
    <command id="dev.stator.ui.compare.lastCommit" name="Compare With Last Git Commit"
        defaultHandler="dev.stator.ui.compare.LastCommitHandler"/>
  </extension>
  <extension point="org.eclipse.ui.menus">
    <menuContribution locationURI="popup:org.eclipse.ui.popup.any?after=additions">
      <menu id="compareWithMenu" label="Comp&amp;are With">
        <separator name="compareWithGroup"/>
        <command commandId="dev.stator.ui.compare.lastCommit" label="Last &amp;Git Commit">
          <visibleWhen checkEnabled="false">
            <with variable="activeMenuSelection">
              <count value="1"/>
              <iterate>
                <adapt type="org.eclipse.core.resources.IResource">
                  <test property="org.eclipse.core.resources.extension" value="stator"/>
                </adapt>
              </iterate>
            </with>
          </visibleWhen>
        </command>
      </menu>
    </menuContribution>
  </extension>
</plugin>
