package dev.stator.ui.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import dev.stator.ui.TextPage;
import dev.stator.ui.Workbench;
import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IProject;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IConfigurationElement;
import org.eclipse.core.runtime.ILogListener;
import org.eclipse.core.runtime.IStatus;
import org.eclipse.core.runtime.Platform;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.debug.core.DebugPlugin;
import org.eclipse.debug.core.ILaunch;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchManager;
import org.eclipse.debug.core.model.IProcess;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.debug.ui.ILaunchShortcut;
import org.eclipse.jface.text.IDocument;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.console.IConsole;
import org.eclipse.ui.console.TextConsole;
import org.eclipse.ui.ide.IDE;
import org.eclipse.ui.texteditor.ITextEditor;
import org.junit.jupiter.api.extension.AfterEachCallback;
import org.junit.jupiter.api.extension.BeforeEachCallback;
import org.junit.jupiter.api.extension.ExtensionContext;

/** Drives the real workbench from its own thread. As an extension, it fails a test that leaves an entry in the Error Log. */
final class Ide implements BeforeEachCallback, AfterEachCallback {
    private static final long PATIENCE_MILLIS = 30_000;

    private final List<IStatus> logged = new CopyOnWriteArrayList<>();
    private final ILogListener listener = (status, plugin) -> {
        if (status.matches(IStatus.ERROR | IStatus.WARNING)) {
            logged.add(status);
        }
    };

    @Override
    public void beforeEach(ExtensionContext context) throws CoreException {
        Platform.addLogListener(listener);
        Workbench.ensureExists(project());
    }

    @Override
    public void afterEach(ExtensionContext context) throws CoreException {
        for (ILaunch launch : DebugPlugin.getDefault().getLaunchManager().getLaunches()) {
            launch.terminate();
            soon(launch::isTerminated);
        }
        // A stop opens its editor from a job, which must not outlast the test.
        soon(Job.getJobManager()::isIdle);
        settle();
        Workbench.page().closeAllEditors(false);
        PlatformUI.getWorkbench()
                .showPerspective(Workbench.PERSPECTIVE, Workbench.page().getWorkbenchWindow());
        settle();
        for (ILaunchConfiguration configuration :
                DebugPlugin.getDefault().getLaunchManager().getLaunchConfigurations()) {
            configuration.delete();
        }
        DebugPlugin.getDefault()
                .getLaunchManager()
                .removeLaunches(DebugPlugin.getDefault().getLaunchManager().getLaunches());
        project().delete(true, true, null);
        settle();
        Platform.removeLogListener(listener);
        assertEquals(List.of(), logged);
    }

    static IProject project() {
        return ResourcesPlugin.getWorkspace().getRoot().getProject("Test");
    }

    static IFile file(String name, byte[] content) throws CoreException {
        IFile file = project().getFile(name);
        file.create(new ByteArrayInputStream(content), true, null);
        return file;
    }

    static IFile file(String name, String text) throws CoreException {
        return file(name, text.getBytes(StandardCharsets.UTF_8));
    }

    static ITextEditor open(IFile file) throws CoreException {
        IEditorPart editor = IDE.openEditor(Workbench.page(), file);
        ((TextPage) editor).showText();
        settle();
        return editor.getAdapter(ITextEditor.class);
    }

    static IDocument document(ITextEditor editor) {
        return editor.getDocumentProvider().getDocument(editor.getEditorInput());
    }

    static StyledText widget(ITextEditor editor) {
        return (StyledText) editor.getAdapter(Control.class);
    }

    /** The widgets of one kind below a parent, in the order of their creation. */
    static <T> List<T> widgets(Control parent, Class<T> kind) {
        List<T> found = new ArrayList<>(kind.isInstance(parent) ? List.of(kind.cast(parent)) : List.of());
        if (parent instanceof Composite composite) {
            Stream.of(composite.getChildren()).forEach(child -> found.addAll(widgets(child, kind)));
        }
        return found;
    }

    /** Does what the Run As menu does. */
    static void runAs(String label, IEditorPart editor) throws CoreException {
        launch(label, editor, ILaunchManager.RUN_MODE);
    }

    static void launch(String label, IEditorPart editor, String mode) throws CoreException {
        for (IConfigurationElement element :
                Platform.getExtensionRegistry().getConfigurationElementsFor("org.eclipse.debug.ui.launchShortcuts")) {
            if (label.equals(element.getAttribute("label"))) {
                ((ILaunchShortcut) element.createExecutableExtension("class")).launch(editor, mode);
            }
        }
    }

    static String console() {
        IProcess process = lastProcess();
        IConsole console = process == null ? null : DebugUITools.getConsole(process);
        return console instanceof TextConsole text ? text.getDocument().get() : "";
    }

    static IProcess lastProcess() {
        IProcess[] processes = DebugPlugin.getDefault().getLaunchManager().getProcesses();
        return processes.length == 0 ? null : processes[processes.length - 1];
    }

    static void settle() {
        while (Display.getCurrent().readAndDispatch()) {
            Thread.onSpinWait();
        }
    }

    /** Keeps the workbench running until the condition holds, and tells whether it came to. */
    static boolean soon(Callable<Boolean> condition) {
        return within(PATIENCE_MILLIS, condition);
    }

    static boolean within(long millis, Callable<Boolean> condition) {
        long deadline = System.currentTimeMillis() + millis;
        try {
            while (!condition.call() && System.currentTimeMillis() < deadline) {
                settle();
                Thread.sleep(10);
            }
            return condition.call();
        } catch (Exception e) {
            throw new AssertionError(e);
        }
    }

    static <T> void await(T expected, Callable<T> actual) throws Exception {
        soon(() -> expected.equals(actual.call()));
        assertEquals(expected, actual.call());
    }

    /** Acts on the next dialog once it is on the screen, for a test that is blocked by it. */
    static void whenDialogShows(Consumer<Shell> action) {
        Display.getCurrent()
                .timerExec(
                        100,
                        () -> Stream.of(Workbench.page()
                                        .getWorkbenchWindow()
                                        .getShell()
                                        .getShells())
                                .filter(shell -> shell.isVisible() && shell.getDefaultButton() != null)
                                .findFirst()
                                .ifPresentOrElse(action, () -> whenDialogShows(action)));
    }
}
