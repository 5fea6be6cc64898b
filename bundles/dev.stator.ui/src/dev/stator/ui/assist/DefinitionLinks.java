package dev.stator.ui.assist;

import dev.stator.lang.Language;
import dev.stator.lang.ide.Symbol;
import dev.stator.lang.problem.Span;
import org.eclipse.jface.text.IRegion;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Region;
import org.eclipse.jface.text.hyperlink.AbstractHyperlinkDetector;
import org.eclipse.jface.text.hyperlink.IHyperlink;
import org.eclipse.ui.texteditor.ITextEditor;

/** F3 and Ctrl+click lead from a name to its declaration. */
public final class DefinitionLinks extends AbstractHyperlinkDetector {
    @Override
    public IHyperlink[] detectHyperlinks(ITextViewer viewer, IRegion region, boolean canShowSeveral) {
        return ProgramText.in(getAdapter(ITextEditor.class))
                .flatMap(text -> Symbol.at(Language.parse(text.get()), region.getOffset())
                        .map(symbol -> new IHyperlink[] {
                            new Link(text, symbol.spanAt(region.getOffset()).orElseThrow(), symbol.definition())
                        }))
                .orElse(null);
    }

    private record Link(ProgramText text, Span from, Span to) implements IHyperlink {
        @Override
        public IRegion getHyperlinkRegion() {
            return new Region(from.offset(), from.length());
        }

        @Override
        public String getTypeLabel() {
            return null;
        }

        @Override
        public String getHyperlinkText() {
            return "Open Declaration";
        }

        @Override
        public void open() {
            text.select(to);
        }
    }
}
