package dev.stator.ui;

import dev.stator.lang.Language;
import java.util.Optional;
import org.eclipse.core.resources.IContainer;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IFolder;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.Status;
import org.eclipse.jface.viewers.ISelection;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.ui.IWorkbenchWindow;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.statushandlers.StatusManager;
import org.eclipse.ui.wizards.newresource.BasicNewResourceWizard;

/** What the IDE's parts share: finding programs, their text, and reporting failures. */
public final class Workbench {
    public static final String PERSPECTIVE = "dev.stator.ui.perspective";

    private Workbench() {}

    public static boolean isProgram(IResource resource) {
        return resource instanceof IFile && Language.EXTENSION.equalsIgnoreCase(resource.getFileExtension());
    }

    /** The first program in the selection, if there is one. */
    public static Optional<IFile> selectedProgram(ISelection selection) {
        return selection instanceof IStructuredSelection list ? program(list.getFirstElement()) : Optional.empty();
    }

    /** The program that a selected element or an editor's input stands for. */
    public static Optional<IFile> program(Object element) {
        return Optional.ofNullable(Adapters.adapt(element, IFile.class)).filter(Workbench::isProgram);
    }

    /** Creates the project and the folders that are missing. */
    public static void ensureExists(IContainer container) throws CoreException {
        if (container instanceof IProject project) {
            if (!project.exists()) {
                project.create(null);
            }
            project.open(null);
        } else if (container instanceof IFolder folder && !folder.exists()) {
            ensureExists(folder.getParent());
            folder.create(true, true, null);
        }
    }

    /** Opens the file in its editor, and shows it in the explorer. On the UI thread. */
    public static void open(IFile file) {
        IWorkbenchWindow window = PlatformUI.getWorkbench().getWorkbenchWindows()[0];
        try {
            BasicNewResourceWizard.selectAndReveal(file, window);
            IDE.openEditor(window.getActivePage(), file);
        } catch (PartInitException e) {
            report("Cannot open " + file.getName(), e);
        }
    }

    /** Tells the user of a failure that is not the program's fault, and logs it. */
    public static void report(String message, Exception cause) {
        StatusManager.getManager().handle(Status.error(message, cause), StatusManager.SHOW | StatusManager.LOG);
    }
}
