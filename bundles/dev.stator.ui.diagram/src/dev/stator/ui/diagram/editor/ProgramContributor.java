package dev.stator.ui.diagram.editor;

import org.eclipse.ui.IActionBars;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.editors.text.TextEditorActionContributor;
import org.eclipse.ui.part.MultiPageEditorActionBarContributor;
import org.eclipse.ui.texteditor.ITextEditor;

/** Points the workbench's Edit and File menus at the page that is in front. */
public final class ProgramContributor extends MultiPageEditorActionBarContributor {
    private final TextEditorActionContributor forText = new TextEditorActionContributor();

    @Override
    public void init(IActionBars bars, IWorkbenchPage page) {
        super.init(bars, page);
        forText.init(bars, page);
    }

    @Override
    public void setActivePage(IEditorPart page) {
        forText.setActiveEditor(page instanceof ITextEditor ? page : null);
        if (page instanceof DiagramPage diagram) {
            diagram.actions().global().forEach(getActionBars()::setGlobalActionHandler);
        }
        getActionBars().updateActionBars();
    }

    @Override
    public void dispose() {
        forText.dispose();
        super.dispose();
    }
}
