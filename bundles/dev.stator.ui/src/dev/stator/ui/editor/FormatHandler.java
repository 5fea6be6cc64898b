package dev.stator.ui.editor;

import dev.stator.lang.Language;
import dev.stator.lang.edit.Documents;
import dev.stator.lang.edit.Edit;
import dev.stator.lang.format.Formatter;
import java.util.Optional;
import org.eclipse.core.commands.AbstractHandler;
import org.eclipse.core.commands.ExecutionEvent;
import org.eclipse.core.runtime.Adapters;
import org.eclipse.jface.text.IDocument;
import org.eclipse.ui.handlers.HandlerUtil;
import org.eclipse.ui.texteditor.ITextEditor;
import org.eclipse.ui.texteditor.ITextEditorExtension2;

/** Edit > Format, with the formatter of {@code stator fmt}. */
public final class FormatHandler extends AbstractHandler {
    @Override
    public Object execute(ExecutionEvent event) throws org.eclipse.core.commands.ExecutionException {
        ITextEditor editor = Adapters.adapt(HandlerUtil.getActiveEditorChecked(event), ITextEditor.class);
        if (editor instanceof ITextEditorExtension2 guarded && guarded.validateEditorInputState()) {
            IDocument document = editor.getDocumentProvider().getDocument(editor.getEditorInput());
            Optional<String> formatted = Formatter.format(Language.parse(document.get()));
            formatted.ifPresent(text -> Documents.apply(document, Edit.between(document.get(), text)));
            editor.getEditorSite()
                    .getActionBars()
                    .getStatusLineManager()
                    .setErrorMessage(
                            formatted.isPresent() ? null : "A program with a syntax error cannot be formatted.");
        }
        return null;
    }
}
