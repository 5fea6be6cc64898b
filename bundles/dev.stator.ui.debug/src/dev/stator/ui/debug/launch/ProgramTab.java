package dev.stator.ui.debug.launch;

import dev.stator.lang.Language;
import dev.stator.ui.Workbench;
import java.nio.file.Path;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.core.resources.IResource;
import org.eclipse.core.resources.ResourcesPlugin;
import org.eclipse.core.runtime.CoreException;
import org.eclipse.debug.core.ILaunchConfiguration;
import org.eclipse.debug.core.ILaunchConfigurationWorkingCopy;
import org.eclipse.debug.ui.AbstractLaunchConfigurationTab;
import org.eclipse.debug.ui.DebugUITools;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.widgets.WidgetFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.FileDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.dialogs.FilteredResourcesSelectionDialog;

/** The program to launch and, for a simulation, the options of {@code stator run}. */
final class ProgramTab extends AbstractLaunchConfigurationTab {
    private final String typeId;
    private Text program;
    private Text inputs;
    private Text duration;
    private Text every;
    private Text watch;

    ProgramTab(String typeId) {
        this.typeId = typeId;
    }

    @Override
    public String getName() {
        return typeId.equals(LaunchSettings.SIMULATION) ? "Simulation" : "Tests";
    }

    @Override
    public Image getImage() {
        return DebugUITools.getImage(typeId);
    }

    @Override
    public void createControl(Composite parent) {
        var area = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(3).applyTo(area);
        program = field(area, "&Program:", "", 1);
        WidgetFactory.button(SWT.PUSH)
                .text("&Browse...")
                .onSelect(event -> chooseProgram())
                .create(area);
        inputs = field(area, "&Input file:", "None; or a CSV file, relative to the program", 1);
        WidgetFactory.button(SWT.PUSH)
                .text("Br&owse...")
                .onSelect(event -> chooseInputs())
                .create(area);
        duration = field(area, "Simulate &for:", "10 s, or until 1 s after the input file ends", 2);
        every = field(area, "A row &every:", "Cycle; or a time, such as 500 ms", 2);
        watch = field(area, "&Watch:", "Inputs, outputs and state; or names, such as ready, MotorSpeed", 2);
        if (!typeId.equals(LaunchSettings.SIMULATION)) {
            // All but the first row.
            Stream.of(area.getChildren()).skip(3).forEach(control -> control.setVisible(false));
        }
        setControl(area);
    }

    private Text field(Composite area, String label, String whenEmpty, int columns) {
        new Label(area, SWT.NONE).setText(label);
        var text = new Text(area, SWT.BORDER);
        text.setMessage(whenEmpty);
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .align(SWT.FILL, SWT.CENTER)
                .span(columns, 1)
                .applyTo(text);
        text.addModifyListener(event -> updateLaunchConfigurationDialog());
        return text;
    }

    private void chooseProgram() {
        var dialog = new FilteredResourcesSelectionDialog(
                getShell(), false, ResourcesPlugin.getWorkspace().getRoot(), IResource.FILE);
        dialog.setTitle("Choose a Program");
        dialog.setInitialPattern("*." + Language.EXTENSION);
        if (dialog.open() == Window.OK) {
            Workbench.program(dialog.getFirstResult())
                    .ifPresent(file -> program.setText(file.getFullPath().toString()));
        }
    }

    private void chooseInputs() {
        Optional<Path> folder =
                entered().findFile().map(file -> file.getLocation().toPath().getParent());
        var dialog = new FileDialog(getShell(), SWT.OPEN);
        dialog.setText("Choose an Input File");
        folder.ifPresent(path -> dialog.setFilterPath(path.toString()));
        dialog.openDialog()
                .map(Path::of)
                .ifPresent(chosen -> inputs.setText(folder.filter(chosen::startsWith)
                        .map(path -> path.relativize(chosen))
                        .orElse(chosen)
                        .toString()));
    }

    private LaunchSettings entered() {
        return new LaunchSettings(
                program.getText().strip(),
                inputs.getText().strip(),
                duration.getText().strip(),
                every.getText().strip(),
                watch.getText().strip());
    }

    @Override
    public void setDefaults(ILaunchConfigurationWorkingCopy configuration) {
        Workbench.program(DebugUITools.getSelectedResource())
                .ifPresent(file -> LaunchSettings.usualFor(file, typeId).write(configuration));
    }

    @Override
    public void initializeFrom(ILaunchConfiguration configuration) {
        try {
            LaunchSettings settings = LaunchSettings.read(configuration);
            program.setText(settings.program());
            inputs.setText(settings.inputs());
            duration.setText(settings.duration());
            every.setText(settings.every());
            watch.setText(settings.watch());
        } catch (CoreException e) {
            setErrorMessage(e.getMessage());
        }
    }

    @Override
    public void performApply(ILaunchConfigurationWorkingCopy configuration) {
        entered().write(configuration);
    }

    @Override
    public boolean isValid(ILaunchConfiguration configuration) {
        try {
            LaunchSettings settings = LaunchSettings.read(configuration);
            settings.file();
            settings.options();
            setErrorMessage(null);
            return true;
        } catch (CoreException e) {
            setErrorMessage(e.getMessage());
            return false;
        }
    }
}
