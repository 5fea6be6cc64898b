package dev.stator.ui.assist;

import dev.stator.lang.Language;
import dev.stator.lang.ide.Symbol;
import dev.stator.lang.problem.Span;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.eclipse.core.runtime.ICoreRunnable;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.jface.text.ITextViewer;
import org.eclipse.jface.text.Position;
import org.eclipse.jface.text.reconciler.IReconciler;
import org.eclipse.jface.text.reconciler.IReconcilingStrategy;
import org.eclipse.jface.text.source.Annotation;
import org.eclipse.jface.text.source.IAnnotationModelExtension;
import org.eclipse.jface.text.source.ISourceViewer;
import org.eclipse.jface.viewers.IPostSelectionProvider;
import org.eclipse.jface.viewers.ISelectionChangedListener;
import org.eclipse.swt.widgets.Display;

/** Marks every place of the name at the caret. */
public final class OccurrenceMarks implements IReconciler {
    private static final String TYPE = "dev.stator.ui.occurrence";

    private final ISelectionChangedListener listener = event -> follow();
    private ISourceViewer viewer;
    private Annotation[] marks = {};
    private Job search;

    @Override
    public void install(ITextViewer textViewer) {
        viewer = (ISourceViewer) textViewer;
        ((IPostSelectionProvider) viewer.getSelectionProvider()).addPostSelectionChangedListener(listener);
    }

    @Override
    public void uninstall() {
        if (viewer != null) {
            ((IPostSelectionProvider) viewer.getSelectionProvider()).removePostSelectionChangedListener(listener);
            show(List.of());
            search = null;
        }
    }

    private void follow() {
        if (viewer.getDocument() == null) {
            return;
        }
        String text = viewer.getDocument().get();
        int caret = viewer.getSelectedRange().x;
        Display display = Display.getCurrent();
        search = Job.createSystem("Marking occurrences", (ICoreRunnable) monitor -> {
            Job own = Job.getJobManager().currentJob();
            List<Span> spans =
                    Symbol.at(Language.parse(text), caret).map(Symbol::spans).orElse(List.of());
            display.asyncExec(() -> {
                if (search == own
                        && viewer.getDocument() != null
                        && viewer.getDocument().get().equals(text)) {
                    show(spans);
                }
            });
        });
        search.schedule();
    }

    private void show(List<Span> spans) {
        if (viewer.getAnnotationModel() instanceof IAnnotationModelExtension model) {
            Map<Annotation, Position> added = spans.stream()
                    .collect(Collectors.toMap(
                            span -> new Annotation(TYPE, false, null),
                            span -> new Position(span.offset(), span.length())));
            model.replaceAnnotations(marks, added);
            marks = added.keySet().toArray(Annotation[]::new);
        }
    }

    @Override
    public IReconcilingStrategy getReconcilingStrategy(String contentType) {
        return null;
    }
}
