package dev.stator.ui.editor;

import dev.stator.lang.edit.Edit;
import java.util.List;
import org.eclipse.jface.text.BadLocationException;
import org.eclipse.jface.text.IDocument;
import org.eclipse.text.undo.DocumentUndoManagerRegistry;
import org.eclipse.text.undo.IDocumentUndoManager;

/** Changes to a document that the user undoes in one step. */
public final class Documents {
    private Documents() {}

    /** Gives the document a new text, touching only what differs, so that the caret and the markers stay. */
    public static void change(IDocument document, String text) {
        List<Edit> edits = Edit.between(document.get(), text);
        IDocumentUndoManager undo = DocumentUndoManagerRegistry.getDocumentUndoManager(document);
        undo.beginCompoundChange();
        try {
            for (int i = edits.size() - 1; i >= 0; i--) {
                document.replace(
                        edits.get(i).span().offset(),
                        edits.get(i).span().length(),
                        edits.get(i).text());
            }
        } catch (BadLocationException e) {
            throw new IllegalStateException(e);
        } finally {
            undo.endCompoundChange();
        }
    }
}
