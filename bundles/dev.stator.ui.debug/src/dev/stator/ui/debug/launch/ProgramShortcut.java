package dev.stator.ui.debug.launch;

import dev.stator.ui.Workbench;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.IExecutableExtension;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationType;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.ui.IEditorPart;

/** Run As: launches the program's configuration of one type, making one the first time. plugin.xml gives the type. */
public final class ProgramShortcut implements ILaunchShortcut, IExecutableExtension {
    private String typeId = LaunchSettings.SIMULATION;

    @Override
    public void setInitializationData(IConfigurationElement element, String property, Object data) {
        typeId = element.getChildren("configurationType")[0].getAttribute("id");
    }

    @Override
    public void launch(ISelection selection, String mode) {
        Workbench.selectedProgram(selection).ifPresent(file -> launch(file, mode));
    }

    @Override
    public void launch(IEditorPart editor, String mode) {
        Workbench.program(editor.getEditorInput()).ifPresent(file -> launch(file, mode));
    }

    private void launch(IFile file, String mode) {
        try {
            DebugUITools.launch(configurationOf(file), mode);
        } catch (CoreException e) {
            Workbench.report("Cannot launch " + file.getName(), e);
        }
    }

    private ILaunchConfiguration configurationOf(IFile file) throws CoreException {
        ILaunchManager launches = DebugPlugin.getDefault().getLaunchManager();
        ILaunchConfigurationType type = launches.getLaunchConfigurationType(typeId);
        for (ILaunchConfiguration known : launches.getLaunchConfigurations(type)) {
            if (LaunchSettings.read(known).findFile().equals(Optional.of(file))) {
                return known;
            }
        }
        String name = file.getFullPath().removeFileExtension().lastSegment()
                + (typeId.equals(LaunchSettings.TESTS) ? " tests" : "");
        ILaunchConfigurationWorkingCopy fresh = type.newInstance(null, launches.generateLaunchConfigurationName(name));
        LaunchSettings.usualFor(file, typeId).write(fresh);
        return fresh.doSave();
    }
}
