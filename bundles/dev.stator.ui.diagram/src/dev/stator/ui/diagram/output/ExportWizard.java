package dev.stator.ui.diagram.output;

import dev.stator.diagram.Diagram;
import dev.stator.diagram.sheet.Export;
import dev.stator.lang.Checked;
import dev.stator.lang.Language;
import dev.stator.lang.problem.Problem;
import dev.stator.text.BadInputException;
import dev.stator.ui.Workbench;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.core.resources.IFile;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.core.runtime.IPath;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.IExportWizard;
import org.eclipse.ui.IWorkbench;

/** File > Export > Stator > Diagram: what {@code stator diagram} does, for the program in the editor or the explorer. */
public final class ExportWizard extends Wizard implements IExportWizard {
    private Optional<IFile> program = Optional.empty();
    private Text destination;

    @Override
    public void init(IWorkbench workbench, IStructuredSelection selection) {
        setWindowTitle("Export Diagram");
        setNeedsProgressMonitor(true);
        program = Workbench.selectedProgram(selection)
                .or(() -> Optional.ofNullable(Workbench.page().getActiveEditor())
                        .flatMap(editor -> Workbench.program(editor.getEditorInput())))
                .filter(file -> file.getLocation() != null);
        addPage(new WizardPage("file", "Diagram", null) {
            @Override
            public void createControl(Composite parent) {
                setControl(createForm(parent));
                setDescription(program.map(file -> "Save the diagram of " + file.getName() + " as PDF or SVG.")
                        .orElse("Open or select a program first."));
                setPageComplete(program.isPresent());
            }
        });
    }

    private Composite createForm(Composite parent) {
        var area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).applyTo(area);
        new Label(area, SWT.NONE).setText("&To file:");
        destination = new Text(area, SWT.BORDER);
        destination.setText(program.map(file -> file.getLocation()
                        .removeFileExtension()
                        .addFileExtension("pdf")
                        .toOSString())
                .orElse(""));
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .align(SWT.FILL, SWT.CENTER)
                .applyTo(destination);
        WidgetFactory.button(SWT.PUSH)
                .text("B&rowse...")
                .onSelect(event -> {
                    var dialog = new FileDialog(getShell(), SWT.SAVE);
                    dialog.setFilterExtensions("*.pdf", "*.svg");
                    dialog.setFileName(IPath.fromOSString(destination.getText()).lastSegment());
                    dialog.setFilterPath(IPath.fromOSString(destination.getText())
                            .removeLastSegments(1)
                            .toOSString());
                    dialog.openDialog().ifPresent(destination::setText);
                })
                .create(area);
        return area;
    }

    @Override
    public boolean performFinish() {
        IFile file = program.orElseThrow();
        var page = (WizardPage) getStartingPage();
        try {
            Path target = file.getLocation()
                    .toPath()
                    .resolveSibling(destination.getText().strip());
            if (Files.isRegularFile(target)
                    && !MessageDialog.openQuestion(getShell(), "Export Diagram", target + " exists. Replace it?")) {
                return false;
            }
            getContainer().run(true, false, monitor -> export(file, target));
            return true;
        } catch (java.lang.reflect.InvocationTargetException e) {
            page.setErrorMessage(e.getCause().getMessage());
        } catch (InvalidPathException | InterruptedException e) {
            page.setErrorMessage(e.getMessage());
        }
        return false;
    }

    private static void export(IFile file, Path target) throws java.lang.reflect.InvocationTargetException {
        try {
            Checked checked = Language.check(Workbench.textOf(file));
            Optional<Problem> obstacle = Diagram.obstacle(checked);
            if (obstacle.isPresent()) {
                throw new BadInputException(
                        Path.of(file.getName()),
                        obstacle.get().start(),
                        obstacle.get().message());
            }
            Export.save(checked, target);
            file.getParent().refreshLocal(IResource.DEPTH_ONE, null);
        } catch (BadInputException | CoreException e) {
            throw new java.lang.reflect.InvocationTargetException(e);
        }
    }
}
