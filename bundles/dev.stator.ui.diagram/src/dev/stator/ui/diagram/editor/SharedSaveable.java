package dev.stator.ui.diagram.editor;

import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.resource.ImageDescriptor;
import org.eclipse.ui.Saveable;

/** Equal for all editors of one document, so that the workbench asks about saving only when the last of them closes. */
final class SharedSaveable extends Saveable {
    private final ProgramEditor editor;

    SharedSaveable(ProgramEditor editor) {
        this.editor = editor;
    }

    @Override
    public String getName() {
        return editor.getEditorInput().getName();
    }

    @Override
    public String getToolTipText() {
        return editor.getEditorInput().getToolTipText();
    }

    @Override
    public ImageDescriptor getImageDescriptor() {
        return editor.getEditorInput().getImageDescriptor();
    }

    @Override
    public void doSave(IProgressMonitor monitor) {
        editor.anyOpenTwin().ifPresent(twin -> twin.doSave(monitor));
    }

    @Override
    public boolean isDirty() {
        return editor.anyOpenTwin().filter(ProgramEditor::isDirty).isPresent();
    }

    @Override
    public boolean equals(Object other) {
        return other instanceof SharedSaveable saveable
                && saveable.editor.getEditorInput().equals(editor.getEditorInput());
    }

    /** Constant, because the file can be renamed while this is a key. */
    @Override
    public int hashCode() {
        return 0;
    }
}
