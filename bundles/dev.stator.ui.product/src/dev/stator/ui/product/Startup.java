package dev.stator.ui.product;

import dev.stator.ui.Workbench;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.IWorkspaceRoot;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.core.runtime.QualifiedName;
import org.eclipse.ui.IStartup;
import org.eclipse.ui.PlatformUI;
import org.osgi.framework.FrameworkUtil;

/** Brings the examples into a new workspace, and opens what {@code stator ide PATH} was given. */
public final class Startup implements IStartup {
    public static final String EXAMPLES = "Examples";

    private static final String FIRST_EXAMPLE = "delayed-start.stator";
    private static final String LOOSE_FILES = "Opened files";
    private static final QualifiedName WELCOMED = new QualifiedName("dev.stator.ui.product", "welcomed");

    private final IWorkspaceRoot root = ResourcesPlugin.getWorkspace().getRoot();

    @Override
    public void earlyStartup() {
        try {
            Optional<IFile> example = Optional.empty();
            if (root.getPersistentProperty(WELCOMED) == null) {
                example = Optional.of(copyExamples().getFile(FIRST_EXAMPLE));
                root.setPersistentProperty(WELCOMED, "true");
                PlatformUI.getWorkbench()
                        .getDisplay()
                        .asyncExec(() ->
                                Workbench.page().getWorkbenchWindow().getShell().setMaximized(true));
            }
            String path = System.getProperty("stator.open");
            (path == null ? example : bringIn(Path.of(path)))
                    .ifPresent(file -> PlatformUI.getWorkbench().getDisplay().asyncExec(() -> Workbench.open(file)));
        } catch (CoreException | IOException e) {
            Workbench.report("Cannot prepare the workspace", e);
        }
    }

    private IProject copyExamples() throws CoreException, IOException {
        IProject project = root.getProject(EXAMPLES);
        Workbench.ensureExists(project);
        for (java.net.URL entry :
                Collections.list(FrameworkUtil.getBundle(Startup.class).findEntries("examples", "*.*", false))) {
            IFile file =
                    project.getFile(IPath.fromPortableString(entry.getPath()).lastSegment());
            try (InputStream content = entry.openStream()) {
                if (!file.exists()) {
                    file.create(content, true, null);
                }
            }
        }
        return project;
    }

    /** Links the file or folder into the workspace, which writes nothing beside the user's files, and finds a program in it. */
    public Optional<IFile> bringIn(Path path) throws CoreException {
        boolean isFolder = Files.isDirectory(path);
        IResource[] known =
                isFolder ? root.findContainersForLocationURI(path.toUri()) : root.findFilesForLocationURI(path.toUri());
        IResource resource = known.length > 0 ? known[0] : link(path, isFolder);
        resource.refreshLocal(IResource.DEPTH_INFINITE, null);
        List<IFile> programs = new ArrayList<>();
        resource.accept(member -> {
            Workbench.program(member).ifPresent(programs::add);
            return true;
        });
        return resource instanceof IFile file
                ? Optional.of(file)
                : programs.stream().findFirst();
    }

    private IResource link(Path path, boolean isFolder) throws CoreException {
        IProject project = root.getProject(LOOSE_FILES);
        Workbench.ensureExists(project);
        String original = Objects.toString(path.getFileName(), "root");
        String name = original;
        for (int copy = 2; project.findMember(name) != null; copy++) {
            name = "(" + copy + ") " + original;
        }
        if (isFolder) {
            project.getFolder(name).createLink(path.toUri(), IResource.NONE, null);
        } else {
            project.getFile(name).createLink(path.toUri(), IResource.NONE, null);
        }
        return project.findMember(name);
    }
}
